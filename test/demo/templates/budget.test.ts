import { expect, test } from 'vitest';
import { budget } from '../../../demo/templates/budget.ts';

test('a new cost lowers what is saved, and joins the chart', () => {
  const book = budget();
  expect(book.get('saved')).toBe(525);
  book.table('Costs').add({ Category: 'Gifts', Planned: 20, Spent: 25 });
  const [{ chart }] = book.drawings();
  expect(book.get('saved')).toBe(500);
  expect(book.evaluate(chart!.series[1].values)).toEqual([1250, 587, 184, 196, 140, 318, 25]);
});
