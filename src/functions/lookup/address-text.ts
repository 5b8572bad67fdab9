import { type Area, COLUMN_COUNT, enclosing, ordered, ROW_COUNT } from '../../language/cell/area.ts';
import { columnName, parseAddress, sheetPrefix } from '../../language/cell/reference.ts';
import { orCaller } from '../information/places.ts';
import { caught, fail } from '../runtime/cell-error.ts';
import { describe } from '../runtime/coerce.ts';
import type { Context } from '../runtime/context.ts';
import { define } from '../runtime/declaration.ts';
import { boolean, context, integer, omittable, optional, text } from '../runtime/params.ts';
import type { Operand } from '../runtime/value.ts';
import { mode } from './modes.ts';

const NAME = /^(?![a-z]{1,3}\d+$)[\p{L}\p{N}_.]+$/iu;
const R1C1_CORNER = /^(R(\d+|\[[+-]?\d+\])?)?(C(\d+|\[[+-]?\d+\])?)?$/;

/** `R2C3` counts from the sheet's corner and `R[-1]C` from the formula; `R2` is a whole row. */
function r1c1Corner(written: string, given: Context): Area | undefined {
  const [, hasRow, row, hasColumn, column] = R1C1_CORNER.exec(written) ?? [];
  if (!hasRow && !hasColumn) return undefined;
  const index = (part = '[0]', edge: 'top' | 'left'): number =>
    part[0] === '[' ? orCaller(undefined, given).area[edge] + Number(part.slice(1, -1)) : Number(part) - 1;
  const top = hasRow ? index(row, 'top') : 0;
  const left = hasColumn ? index(column, 'left') : 0;
  return { top, left, bottom: hasRow ? top : ROW_COUNT - 1, right: hasColumn ? left : COLUMN_COUNT - 1 };
}

function r1c1Area(written: string, given: Context): Area | undefined {
  const corners = written.split(':').map((corner) => r1c1Corner(corner, given));
  const [first, last] = [corners[0], corners.at(-1)];
  return first && last && corners.length <= 2 ? enclosing(first, last) : undefined;
}

function split(written: string): { sheet: string | undefined; rest: string } {
  const mark = written.lastIndexOf('!');
  const sheet =
    mark < 0
      ? undefined
      : written
          .slice(0, mark)
          .replace(/^'(.*)'$/s, '$1')
          .replaceAll("''", "'");
  return { sheet, rest: written.slice(mark + 1).trim() };
}

/** Reads an address as loosely as Excel does: in any case, and with zeros before a row number. */
function looseAddress(written: string, a1: boolean, given: Context): Operand | undefined {
  const { sheet, rest } = split(written);
  const address = rest.toUpperCase();
  const area = a1 ? parseAddress(address.replace(/(?<!\d)0+/g, '')) : r1c1Area(address, given);
  return area && given.range(ordered(area), sheet);
}

function indirect(given: Context, written: string, a1: boolean): Operand {
  const unknown = (): never => fail('#REF!', `Expected a name or an address, but got ${describe(written)}.`);
  if (!a1)
    return (
      looseAddress(written, false, given) ??
      (looseAddress(written, true, given) ? unknown() : given.resolve(written))
    );
  const { sheet, rest } = split(written);
  const own = NAME.test(rest) ? sheetsName(given, rest, sheet) : undefined;
  if (own !== undefined) return own;
  try {
    return given.resolve(written);
  } catch (thrown) {
    const error = caught(thrown);
    return looseAddress(written, true, given) ?? error;
  }
}

/** A file's name `rate` that is local to Costs is `Costs.rate` here, or else `rate` if it is the only one. */
function sheetsName(given: Context, name: string, sheet: string | undefined): Operand | undefined {
  const isSheet = given.sheets().some((known) => known.toLowerCase() === sheet?.toLowerCase());
  for (const word of [`${sheet ?? given.caller()?.sheet}.${name}`, ...(isSheet ? [name] : [])]) {
    try {
      return given.resolve(word);
    } catch (thrown) {
      caught(thrown);
    }
  }
  return undefined;
}

function address(row: number, column: number, anchor: number, a1: boolean, sheet?: string): string {
  const [fixedRow, fixedColumn] = [anchor <= 2, anchor % 2 === 1];
  const fits = (place: number, count: number, fixed: boolean): boolean =>
    a1 || fixed ? place >= 1 && place <= count : Math.abs(place) < count;
  if (!fits(row, ROW_COUNT, fixedRow) || !fits(column, COLUMN_COUNT, fixedColumn)) {
    fail('#VALUE!', 'The cell is off the sheet.');
  }
  const prefix = sheet === '' || /^\[[\w.]+]\w+$/.test(sheet ?? '') ? `${sheet}!` : sheetPrefix(sheet);
  if (a1) return `${prefix}${fixedColumn ? '$' : ''}${columnName(column - 1)}${fixedRow ? '$' : ''}${row}`;
  const part = (place: number, fixed: boolean): string =>
    fixed ? String(place) : `[${place}]`.replace('[0]', '');
  return `${prefix}R${part(row, fixedRow)}C${part(column, fixedColumn)}`;
}

export const addressText = [
  /**
   * INDIRECT: The cells or the name that a text stands for. If `a1` is FALSE, it is read as R1C1.
   * @example INDIRECT("A" & 3) → pear
   */
  define({
    name: 'INDIRECT',
    lifted: 'references',
    params: [context, text('text'), omittable(boolean('a1'), true)],
    run: indirect,
  }),
  /** ADDRESS: A cell's address as text. Anchor: 1 $A$1, 2 A$1, 3 $A1, 4 A1. @example ADDRESS(2, 3) → $C$2 */
  define({
    name: 'ADDRESS',
    params: [
      integer('row'),
      integer('column'),
      mode('anchor', [1, 2, 3, 4]),
      optional(boolean('a1'), true),
      optional(text('sheet')),
    ],
    run: address,
  }),
];
