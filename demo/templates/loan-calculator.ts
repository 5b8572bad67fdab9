import type { Workbook } from '../../src/index.ts';
import { addColumns, addNames, buildTemplate, type Column, type NameRow } from './build-template.ts';
import { type LocalFormats, localFormats } from './local-formats.ts';

/** The schedule has a row for each month of forty years. */
const LAST_ROW = 481;

const names = ({ money, wholeMoney, month }: LocalFormats): NameRow[] => [
  ['price', '420000', wholeMoney, 'What the home costs'],
  ['deposit', '20%', '0%', 'The share paid up front'],
  ['rate', '5.75%', '0.00%', 'Interest per year'],
  ['years', '30', '', 'The term, up to 40'],
  ['extra', '200', wholeMoney, 'Paid on top each month'],
  ['start', '2027-01-01', month],
  ['loan', '=price * (1 - deposit)', wholeMoney],
  ['months', '=MIN(years * 12, 480)'],
  ['payment', '=PMT(rate / 12, months, -loan)', money],
  ['interest', '=SUM(D:D)', wholeMoney],
  ['paid_off', '=MAX(B:B)', month],
  ['saved', '=payment * months - loan - interest', wholeMoney, 'The interest that the extra payments avoid'],
];

const columns = ({ money, month }: LocalFormats): Column[] => [
  ['No.', '0', 52],
  ['Month', month, 96],
  ['Payment', money, 108],
  ['Interest', money, 108],
  ['Principal', money, 108],
  ['Balance', money, 120],
];

/** A mortgage whose named inputs drive a month-by-month schedule, which feeds the named totals in turn. */
export function loanCalculator(locale = 'en-US'): Workbook {
  const formats = localFormats(locale);
  return buildTemplate('Schedule', locale, (book) => {
    addNames(book, names(formats), 'payment');
    addColumns(book, 'Schedule', columns(formats));
    addSchedule(book);
  });
}

function addSchedule(book: Workbook): void {
  const whileOwing = (formula: string): string => `=IF(A3 = "", "", ${formula})`;
  book.setRange('A2', [
    [1, '=start', '=MIN(payment + extra, loan + D2)', '=loan * rate / 12', '=C2 - D2', '=loan - E2'],
    [
      '=IF(N(F2) >= 0.005, A2 + 1, "")',
      ...['EDATE(start, A2)', 'MIN(payment + extra, F2 + D3)', 'F2 * rate / 12', 'C3 - D3', 'F2 - E3'].map(
        whileOwing,
      ),
    ],
  ]);
  book.copy('A3:F3', `A4:F${LAST_ROW}`);
}
