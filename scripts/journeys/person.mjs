import assert from 'node:assert/strict';
import { eventually } from './driver.mjs';

/** Someone at the app, who finds things by their role and name and waits until they are there. */
export class Person {
  #driver;
  #url;

  /** @param {import('./driver.mjs').Driver} driver */
  constructor(driver, url) {
    this.#driver = driver;
    this.#url = url;
  }

  async visit(page) {
    await this.#driver.open(`${this.#url}/${page}`);
    await this.#driver.run(equip);
  }

  async reload() {
    await this.#driver.reload();
    await this.#driver.run(equip);
  }

  type(text) {
    return this.#driver.type(text);
  }

  /** Each chord is such as `Control+c`. */
  async press(...chords) {
    for (const chord of chords) await this.#driver.press(chord.split('+'));
  }

  /** A target is a cell's address, or else a selector and how the element's name starts. */
  async click(selector, name) {
    await this.#driver.mouse([await this.#pointOf(selector, name)]);
  }

  async drag(from, to) {
    await this.#driver.mouse([await this.#pointOf(from), await this.#pointOf(to)]);
  }

  async chooseInMenu(cell, item) {
    await this.#driver.openMenu(await this.#pointOf(cell));
    await this.click('[role=menuitem]', item);
  }

  upload(file) {
    return this.#driver.upload(() => findAll('input[type=file]').at(-1), file);
  }

  /** Waits until `code`, run in the page, gives what is expected. */
  expect(expected, code, ...args) {
    return eventually(async () => assert.deepEqual(await this.#look(code, ...args), expected));
  }

  /** Waits until each cell, or element that a selector finds, shows its text. */
  sees(texts) {
    const read = (selectors) =>
      Object.fromEntries(selectors.map(([key, selector]) => [key, findShown(selector)?.textContent.trim()]));
    const selectors = Object.keys(texts).map((key) => [key, selectorOf(key)]);
    return this.expect(texts, read, selectors);
  }

  /** What `code` gives in the page. */
  run(code) {
    return this.#driver.run(code);
  }

  /** What went uncaught on this page. */
  errors() {
    return this.#driver.run(() => uncaught);
  }

  /** WebKit may answer a navigation before the new page is there, which then lacks what `equip` gave the old one. */
  async #look(code, ...args) {
    try {
      return await this.#driver.run(code, ...args);
    } catch (error) {
      await this.#driver.run(equip);
      throw error;
    }
  }

  /** The middle of the element, once it has come to rest. */
  #pointOf(target, name) {
    let last;
    return eventually(async () => {
      const before = last;
      last = await this.#look((...given) => middleOf(findShown(...given)), selectorOf(target), name ?? '');
      assert.ok(last, `Nothing on show matches ${target} ${name ?? ''}`);
      assert.deepEqual(last, before);
      return last;
    });
  }
}

/** ARIA counts from 1, and the headers come first. */
function selectorOf(target) {
  const [, letter, row] = /^([A-Z])(\d+)$/.exec(target) ?? [];
  if (!letter) return target;
  return `[aria-rowindex="${Number(row) + 1}"] [role=gridcell][aria-colindex="${letter.charCodeAt(0) - 63}"]`;
}

/** Runs in the page, and gives it the means to look into shadow roots. */
function equip() {
  if (window.uncaught) return;
  window.uncaught = [];
  addEventListener('error', ({ message }) => uncaught.push(message));
  addEventListener('unhandledrejection', ({ reason }) => uncaught.push(String(reason)));
  window.findAll = (selector, root = document) => [
    ...root.querySelectorAll(selector),
    ...[...root.querySelectorAll('*')].flatMap((each) =>
      each.shadowRoot ? findAll(selector, each.shadowRoot) : [],
    ),
  ];
  window.findShown = (selector, name = '') =>
    findAll(selector).find(
      (each) =>
        (each.getAttribute('aria-label') ?? each.textContent).trim().startsWith(name) &&
        each.checkVisibility({ opacityProperty: true }),
    );
  window.middleOf = (element) => {
    if (!element) return null;
    const { x, y, width, height } = element.getBoundingClientRect();
    return [Math.round(x + width / 2), Math.round(y + height / 2)];
  };
}
