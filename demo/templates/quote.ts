import type { Column, Workbook } from '../../src/index.ts';
import { addNames, buildTemplate, type NameRow } from './build-template.ts';
import { type LocalFormats, localFormats } from './local-formats.ts';

const names = ({ money, wholeMoney, day }: LocalFormats): NameRow[] => [
  ['markup', '35%', '0%', 'Added to each cost on the Prices sheet'],
  ['discount', '5%', '0%', 'Given on large orders'],
  ['large', '5000', wholeMoney, 'The subtotal from which an order is large'],
  ['tax_rate', '8.25%', '0.00%'],
  ['issued', '2027-03-01', day],
  ['subtotal', '=SUM(Lines[Amount])', money],
  ['rebate', '=subtotal >= large ? round(subtotal * discount, 2) : 0', money],
  ['net', '=subtotal - rebate', money],
  ['tax', '=round(net * tax_rate, 2)', money],
  ['total', '=net + tax', money],
  [
    'margin',
    '=1 - SUMPRODUCT(SUMIF(Lines[Item], Prices[Item], Lines[Quantity]), Prices[Cost]) / net',
    '0.0%',
    'After the rebate',
  ],
  ['expires', '=issued + 30', day],
];

const lineColumns = ({ money }: LocalFormats): Column[] => [
  { name: 'Item', options: '=Prices[Item]' },
  { name: 'Quantity', type: 'number', min: 0 },
  { name: 'Unit', formula: ifItem('XLOOKUP(Item, Prices[Item], Prices[Unit])') },
  {
    name: 'Price',
    formula: ifItem('ROUND(XLOOKUP(Item, Prices[Item], Prices[Cost]) * (1 + markup), 2)'),
    format: money,
  },
  { name: 'Amount', formula: ifItem('ROUND(Quantity * Price, 2)'), format: money },
];

const priceColumns = ({ money }: LocalFormats): Column[] => [
  { name: 'Item' },
  { name: 'Unit' },
  { name: 'Cost', type: 'number', min: 0, format: money },
];

const ifItem = (formula: string): string => `=IF(Item = "", "", ${formula})`;

const WIDTHS: Record<string, number> = { Item: 170, Quantity: 104, Unit: 72, Amount: 112 };

const PRICES = [
  ['Base cabinet', 'each', 240],
  ['Wall cabinet', 'each', 165],
  ['Oak worktop', 'metre', 118],
  ['Stone worktop', 'metre', 310],
  ['Sink and tap', 'set', 289],
  ['Wall tiles', 'm²', 42.5],
  ['Fitting', 'hour', 48],
  ['Delivery', 'trip', 90],
];

const LINES = [
  ['Base cabinet', 6],
  ['Wall cabinet', 4],
  ['Oak worktop', 4.2],
  ['Sink and tap', 1],
  ['Wall tiles', 5],
  ['Fitting', 28],
  ['Delivery', 1],
];

/** A quote for a kitchen. Its lines are a table that looks up another of prices, and its terms are named cells. */
export function quote(locale = 'en-US'): Workbook {
  const formats = localFormats(locale);
  return buildTemplate('Quote', locale, (book) => {
    addList(book, 'Prices', book.addSheet('Prices'), priceColumns(formats), PRICES);
    addList(book, 'Lines', 'Quote', lineColumns(formats), LINES);
    addNames(book, names(formats), 'total');
  });
}

function addList(book: Workbook, name: string, sheet: string, columns: Column[], rows: unknown[][]): void {
  const records = rows.map((row) => Object.fromEntries(row.map((value, i) => [columns[i].name, value])));
  book.addTable(name, { at: `${sheet}!A1`, columns, records });
  for (const [i, column] of columns.entries()) {
    const letter = 'ABCDE'[i];
    book.setColumnWidth(letter, WIDTHS[column.name] ?? 96, sheet);
    if (column.type ?? column.format) book.setFormat(`${sheet}!${letter}1`, { align: 'right' });
  }
  book.freeze({ rows: 1 }, sheet);
}
