import { open as openPlain } from './cellwise.mjs';

const format = (i) => (i % 2 ? { background: '#fdf3c4' } : { color: '#a51d29' });
const CONDITIONS = [
  (i) => ({ type: 'value', above: 1000 * i, format: format(i) }),
  (i) => ({ type: 'formula', formula: `=MOD($A1, 97) = ${i}`, format: format(i) }),
  (i) => ({ type: 'text', contains: String(i), format: format(i) }),
  (i) => ({ type: 'top', count: i, format: format(i) }),
];

/** The same table, under 100 conditional formats that each cover a whole column of it. */
export function open(container, rows, size) {
  return openPlain(container, rows, size, (book) => {
    const column = (i) => `${'ABCDE'[i % 5]}1:${'ABCDE'[i % 5]}${rows.length}`;
    const stops = [
      { type: 'min', color: '#ffffff' },
      { type: 'max', color: '#74c69d' },
    ];
    book.addConditionalFormat(column(0), { type: 'bar', color: '#3b78e7' });
    book.addConditionalFormat(column(1), { type: 'scale', stops });
    for (let i = 2; i < 100; i++) book.addConditionalFormat(column(i), CONDITIONS[i % 4](i));
  });
}
