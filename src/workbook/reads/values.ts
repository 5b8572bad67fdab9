import { CellError } from '../../functions/runtime/cell-error.ts';
import { isList, type Value } from '../../functions/runtime/value.ts';
import { isSingleCell } from '../../language/cell/area.ts';
import { displayText } from '../../document/contents/display.ts';
import { kindOfFormat, writeEntry } from '../../document/edits/entry.ts';
import { formatOf } from '../../document/features/formats/formats.ts';
import { requireManageable, trimmed } from '../../document/contents/regions.ts';
import { Held } from '../../engine/formulas/formula.ts';
import { Written } from '../../engine/formulas/shape.ts';
import type { Model } from '../../engine/model.ts';
import {
  cellTargetOf,
  nameIn,
  placeOf,
  sheetNamed,
  type SheetRegion,
  type Target,
  targetOf,
} from '../../document/contents/refs.ts';
import { escapeText } from '../../document/contents/saved-content.ts';
import { isSignedFormula } from '../../document/edits/signed-formula.ts';
import { contentAt } from '../../engine/cells/cells.ts';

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
    ? { store: anchor.store, area: model.traces.spillAt(placeOf(model, anchor)!) ?? anchor.area }
    : anchor;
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

export function spillRangeOf(model: Model, ref: string): string | null {
  const target = cellTargetOf(model, ref);
  const spill = 'store' in target && model.traces.spillAt(placeOf(model, target)!);
  return spill ? target.store.rangeOf(spill) : null;
}

export function usedRangeOf(model: Model, sheet?: string): string | null {
  const store = sheetNamed(model, sheet);
  const area = store.usedArea();
  return area ? store.rangeOf(area) : null;
}

export function definitionOf(model: Model, name: string): string | null {
  const range = model.names.exact(nameIn(model, name))?.range;
  return range ? range.store.rangeOf(range.area) : null;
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
