import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { requireCommand } from '../browser.mjs';
import { eventually, WINDOW } from './driver.mjs';

/** WebDriver's codes for the keys that are no characters. */
const KEYS = {
  '\n': '\uE006',
  '\t': '\uE004',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  F10: '\uE03A',
};

/**
 * WebKitGTK's MiniBrowser on a display of its own, over plain WebDriver. It makes no requests but the page's.
 * In the `C.UTF-8` locale its `navigator.language` is no language tag, which the journeys thus cover.
 *
 * @returns {Promise<import('./driver.mjs').Driver>}
 */
export async function webkit({ folder }) {
  const { send, stop } = await startServer(folder);
  const { sessionId } = await send('POST', '/session', { capabilities: {} }).catch(async (error) => {
    await stop();
    throw error;
  });
  const command = (path, body, method = 'POST') => send(method, `/session/${sessionId}${path}`, body);
  const run = (code, ...args) => command('/execute/sync', { script: `return (${code})(...arguments)`, args });
  const key = (type) => (name) => ({ type, value: KEYS[name] ?? name });
  const chord = (keys) => [...keys.map(key('keyDown')), ...keys.toReversed().map(key('keyUp'))];
  const act = (type, actions) => command('/actions', { actions: [{ type, id: type, actions }] });
  const move = ([x, y]) => ({ type: 'pointerMove', x, y, duration: 0 });
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  const mouse = ([first, ...others]) => act('pointer', [move(first), down, ...others.map(move), up]);
  await command('/window/rect', WINDOW);
  return {
    open: (url) => command('/url', { url }),
    reload: () => command('/refresh', {}),
    run,
    type: (text) =>
      act(
        'key',
        [...text].flatMap((character) => chord([character])),
      ),
    press: (keys) => act('key', chord(keys)),
    mouse,
    // This driver never lets go of the right button, and takes every later click and key as made while it is held.
    openMenu: (point) => mouse([point]).then(() => act('key', chord(['Shift', 'F10']))),
    upload: async (field, text) => command(`/element/${Object.values(await run(field))[0]}/value`, { text }),
    screenshot: async () => Buffer.from(await command('/screenshot', undefined, 'GET'), 'base64'),
    close: () => command('', undefined, 'DELETE').finally(stop),
  };
}

async function startServer(folder) {
  const driver = requireCommand(['WebKitWebDriver'], 'webkit2gtk-driver');
  const xvfb = requireCommand(['xvfb-run'], 'xvfb');
  requireCommand(['xauth'], 'xauth');
  const port = await freePort();
  const screen = `-screen 0 ${WINDOW.width}x${WINDOW.height}x24`;
  const child = spawn(xvfb, ['-a', '-s', screen, driver, `--port=${port}`], {
    env: {
      ...process.env,
      HOME: folder,
      TMPDIR: folder,
      LC_ALL: 'C.UTF-8',
      WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1',
      NO_AT_BRIDGE: '1',
    },
    stdio: 'ignore',
    // A process group, so that the display and the browser end with the driver.
    detached: true,
  });
  const exited = once(child, 'exit');
  const kill = () => child.exitCode === null && child.signalCode === null && process.kill(-child.pid);
  process.once('exit', kill);
  const send = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  await eventually(() => send('GET', '/status'));
  return { send, stop: () => (kill(), exited) };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}
