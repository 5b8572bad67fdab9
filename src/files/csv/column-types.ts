import { CellError } from '../../functions/runtime/cell-error.ts';
import { ERROR_CODES } from '../../language/cell/vocabulary.ts';
import type { SavedContent } from '../../document/changes/core-change.ts';
import { escapeText, saveValue } from '../../document/contents/saved-content.ts';
import { type DateOrder, dateStyleOf, type DecimalMark, decimalMark } from '../../text/locale.ts';
import { plainSpelling } from '../../text/plain-spelling.ts';
import { Codes, isAddress } from './codes.ts';
import { restoreNeutralized } from './neutralize.ts';
import { consensus, Poll } from './poll.ts';
import { formatOfField, readDateField, readNumberField } from './read-field.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';
import { readUnit, type Unit } from '../../language/units/unit.ts';

export interface TypeOptions {
  /** The decimal mark of every column. By default each column's is detected. */
  decimal?: DecimalMark;
  /** What comes first in a date such as 03/04/2026. By default it is detected for each column. */
  dateOrder?: DateOrder;
  /** Whether a field that starts with `=` is a formula. By default it is text. */
  formulas?: boolean;
  /** Whether a column of nothing but fields such as `6 m`, below any heading, holds quantities. By default it is text. */
  units?: boolean;
}

export interface TypedField {
  value: SavedContent;
  format?: string;
}

interface Column {
  numbers: Poll<DecimalMark>;
  dates: Poll<DateOrder>;
  codes: Codes;
  /** The first field such as `192.168.100.200`, which is a number only beside others with a decimal comma. */
  address?: { text: string; row: number };
  /** Whether a field below the first row is no quantity, so that `12 B` among other seats stays text. */
  hasOthers?: boolean;
  decimal: DecimalMark;
  order: DateOrder;
}

const INTEGER = /^(?:0|-?[1-9]\d{0,14})$/;
/** How programs keep Excel from reading a text as a number. */
const QUOTED_FORMULA = /^="((?:[^"]|"")*)"$/;
/** `04.03.2026`, which no country writes with the month first. */
const DOTTED_DATE = /^\d\d?\./;
const DIGIT = /\d/;

/** Decides by column what fields mean: `survey` sees every field, then `decide`, then `read` converts them. */
export class ColumnTypes {
  private readonly columns: Column[] = [];
  private readonly locale: string;
  private readonly options: TypeOptions;
  private readonly warn: (message: string, row: number, column: number) => void;

  constructor(locale: string, options: TypeOptions, warn: ColumnTypes['warn']) {
    checkChoice('decimal', options.decimal, ['.', ',']);
    checkChoice('dateOrder', options.dateOrder, ['day', 'month']);
    this.locale = locale;
    this.options = options;
    this.warn = warn;
  }

  survey(field: string, row: number, index: number): void {
    const column = this.columnAt(index);
    const measure = this.options.units ? splitQuantity(field) : undefined;
    if (!measure && row > 0) column.hasOthers = true;
    const text = plainSpelling(measure?.digits ?? field);
    if (INTEGER.test(text)) column.codes.countInteger(text);
    else if (isAddress(text) && readNumberField(text, ',')) column.address ??= { text, row };
    else if (DIGIT.test(text) && !column.numbers.count(text, row) && !column.dates.count(text, row))
      column.codes.countText(text);
  }

  /** A column follows its own fields; failing that, the rest of the file; failing that, the locale. */
  decide(): void {
    const { columns, options } = this;
    const fileDecimal = consensus(
      columns.filter(({ codes }) => !codes.hasVersions).map(({ numbers }) => numbers),
    );
    const fileOrder = consensus(columns.map(({ dates }) => dates));
    const localDecimal = decimalMark(this.locale);
    const basis = (isFromFile: boolean): string =>
      isFromFile ? 'as in the other columns' : `as usual in ${this.locale}`;
    for (const [index, column] of columns.entries()) {
      const { numbers, dates, codes, address } = column;
      const [decimal, order] = [options.decimal ?? numbers.winner, options.dateOrder ?? dates.winner];
      const dotted = dates.ambiguous && DOTTED_DATE.test(dates.ambiguous.text) ? 'day' : undefined;
      column.decimal = decimal ?? fileDecimal ?? localDecimal;
      column.order = order ?? dotted ?? fileOrder ?? dateStyleOf(this.locale).order;
      if (address && decimal !== ',' && !codes.hasVersions) {
        codes.hasVersions = true;
        const message = `Fields such as ${address.text} could be numbers. This column was read as text.`;
        if (column.decimal === ',') this.warn(message, address.row, index);
      }
      if (!decimal && numbers.ambiguous && !codes.hasVersions) {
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
    const measure = this.options.units && !column.hasOthers && splitQuantity(field);
    const number = measure && this.read(measure.digits, row, index).value;
    if (measure && typeof number === 'number')
      return { value: saveValue(new Quantity(number, measure.unit)) };
    const quoted = text[0] === '=' ? QUOTED_FORMULA.exec(field.trim()) : null;
    if (quoted) return { value: escapeText(quoted[1].replaceAll('""', '"')) };
    if (this.options.formulas && field.trimStart().startsWith('=')) return { value: field.trim() };
    if (INTEGER.test(text)) return { value: column.codes.includes(text) ? field : Number(text) };
    const typed = DIGIT.test(text) && text[0] !== '#' ? this.readDigits(text, row, index) : readWord(text);
    return typed ?? { value: escapeText(restoreNeutralized(field)) };
  }

  private readDigits(text: string, row: number, index: number): TypedField | undefined {
    const { numbers, dates, decimal, order, codes } = this.columns[index];
    const number = codes.includes(text) ? undefined : numbers.apply(text, decimal);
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
    if (typed?.hasOffset) this.warn('The time is kept as written, without its offset from UTC.', row, index);
    return typed && { value: typed.value, format: formatOfField(typed) };
  }

  private columnAt(index: number): Column {
    while (this.columns.length <= index) {
      this.columns.push({
        numbers: new Poll<DecimalMark>(['.', ','], (text, decimal) =>
          readNumberField(text, decimal, this.locale),
        ),
        dates: new Poll<DateOrder>(['day', 'month'], (text, order) =>
          readDateField(text, order, this.locale),
        ),
        codes: new Codes(),
        decimal: '.',
        order: 'day',
      });
    }
    return this.columns[index];
  }
}

function splitQuantity(field: string): { digits: string; unit: Unit } | undefined {
  const [, digits, word] = /^(-?[\d.,]+(?:e[-+]?\d+)?) (\S+)$/i.exec(field) ?? [];
  const unit = word === undefined || /^[ap]m$/.test(word) ? '' : readUnit(word);
  return typeof unit === 'string' ? undefined : { digits, unit };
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
