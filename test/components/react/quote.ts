import { createElement as h, StrictMode } from 'react';
import {
  FormulaField,
  FormulaInput,
  FormulaScope,
  useCell,
  useInvalidFields,
  useRange,
  useTable,
} from '../../../components/react/index.ts';
import { Workbook } from '../../../src/index.ts';

export function quoteBook() {
  const book = new Workbook();
  book.set('lines', [
    { id: 'a', qty: 1 },
    { id: 'b', qty: 2 },
  ]);
  book.set('price', 10);
  book.set('total', '=SUM(lines.qty) * price');
  book.setRange('A1', [[1, '=price']]);
  book.addTable('Terms', { at: 'D1', columns: ['days'], records: [{ days: 14 }] });
  return book;
}

function Quote({ book, onEdit }) {
  const lines = useCell(book, 'lines') as { id: string }[];
  const [total, invalid] = [useCell(book, 'total'), useInvalidFields(book, 'total')];
  const row = ({ id }) =>
    h(
      'li',
      { key: id },
      h('input', { name: 'qty', type: 'number', min: 0 }),
      h('output', { 'data-formula': 'qty * price' }),
    );
  return h(
    FormulaScope,
    { workbook: book, onEdit },
    h(FormulaInput, { name: 'price', label: 'Price' }),
    h(FormulaField, { name: 'rule', defaultValue: 'total / 2' }),
    h('ul', { 'data-rows': 'lines' }, lines.map(row)),
    h('p', null, invalid.length > 0 ? `Check ${invalid[0].label}` : String(total)),
    h('p', null, String(useRange(book, 'A1:B1'))),
    h('p', null, String(useTable(book, 'Terms')[0].days)),
  );
}

/** The page that both the server and the browser render. */
export const quotePage = (book, onEdit?) => h(StrictMode, null, h(Quote, { book, onEdit }));

/** What the server writes for it. */
export const QUOTE_HTML =
  '<formula-scope defer-hydration=""><formula-input></formula-input><formula-field></formula-field><ul data-rows="lines">' +
  '<li><input type="number" min="0" name="qty"/><output data-formula="qty * price"></output></li>'.repeat(2) +
  '</ul><p>30</p><p>1,10</p><p>14</p></formula-scope>';
