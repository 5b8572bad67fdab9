import { launch } from 'puppeteer-core';
import { requireCommand } from '../browser.mjs';
import { WINDOW } from './driver.mjs';

/**
 * A headless Firefox, over WebDriver BiDi. It has no name lookup, and the tests' own server is its proxy, so its
 * background requests end there.
 *
 * @returns {Promise<import('./driver.mjs').Driver>}
 */
export async function firefox({ folder, url }) {
  const { hostname, port } = new URL(url);
  const browser = await launch({
    browser: 'firefox',
    executablePath: requireCommand(['firefox-esr', 'firefox'], 'firefox-esr'),
    env: { ...process.env, HOME: folder },
    defaultViewport: WINDOW,
    timeout: 120_000,
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      'network.trr.mode': 5,
      'network.proxy.type': 1,
      'network.proxy.failover_direct': false,
      'network.proxy.allow_bypass': false,
      'network.proxy.http': hostname,
      'network.proxy.http_port': Number(port),
      'network.proxy.ssl': hostname,
      'network.proxy.ssl_port': Number(port),
      'browser.download.folderList': 2,
      'browser.download.dir': folder,
      'browser.download.alwaysOpenPanel': false,
    },
  });
  const [page] = await browser.pages();
  const { keyboard, mouse } = page;
  return {
    open: (address) => page.goto(address),
    reload: () => page.reload(),
    run: (code, ...args) => page.evaluate(code, ...args),
    async type(text) {
      for (const character of text) await keyboard.press(character === '\t' ? 'Tab' : character);
    },
    async press(keys) {
      for (const key of keys) await keyboard.down(key);
      for (const key of keys.toReversed()) await keyboard.up(key);
    },
    async mouse([first, ...others]) {
      await mouse.move(...first);
      await mouse.down();
      for (const point of others) await mouse.move(...point);
      await mouse.up();
    },
    openMenu: (point) => mouse.click(...point, { button: 'right' }),
    upload: async (field, file) => (await page.evaluateHandle(field)).uploadFile(file),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
