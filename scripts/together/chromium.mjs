import { launchWithProfile } from '../browser.mjs';
import { WINDOW } from '../journeys/driver.mjs';

/** A headless Chromium, as much of a journey's `Driver` as two people at one workbook need. */
export async function chromium({ folder }) {
  const browser = await launchWithProfile(folder);
  const [page] = browser.pages();
  await page.setViewportSize(WINDOW);
  return {
    open: (address) => page.goto(address),
    reload: () => page.reload(),
    run: (code, ...args) => page.evaluate(`(${code})(...${JSON.stringify(args)})`),
    async type(text) {
      for (const character of text) await page.keyboard.press(character === '\t' ? 'Tab' : character);
    },
    press: (keys) => page.keyboard.press(keys.join('+')),
    mouse: ([point]) => page.mouse.click(...point),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
