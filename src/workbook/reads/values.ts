import { CellError } from '../../functions/runtime/cell-error.ts';
import { isList, type Value } from '../../functions/runtime/value.ts';
import {
  type Area,
  areaAt,
  COLUMN_COUNT,
  heightOf,
  isSingleCell,
  ROW_COUNT,
  widthOf,
} from '../../language/cell/area.ts';
import { displayText } from '../../document/contents/display.ts';
import { kindOfFormat, writeEntry } from '../../document/edits/entry.ts';
import { type Format, NO_FORMAT } from '../../document/features/formats/format.ts';
import { usedHeight, usedWidth } from '../../engine/formulas/cell-range.ts';
import { Held } from '../../engine/formulas/formula.ts';
import { Written } from '../../engine/formulas/shape.ts';
import { Spill } from '../../engine/calculation/spill.ts';
import type { Model } from '../../engine/model.ts';
import {
  cellTargetOf,
  placeOf,
  type SheetRegion,
  type Target,
  targetOf,
} from '../../document/contents/refs.ts';
import { escapeText } from '../../document/contents/saved-content.ts';
import { isSignedFormula } from '../../document/edits/signed-formula.ts';
import type { Place } from '../../engine/cells/cell-store.ts';
import { contentAt } from '../../engine/cells/cells.ts';
import { CHUNK_MASK } from '../../engine/cells/chunk.ts';

/** The value of a cell; of a range, or a name for one, the array of its values. */
export function valueOf(model: Model, ref: string): Value {
  const name = model.names.exact(ref);
  if (name && name.range === undefined) return model.names.valueAt(name.row, 0);
  const target = rangeTargetOf(model, ref);
  if ('store' in target && !isSingleCell(target.area)) {
    const rows = rowsIn(model, target);
    return rows[0].length === 1 ? rows.map(([value]) => value) : rows;
  }
  const place = placeOf(model, target);
  if (place) return place.store.valueAt(place.row, place.column);
  const isGone = 'entry' in target && target.entry !== undefined;
  return isGone ? new CellError('#REF!', `The cells of \`${ref}\` are gone.`, { origin: ref }) : null;
}

export function rowsOf(model: Model, range: string): readonly Value[] {
  const target = rangeTargetOf(model, range);
  if ('store' in target) return rowsIn(model, target);
  const value = valueOf(model, range);
  return isList(value) ? value.map((row) => (isList(row) ? row : [row])) : [[value]];
}

/** Also takes `B2#`, so values must be up to date. */
function rangeTargetOf(model: Model, range: string): Target {
  if (typeof range !== 'string' || !range.endsWith('#') || model.names.exact(range))
    return targetOf(model, range);
  const anchor = cellTargetOf(model, range.slice(0, -1));
  return 'store' in anchor
    ? { store: anchor.store, area: spillAt(placeOf(model, anchor)!) ?? anchor.area }
    : anchor;
}

/** Whole columns and rows, as far as they are used. */
export function trimmed(region: SheetRegion): Area {
  const { area } = region;
  const height = heightOf(area) === ROW_COUNT ? usedHeight([region]) : heightOf(area);
  return areaAt(
    area.top,
    area.left,
    height,
    widthOf(area) === COLUMN_COUNT ? usedWidth([region]) : widthOf(area),
  );
}

function rowsIn(model: Model, region: SheetRegion): Value[][] {
  const area = trimmed(region);
  requireManageable(model, area);
  const rows: Value[][] = [];
  for (let row = area.top; row <= area.bottom; row++) {
    const cells: Value[] = [];
    for (let column = area.left; column <= area.right; column++)
      cells.push(region.store.valueAt(row, column));
    rows.push(cells);
  }
  return rows;
}

export function requireManageable({ limits }: Model, area: Area, share = 1): void {
  const cells = heightOf(area) * widthOf(area) * share;
  if (cells > limits.size * 4)
    throw new RangeError(`${Math.round(cells)} cells are too many at once (four times limits.size).`);
}

export function spillAt({ store, row, column }: Place): Spill | undefined {
  const formula = store.formulaAt(row, column);
  const spill =
    formula instanceof Spill ? formula : store.chunkAt(row, column)?.traces?.get(row & CHUNK_MASK)?.spill;
  return spill?.status === 'placed' ? spill : undefined;
}

/** What `set` would take to restore a cell. */
export function contentOf(model: Model, ref: string): Value {
  const target = targetOf(model, ref);
  if ('store' in target && !isSingleCell(target.area)) return `=${target.store.rangeOf(target.area)}`;
  const place = placeOf(model, target);
  const content = place ? contentAt(place) : null;
  if (content instanceof Written) return content.template.textAt(place!.row, place!.column);
  if (content instanceof Held) return content.value;
  return typeof content === 'string' ? escapeText(content) : content;
}

/** The format of a cell, or of the first in a range. */
export function formatOf(target: Target): Format {
  if ('store' in target) return target.store.formats.get(target.area.top, target.area.left);
  return target.entry?.format ?? NO_FORMAT;
}

export function textOf(model: Model, ref: string): string {
  return displayText(valueOf(model, ref), formatOf(rangeTargetOf(model, ref)).number, model.settings);
}

export function editTextOf(model: Model, ref: string): string {
  const content = contentOf(model, ref);
  if (typeof content === 'object')
    return isList(content) ? `=${literalOf(content)}` : displayText(content, undefined, model.settings);
  const target = targetOf(model, ref);
  const constant = contentAt(placeOf(model, target)!);
  const isConstant = typeof constant !== 'object' && !('store' in target && !isSingleCell(target.area));
  if (!isConstant) return String(content);
  const code = formatOf(target).number;
  const needsQuote =
    typeof constant === 'string' && isSignedFormula(model, constant) && kindOfFormat(code) !== 'text';
  return needsQuote ? `'${constant}` : writeEntry(constant, code, model.settings);
}

function literalOf(value: Value): string {
  if (isList(value)) return `[${value.map(literalOf).join(', ')}]`;
  if (typeof value === 'string' || value === null) return `"${(value ?? '').replaceAll('"', '""')}"`;
  return typeof value === 'object' && !(value instanceof CellError) ? '#VALUE!' : String(value);
}
