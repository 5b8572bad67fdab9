import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome-stable', 'google-chrome', 'microsoft-edge'];
const WINDOWS_FOLDERS = ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'];

const isRoot = process.getuid?.() === 0;

/** Flags that keep the browser off the network. Chromium refuses to start as root with its sandbox on. */
export const browserFlags = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-dev-shm-usage',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-first-run',
  ...(isRoot ? ['--no-sandbox'] : []),
];

/** The path of a Chromium: `CHROME_PATH`, one on the PATH or in a usual place, or else one installed now. */
export function browserPath() {
  const chosen = process.env.CHROME_PATH;
  if (chosen && !existsSync(chosen)) throw new Error(`CHROME_PATH is ${chosen}, and there is no such file.`);
  const path = chosen || findBrowser() || (installWithApt('chromium') && findBrowser()) || download();
  if (path) return path;
  throw new Error(
    'No Chrome or Chromium was found, and none could be installed. Install one ' +
      '(on Debian: sudo apt-get install chromium), or set CHROME_PATH to its executable.',
  );
}

/** A headless browser for Playwright to drive. */
export function launchBrowser() {
  return chromium.launch({ executablePath: browserPath(), args: browserFlags });
}

/** The same, keeping its storage in a folder rather than in memory. */
export function launchWithProfile(folder) {
  return chromium.launchPersistentContext(folder, { executablePath: browserPath(), args: browserFlags });
}

/** The path of the first of these commands that there is, if need be after installing Debian's `packages`. */
export function requireCommand(commands, ...packages) {
  const find = () => placesOf(commands).find((path) => existsSync(path));
  const path = find() || (installWithApt(...packages) && find());
  if (path) return path;
  throw new Error(
    `${commands[0]} is not on the PATH, and could not be installed. ` +
      `On Debian: sudo apt-get install ${packages.join(' ')}`,
  );
}

function placesOf(commands) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command)));
}

function findBrowser() {
  return [
    ...placesOf(COMMANDS),
    '/opt/google/chrome/chrome',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...WINDOWS_FOLDERS.flatMap((name) => process.env[name] ?? []).flatMap((folder) => [
      join(folder, 'Google/Chrome/Application/chrome.exe'),
      join(folder, 'Microsoft/Edge/Application/msedge.exe'),
    ]),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

/** Tells whether it could. */
function installWithApt(...packages) {
  if (!isRoot || !existsSync('/usr/bin/apt-get')) return false;
  console.log(`Installing Debian's ${packages.join(' and ')}...`);
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  spawnSync('apt-get', ['update', '-qq'], options);
  const install = ['install', '-y', '-qq', '--no-install-recommends', ...packages, 'fonts-liberation'];
  return spawnSync('apt-get', install, options).status === 0;
}

function download() {
  console.log('Downloading Chromium...');
  const cli = fileURLToPath(new URL('cli.js', import.meta.resolve('playwright-core')));
  spawnSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], { stdio: 'inherit' });
  return findBrowser();
}
