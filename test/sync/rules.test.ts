import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Workbook } from '../../src/index.ts';
import { attempt, editsFrom } from '../workbook/random-edits.ts';
import { Tabs } from './tabs.ts';

const range = fc.constantFrom('A1', 'B2:C4', 'A3:D3', 'C:C', 'A1:A2,D4:D6', 'Two!B1:B5');
const formula = fc.constantFrom('=A1>B2', '=$B$2>rate', '=SUM(Two!A$1:A3)', '=D6');
const ruleEdit = fc.oneof(
  fc.tuple(fc.constant('setRule'), range, fc.option(fc.record({ formula }))),
  fc.tuple(fc.constant('addConditionalFormat'), range, fc.record({ type: fc.constant('formula'), formula })),
);
const edit = fc.oneof(ruleEdit, editsFrom(1).any, editsFrom(1).any);
const options = { seed: 1, numRuns: 60 };

function prepare(book: Workbook): void {
  book.addSheet('Two');
  book.set('rate', 1);
  book.setRule('B2:C5', { formula: '=B2>A2' });
  book.addConditionalFormat('A2:D4', { type: 'value', above: '=$D2*rate' });
}

test('rules are saved whole, and undo restores them after any edit', () => {
  const property = fc.property(fc.array(edit, { minLength: 6, maxLength: 12 }), (edits) => {
    const book = new Workbook();
    prepare(book);
    book.clearHistory();
    const before = book.toJSON();
    for (const each of edits) attempt(book, each);
    expect(Workbook.fromJSON(JSON.stringify(book.toJSON())).toJSON()).toEqual(book.toJSON());
    while (book.undo());
    expect(book.toJSON()).toEqual(before);
  });
  fc.assert(property, options);
});

test('tabs agree on rules, whatever each does', () => {
  const property = fc.property(
    fc.array(fc.tuple(fc.nat(1), edit), { minLength: 4, maxLength: 8 }),
    (edits) => {
      const tabs = new Tabs(prepare);
      for (const [tab, each] of edits) attempt(tabs.books[tab], each);
      tabs.settle();
    },
  );
  fc.assert(property, options);
});

test('a rule that one tab sets follows the row that another inserts', () => {
  const tabs = new Tabs();
  tabs.books[0].insertRows(1);
  tabs.books[1].setRule('B2:B3', { formula: '=B2>$A$1' });
  expect(tabs.settle().rules()).toEqual([{ range: 'B3:B4', rule: { formula: '=B3>$A$2' } }]);
});
