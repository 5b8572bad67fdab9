import type { Sheet } from '../../../engine/cells/sheet.ts';
import type { Engine } from '../../../engine/engine.ts';
import { compare } from '../../../functions/runtime/compare.ts';
import { wildcardMatcher } from '../../../functions/text/wildcard.ts';
import { dateToSerial } from '../../../text/serial.ts';
import { displayText } from '../../contents/display.ts';
import { formatsOf } from '../formats/formats.ts';
import type { Span } from '../line-set.ts';
import { type Condition, type FilterValue, isValueList, type Tests } from './condition.ts';
import { periodTest } from './periods.ts';

export type RowTest = (row: number) => boolean;

/** The cells of one column under a filter's header. Their values must be up to date. */
export interface FilteredColumn extends Span {
  readonly engine: Engine;
  readonly sheet: Sheet;
  readonly column: number;
}

type Compile<T> = (given: T, cells: FilteredColumn) => RowTest;

export function rowTest(condition: Condition, cells: FilteredColumn): RowTest {
  if (isValueList(condition)) return amongValues(condition, cells);
  return allOf(
    Object.entries(condition).map(([name, given]) =>
      (TESTS[name as keyof Tests] as Compile<unknown>)(given, cells),
    ),
  );
}

export function allOf(tests: readonly RowTest[]): RowTest {
  return tests.length === 1 ? tests[0] : (row) => tests.every((test) => test(row));
}

/** Text in the list also matches a value that is shown so, which is how xlsx lists numbers and errors. */
function amongValues(list: readonly FilterValue[], cells: FilteredColumn): RowTest {
  const { sheet, column } = cells;
  const wanted = new Set<unknown>(
    list.map((value) => (typeof value === 'string' ? value.toLowerCase() : (value ?? ''))),
  );
  const hasText = list.some((value) => typeof value === 'string');
  const isShownSo = ofText((text) => wanted.has(text), cells);
  return (row) => {
    const value = sheet.valueAt(row, column) ?? '';
    if (typeof value === 'string') return wanted.has(value.toLowerCase());
    return wanted.has(value) || (hasText && isShownSo(row));
  };
}

/** Tests the text that a cell shows, in lower case. */
function ofText(passes: (text: string) => boolean, { engine, sheet, column }: FilteredColumn): RowTest {
  return (row) => {
    const value = sheet.valueAt(row, column);
    const text =
      typeof value === 'string'
        ? value
        : displayText(value, formatsOf(sheet).get(row, column).number, engine.settings);
    return passes(text.toLowerCase());
  };
}

function ofNumbers(passes: (number: number) => boolean, { sheet, column }: FilteredColumn): RowTest {
  return (row) => {
    const value = sheet.valueAt(row, column);
    return typeof value === 'number' && passes(value);
  };
}

/** The column's numbers, in ascending order. */
export function numbersIn({ sheet, column, first, last }: FilteredColumn): Float64Array {
  const numbers: number[] = [];
  for (let row = first; row <= last; row++) {
    const value = sheet.valueAt(row, column);
    if (typeof value === 'number') numbers.push(value);
  }
  return Float64Array.from(numbers).sort();
}

/** A number is compared with numbers only, and text with text. */
const comparing =
  (passes: (order: number) => boolean): Compile<FilterValue> =>
  (bound, { sheet, column }) =>
  (row) => {
    const value = sheet.valueAt(row, column);
    return typeof value === typeof bound && passes(compare(value as FilterValue, bound));
  };

const finding =
  (method: 'includes' | 'startsWith' | 'endsWith'): Compile<string> =>
  (part, cells) => {
    const wanted = part.toLowerCase();
    return ofText((text) => text[method](wanted), cells);
  };

/** Numbers that tie with the last one that is taken show too. */
const ranking =
  (isTop: boolean, isPercent: boolean): Compile<number> =>
  (amount, cells) => {
    const numbers = numbersIn(cells);
    const count = Math.min(
      Math.max(Math.floor(isPercent ? (numbers.length * amount) / 100 : amount), 1),
      numbers.length,
    );
    const bound = numbers[isTop ? numbers.length - count : count - 1];
    return ofNumbers((number) => (isTop ? number >= bound : number <= bound), cells);
  };

const TESTS: { [Name in keyof Tests]-?: Compile<Exclude<Tests[Name], undefined>> } = {
  '>': comparing((order) => order > 0),
  '>=': comparing((order) => order >= 0),
  '<': comparing((order) => order < 0),
  '<=': comparing((order) => order <= 0),
  contains: finding('includes'),
  startsWith: finding('startsWith'),
  endsWith: finding('endsWith'),
  like: (pattern, cells) => ofText(wildcardMatcher(pattern), cells),
  top: ranking(true, false),
  bottom: ranking(false, false),
  topPercent: ranking(true, true),
  bottomPercent: ranking(false, true),
  average(side, cells) {
    const numbers = numbersIn(cells);
    const mean = numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
    return ofNumbers((number) => compare(number, mean) * (side === 'above' ? 1 : -1) > 0, cells);
  },
  during(periods, cells) {
    const { settings, live } = cells.engine;
    const now = new Date(live.now());
    const today = dateToSerial(now.getFullYear(), now.getMonth() + 1, now.getDate(), settings.dateSystem);
    const tests = periods.map((period) => periodTest(period, today, settings.dateSystem));
    return ofNumbers((serial) => tests.some((test) => test(serial)), cells);
  },
  not(condition, cells) {
    const test = rowTest(condition, cells);
    return (row) => !test(row);
  },
  any(conditions, cells) {
    const tests = conditions.map((condition) => rowTest(condition, cells));
    return (row) => tests.some((test) => test(row));
  },
  all: (conditions, cells) => allOf(conditions.map((condition) => rowTest(condition, cells))),
};
