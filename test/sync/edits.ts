// Edits of every kind, each made from two numbers, for tests that take them at random.
import type { Workbook } from '../../src/index.ts';

type Edit = (book: Workbook, x: number, y: number) => unknown;

/** A sheet that these edits leave alone unless it is the first, for a test's own records. */
export const SPARED = 'Ledger';

const PICTURE = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==';

export const pick = <T>(list: readonly T[], n: number): T => list[n % list.length];
const letter = (n: number): string => pick([...'ABCD'], n);
const address = (n: number): string => `${letter(n)}${1 + (n % 5)}`;
const sheet = (book: Workbook, n: number): string =>
  pick(
    book.sheets().filter((each) => each !== SPARED),
    n,
  );
const cell = (book: Workbook, n: number): string => `${sheet(book, n >> 2)}!${address(n)}`;
const name = (n: number): string => pick(['p', 'q', 'r'], n);
const newSheet = (n: number): string => pick(['One', 'Two', 'Three'], n);
const range = (book: Workbook, x: number, y: number): string => `${cell(book, x)}:${address(y)}`;
const table = (book: Workbook, n: number) => book.table(pick(book.tables(), n));

export const RESHAPES: Edit[] = [
  (book, x, y) => book.insertRows(1 + (x % 6), 1 + (y % 2), sheet(book, y >> 1)),
  (book, x, y) => book.insertColumns(letter(x), 1, sheet(book, y)),
  (book, x, y) => book.rename(pick(book.names(), x), name(y)),
  (book, x, y) => book.renameSheet(sheet(book, x), newSheet(y)),
];

export const EDITS: Edit[] = [
  ...RESHAPES,
  (book, x, y) => book.set(cell(book, x), y),
  (book, x, y) => book.set(cell(book, x), `=${address(y)} + SUM(${cell(book, x + y)}:D6) + ${name(y)}`),
  (book, x, y) => book.set(name(x), `=${address(y)} + ${name(y)}`),
  (book, x) => book.fill(`${letter(x)}1`, `${letter(x)}1:${letter(x)}5`),
  (book, x, y) => book.deleteRows(1 + (x % 5), 1 + (y % 3), sheet(book, y)),
  (book, x, y) => book.deleteColumns(letter(x), 1, sheet(book, y)),
  (book, x, y) => book.move(`${cell(book, x)}:D5`, cell(book, y)),
  (book, x, y) => book.sort(`${cell(book, x)}:D5`, { descending: y % 2 === 0 }),
  (book, x, y) => book.setFormat(`${address(x)}:${address(y)}`, { bold: x % 2 === 0, number: '0.0' }),
  (book, x, y) => book.merge(`${address(x)}:${address(y)}`, { keep: 'first', across: y % 3 === 0 }),
  (book, x, y) => book.setSheetLook({ zoom: 1 + (x % 2) }, sheet(book, y)),
  (book, x, y) => book.setRowHeight(`${1 + (x % 3)}:4`, 20 + y),
  (book, x, y) =>
    book.filter(`${cell(book, x)}:D5`, y % 4 ? { D: { not: [null] }, [letter(x)]: { '<': y } } : null),
  (book, x, y) =>
    book[pick(['hideRows', 'showRows', 'groupRows', 'ungroupRows'] as const, y)](`${1 + (x % 3)}:4`),
  (book, x, y) => book.setNote(cell(book, x), y % 4 ? `note ${y}` : ''),
  (book, x, y) => book.setLink(cell(book, x), `#${cell(book, y)}`),
  (book, x, y) => book.setPageSetup({ area: `A1:${address(x)}`, breaks: [2 + (y % 3), 'C'] }, sheet(book, y)),
  (book, x, y) => book[y % 2 ? 'protect' : 'unprotect'](sheet(book, x)),
  (book, x) => book.hideSheet(sheet(book, x)),
  (book, x, y) => book.freeze({ rows: x % 3, columns: y % 3 }),
  (book, x, y) => book.defineName(name(x), cell(book, y)),
  (book, x) => book.delete(name(x)),
  (book, x, y) => book.moveName(name(x), y % 2),
  (book, x, y) => book.addSheet(newSheet(x), y % 2),
  (book, x) => book.removeSheet(sheet(book, x)),
  (book, x, y) => book.moveSheet(sheet(book, x), y % 2),
];

/** The rest: settings, rules, tables and so on. */
export const MORE_EDITS: Edit[] = [
  (book, x) => book.configure({ iteration: x % 2 === 0 }),
  (book, x, y) =>
    book.addPassage({ kind: 'table', text: `\`${name(y)}\``, source: `=${range(book, x, y)}` }, x % 2),
  (book, x, y) => book.moveReportLine(x % 3, y % 3),
  (book, x, y) => book.unmerge(range(book, x, y)),
  (book, x, y) => book.setBorders(range(book, x, y), 'all'),
  (book, x) => book.setDefaultFormat({ fontSize: 9 + (x % 9) }),
  (book, x, y) => book.setRule(range(book, x, y), { type: 'number', min: y }),
  (book, x, y) => book.setRule(name(x), { type: 'number', max: y }),
  (book, x, y) => book.addConditionalFormat(range(book, x, y), { type: 'bar', color: '#3b78e7' }),
  (book, x) => book.showSheet(sheet(book, x)),
  (book, x, y) =>
    book.addTable(pick(['Orders', 'Stock'], x), {
      at: `${sheet(book, y)}!${pick(['C7', 'K2'], x)}`,
      columns: ['id', 'qty', { name: 'twice', formula: '=qty * 2', total: 'sum' }],
      records: [{ id: x, qty: y }],
    }),
  (book, x, y) => table(book, x).add({ id: x, qty: y }),
  (book, x, y) => table(book, x).update(0, { qty: y }),
  (book, x) => table(book, x).remove(0),
  (book, x, y) => table(book, x).sort({ by: 'qty', descending: y % 2 === 0 }),
  (book, x, y) => table(book, x).renameColumn(pick(['twice', 'double'], y), pick(['double', 'twice'], y)),
  (book, x, y) => book.setNote(cell(book, x), y % 3 ? `note ${y}` : ''),
  (book, x, y) => book.setLink(cell(book, x), `#${cell(book, y)}`),
  (book, x, y) => book[x % 3 ? 'unprotect' : 'protect'](sheet(book, y)),
  (book, x, y) => book.setPageSetup({ scale: 1 + (x % 3) }, sheet(book, y)),
  (book, x, y) => book.addPassage({ kind: 'paragraph', text: `About \`${name(x)}\`` }, y % 2),
  (book, x, y) =>
    book.addDrawing(range(book, x, y), { chart: { type: 'line', series: [{ values: '=A1:A5' }] } }),
  (book, x, y) => book.addDrawing(range(book, x, y), { picture: PICTURE }),
  (book, x) => book.removeDrawing(pick(book.drawings(sheet(book, x)), x).id),
  (book, x, y) => book.setScenario(`Case ${x % 2}`, { [cell(book, x)]: y, [cell(book, y)]: 'text' }),
  (book, x, y) => book.setScenario(`Case ${y % 2}`, { [name(x)]: y }),
  // Only an imported file makes these.
  (book, x, y) =>
    book.replay([
      { type: pick(['summaryAbove', 'summaryLeft'] as const, x), sheet: sheet(book, y), value: y % 2 === 0 },
    ]),
  (book, x) =>
    book.replay([
      { type: 'imported', imported: { books: [], results: [], spellings: [], definitions: [name(x)] } },
    ]),
  (book, x) => book.removeTable(pick(book.tables(), x), { clear: true }),
];

/** An edit that the workbook refuses, such as a rename to a taken name, changes nothing and so counts as none. */
export function attempt(edit: () => unknown): void {
  try {
    edit();
  } catch {}
}
