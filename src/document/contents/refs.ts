import { type Area, isSingleCell, ordered, ROW_COUNT } from '../../language/cell/area.ts';
import { parseAddress, parseReference } from '../../language/cell/reference.ts';
import { unknownWord } from '../../engine/formulas/suggest.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Place } from '../../engine/cells/cell-store.ts';
import { fold, type Name } from '../../engine/cells/names.ts';
import type { Sheet } from '../../engine/cells/sheet.ts';
import { resolveTableText } from '../../engine/formulas/table-words.ts';
import { CellError } from '../../functions/runtime/cell-error.ts';
import { isPlainName } from '../../language/cell/vocabulary.ts';

/** Cells on a sheet. */
export interface SheetRegion {
  readonly store: Sheet;
  readonly area: Area;
}

/** What a ref means: grid cells, or a name that is no grid cell and may not exist. */
export type Target = SheetRegion | { readonly name: string; readonly entry: Name | undefined };

/** Needs no closer look. */
const EVERYDAY_NAME = /^[a-z]\w*$/;
const BACKTICKED = /^`((?:[^`]|``)+)`$/;
const MISTYPED_ADDRESS = /[!:]|^[$=']|^[A-Z]+\$\d|#$/;

export function sheetNamed(engine: Engine, name: string | undefined): Sheet {
  const sheet = name === undefined ? engine.sheets[0] : engine.findSheet(String(name));
  if (!sheet) throw new RangeError(unknownWord('sheet', String(name), engine.sheets));
  return sheet;
}

export function sameSheet(a: string, b: string): boolean {
  return fold(a) === fold(b);
}

/** Equal for changes of one type to one sheet. */
export function sheetKey({ type, sheet }: { type: string; sheet: string }): string {
  return `${type} ${fold(sheet)}`;
}

export function nameCalled(engine: Engine, name: string): Name {
  const entry = engine.names.exact(name);
  if (!entry) throw new RangeError(unknownWord('name', name, engine.names.list));
  return entry;
}

export function placeOfName(engine: Engine, { row }: Name): Place {
  return { store: engine.names, row, column: 0 };
}

export function requireValidName(name: string): void {
  if (EVERYDAY_NAME.test(name)) return;
  if (parseReference(name)) throw new TypeError(`"${name}" is an address, so it cannot be a name.`);
  if (!/^(?![\s`])\P{Cc}+(?<!\s)$/u.test(name)) {
    throw new TypeError(
      `${JSON.stringify(name)} cannot be a name: it must not be empty, hold a line break, start with a backtick, or have a space at either end.`,
    );
  }
}

/** A table's name stands before brackets, so it is a plain word that means nothing else in any case. */
export function isTableName(name: string): boolean {
  return isPlainName(name) && !parseAddress(name.toUpperCase()) && !/^(?:E|PI|true|false)$/i.test(name);
}

export function requireTableName({ names }: Engine, name: string, own?: Name): void {
  if (typeof name !== 'string' || !isTableName(name)) {
    throw new TypeError(
      `${JSON.stringify(name)} cannot name a table. Use letters, digits and _, but no address such as T1 and no constant.`,
    );
  }
  const taken = names.find(name) ?? names.list.find(({ folded }) => folded === fold(name));
  if (taken && taken !== own) throw new Error(`The name \`${taken.name}\` is already taken.`);
}

export function refuseTable<Entry extends Name | undefined>(entry: Entry): Entry {
  if (entry?.table)
    throw new TypeError(
      `\`${entry.name}\` is a table. Change it through table(), or end it with removeTable().`,
    );
  return entry;
}

/** The name that a ref spells, with any backticks taken off. */
export function nameIn(engine: Engine, ref: string): string {
  requireText(ref);
  if (engine.names.exact(ref) || EVERYDAY_NAME.test(ref)) return ref;
  const name = BACKTICKED.exec(ref)?.[1].replaceAll('``', '`') ?? ref;
  const [, letters, digits] = /^([A-Z]{1,3})(\d+)$/.exec(ref) ?? [];
  const isPastLastRow = Number(digits) > ROW_COUNT && parseAddress(`${letters}1`);
  if (name === ref && (MISTYPED_ADDRESS.test(ref) || isPastLastRow)) {
    throw new TypeError(
      `"${ref}" is not a valid ref. Use a name, or an upper-case address from A1 to XFD1048576.`,
    );
  }
  requireValidName(name);
  return name;
}

export function targetOf(engine: Engine, ref: string): Target {
  requireText(ref);
  const known = engine.names.exact(ref);
  if (known) return known.range ?? { name: ref, entry: known };
  if (EVERYDAY_NAME.test(ref)) return { name: ref, entry: undefined };
  const reference = parseReference(ref);
  if (reference) return { store: sheetNamed(engine, reference.sheet), area: ordered(reference) };
  const cells = resolveTableText(ref, engine.names);
  if (cells instanceof CellError) throw new RangeError(cells.message);
  if (cells && cells.area.top <= cells.area.bottom) return cells as SheetRegion;
  if (cells) throw new RangeError(`${ref} has no cells, since the table has no records.`);
  const name = nameIn(engine, ref);
  const entry = engine.names.exact(name);
  return entry?.range ?? { name, entry };
}

/** For an edit that works on grid cells only. */
export function regionOf(engine: Engine, range: string): SheetRegion {
  const target = targetOf(engine, range);
  if ('store' in target) return target;
  throw new TypeError(`"${range}" is not a range of grid cells, such as B2:C9.`);
}

/** Like `targetOf`, but grid cells must be a single one. */
export function cellTargetOf(engine: Engine, ref: string): Target {
  const target = targetOf(engine, ref);
  if ('store' in target && !isSingleCell(target.area))
    throw new TypeError(`"${ref}" is a range, where one cell is needed.`);
  return target;
}

/** The cell of a target, or the first of them; undefined for a name that has none. */
export function placeOf(engine: Engine, target: Target): Place | undefined {
  if ('store' in target) return { store: target.store, row: target.area.top, column: target.area.left };
  return target.entry && target.entry.range === undefined ? placeOfName(engine, target.entry) : undefined;
}

function requireText(ref: unknown): void {
  if (typeof ref !== 'string')
    throw new TypeError(`A ref must be a string, such as "total" or "B2", not ${String(ref)}.`);
}
