import { CellError } from '../../functions/runtime/cell-error.ts';
import { ERROR_CODES } from '../../language/cell/vocabulary.ts';
import type { SavedContent } from '../../document/changes/core-change.ts';
import { escapeText, saveValue } from '../../document/contents/saved-content.ts';
import { restoreNeutralized } from './neutralize.ts';
import { consensus, Poll } from './poll.ts';
import { type DateOrder, DateReader, hasOffset, isDotted } from './read-date.ts';
import { type DecimalMark, decimalMarkOf, isCode, readNumber } from './read-number.ts';

export interface TypeOptions {
  /** The decimal mark of every column. By default each column's is detected. */
  decimal?: DecimalMark;
  /** What comes first in a date such as 03/04/2026. By default it is detected for each column. */
  dateOrder?: DateOrder;
  /** Whether a field that starts with `=` is a formula. By default it is text. */
  formulas?: boolean;
}

export interface TypedField {
  value: SavedContent;
  format?: string;
}

interface Column {
  numbers: Poll<DecimalMark>;
  dates: Poll<DateOrder>;
  /** The lengths of its codes: beside `02134`, `90210` is a code too. */
  codeLengths: Set<number>;
  /** Beside `1.2.3` or `10.0.0.1`, `1.10` is no number. */
  hasVersions: boolean;
  decimal: DecimalMark;
  order: DateOrder;
}

const INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;
const VERSION = /^\d{1,3}(?:\.\d{1,3}){2,}$/;
const FULL_WIDTH_DIGIT = /[０-９]/;
const DIGIT = /\d/;

/** Decides by column what fields mean: `survey` sees every field, then `decide`, then `read` converts them. */
export class ColumnTypes {
  private readonly columns: Column[] = [];
  private readonly dates: DateReader;
  private readonly locale: string;
  private readonly options: TypeOptions;
  private readonly warn: (message: string, row: number, column: number) => void;

  constructor(locale: string, options: TypeOptions, warn: ColumnTypes['warn']) {
    checkChoice('decimal', options.decimal, ['.', ',']);
    checkChoice('dateOrder', options.dateOrder, ['day', 'month']);
    this.dates = new DateReader(locale);
    this.locale = locale;
    this.options = options;
    this.warn = warn;
  }

  survey(field: string, row: number, index: number): void {
    const column = this.columnAt(index);
    const text = plainSpelling(field);
    if (INTEGER.test(text) || !DIGIT.test(text)) return;
    if (isCode(text)) column.codeLengths.add(text.length);
    else if (!column.numbers.count(text, row) && !column.dates.count(text, row))
      column.hasVersions ||= VERSION.test(text);
  }

  /** A column follows its own fields; failing that, the rest of the file; failing that, the locale. */
  decide(): void {
    const { columns, options } = this;
    const fileDecimal = consensus(
      columns.filter(({ hasVersions }) => !hasVersions).map(({ numbers }) => numbers),
    );
    const fileOrder = consensus(columns.map(({ dates }) => dates));
    const localDecimal = decimalMarkOf(this.locale);
    const basis = (isFromFile: boolean): string =>
      isFromFile ? 'as in the other columns' : `as usual in ${this.locale}`;
    for (const [index, column] of columns.entries()) {
      const { numbers, dates } = column;
      const [decimal, order] = [options.decimal ?? numbers.winner, options.dateOrder ?? dates.winner];
      const dotted = dates.ambiguous && isDotted(dates.ambiguous.text) ? 'day' : undefined;
      column.decimal = decimal ?? fileDecimal ?? localDecimal;
      column.order = order ?? dotted ?? fileOrder ?? this.dates.localOrder;
      if (!decimal && numbers.ambiguous && !column.hasVersions) {
        const reading = `with a decimal ${column.decimal === '.' ? 'point' : 'comma'}, ${basis(!!fileDecimal)}`;
        this.warn(
          `Numbers such as ${numbers.ambiguous.text} are ambiguous. This column was read ${reading}.`,
          numbers.ambiguous.row,
          index,
        );
      }
      if (!order && dates.ambiguous) {
        const reading = `with the ${column.order} first, ${dotted ? 'as usual with dots' : basis(!!fileOrder)}`;
        this.warn(
          `Dates such as ${dates.ambiguous.text} are ambiguous. This column was read ${reading}.`,
          dates.ambiguous.row,
          index,
        );
      }
    }
  }

  read(field: string, row: number, index: number): TypedField {
    const column = this.columns[index];
    const text = plainSpelling(field);
    if (this.options.formulas && field.trimStart().startsWith('=')) return { value: field.trim() };
    if (INTEGER.test(text))
      return { value: column.codeLengths.has(text.length) && text[0] !== '-' ? field : Number(text) };
    const typed = DIGIT.test(text) && text[0] !== '#' ? this.readDigits(text, row, index) : readWord(text);
    return typed ?? { value: escapeText(restoreNeutralized(field)) };
  }

  private readDigits(text: string, row: number, index: number): TypedField | undefined {
    const { numbers, dates, decimal, order, hasVersions } = this.columns[index];
    const number = hasVersions && text.includes('.') ? undefined : numbers.apply(text, decimal);
    const typed = number ?? dates.apply(text, order);
    if (typed === 'other') {
      const convention = number ? 'decimal mark' : 'order of day and month';
      this.warn(
        `The field stays text, since its ${convention} differs from the rest of its column.`,
        row,
        index,
      );
      return undefined;
    }
    if (typed && !number && hasOffset(text))
      this.warn('The time is kept as written, without its offset from UTC.', row, index);
    return typed;
  }

  private columnAt(index: number): Column {
    while (this.columns.length <= index) {
      this.columns.push({
        numbers: new Poll<DecimalMark>(['.', ','], readNumber),
        dates: new Poll<DateOrder>(['day', 'month'], (text, order) => this.dates.read(text, order)),
        codeLengths: new Set(),
        hasVersions: false,
        decimal: '.',
        order: 'day',
      });
    }
    return this.columns[index];
  }
}

/** Without spaces at its ends, and with full-width digits and signs as ASCII. */
function plainSpelling(field: string): string {
  const text = field.trim();
  return FULL_WIDTH_DIGIT.test(text) ? text.normalize('NFKC') : text;
}

function readWord(text: string): TypedField | undefined {
  if (/^(?:true|false)$/i.test(text)) return { value: text.length === 4 };
  const code =
    text[0] === '#' ? ERROR_CODES.find((known) => known === text && known !== '#BUSY!') : undefined;
  return code && { value: saveValue(new CellError(code)) };
}

export function checkChoice(option: string, given: string | undefined, choices: readonly string[]): void {
  if (given === undefined || choices.includes(given)) return;
  throw new RangeError(`${option} must be "${choices.join('" or "')}", not ${JSON.stringify(given)}.`);
}
