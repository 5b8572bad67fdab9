import { computed, runInAction } from 'mobx';
import { expect, it } from 'vitest';
import { Workbook } from '../../src/index.ts';
import { PARTS } from '../../src/workbook/parts.ts';

it('keeps no node for a formula that a getter evaluates from an action', () => {
  const book = new Workbook();
  book.set('rate', 2);
  for (let i = 0; i < 50; i++) {
    const getter = computed(() => book.evaluate(`=rate * ${i}`));
    expect(runInAction(() => getter.get())).toBe(2 * i);
  }
  expect(book[PARTS].reactivity['nodes'].size).toBe(0);
});
