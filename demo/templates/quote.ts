import type { Workbook } from '../../src/index.ts';
import { addColumns, addNames, buildTemplate, type Column, type NameRow } from './build-template.ts';
import { type LocalFormats, localFormats } from './local-formats.ts';

const LAST_ROW = 50;

const names = ({ money, wholeMoney, day }: LocalFormats): NameRow[] => [
  ['markup', '35%', '0%', 'Added to each cost on the Prices sheet'],
  ['discount', '5%', '0%', 'Given on large orders'],
  ['large', '5000', wholeMoney, 'The subtotal from which an order is large'],
  ['tax_rate', '8.25%', '0.00%'],
  ['issued', '2027-03-01', day],
  ['subtotal', '=SUM(E:E)', money],
  ['rebate', '=subtotal >= large ? round(subtotal * discount, 2) : 0', money],
  ['net', '=subtotal - rebate', money],
  ['tax', '=round(net * tax_rate, 2)', money],
  ['total', '=net + tax', money],
  ['margin', '=1 - SUMPRODUCT(SUMIF(A:A, items, B:B), costs) / net', '0.0%', 'After the rebate'],
  ['expires', '=issued + 30', day],
];

const lineColumns = ({ money }: LocalFormats): Column[] => [
  ['Item', '', 170],
  ['Quantity', 'General', 84],
  ['Unit', '', 64],
  ['Price', money, 96],
  ['Amount', money, 112],
];

const priceColumns = ({ money }: LocalFormats): Column[] => [
  ['Item', '', 170],
  ['Unit', '', 64],
  ['Cost', money, 96],
];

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

/** A quote for a kitchen. Its lines look up a price list through named ranges, and its terms are named cells. */
export function quote(locale = 'en-US'): Workbook {
  const formats = localFormats(locale);
  return buildTemplate('Quote', locale, (book) => {
    addNames(book, names(formats), 'total');
    addPrices(book, formats);
    addColumns(book, 'Quote', lineColumns(formats));
    const formulas = [
      'XLOOKUP(A2, items, units)',
      'ROUND(XLOOKUP(A2, items, costs) * (1 + markup), 2)',
      'ROUND(B2 * D2, 2)',
    ];
    book.setRange('A2', LINES);
    book.setRange('C2', [formulas.map((formula) => `=IF(A2 = "", "", ${formula})`)]);
    book.copy('C2:E2', `C3:E${LAST_ROW}`);
  });
}

function addPrices(book: Workbook, formats: LocalFormats): void {
  book.addSheet('Prices');
  addColumns(book, 'Prices', priceColumns(formats));
  book.setRange('Prices!A2', PRICES);
  for (const [name, letter] of Object.entries({ items: 'A', units: 'B', costs: 'C' }))
    book.defineName(name, `Prices!${letter}2:${letter}${LAST_ROW}`);
}
