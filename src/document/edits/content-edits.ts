import { areaAt, heightOf, isSingleCell, widthOf } from '../../language/cell/area.ts';
import type { Change } from '../change.ts';
import type { SavedContent, Strip } from '../changes/core-change.ts';
import { kindOfFormat } from '../../text/index.ts';
import { overrides, readEntry } from './entry.ts';
import { type FormatPatch, NO_FORMAT, patchFormat } from '../features/formats/format.ts';
import { isFormula } from '../../engine/formulas/source.ts';
import type { Engine } from '../../engine/engine.ts';
import { formatOf, formatsOf } from '../features/formats/formats.ts';
import { FEATURES } from '../features/index.ts';
import {
  cellTargetOf,
  placeOf,
  placeOfName,
  regionOf,
  type SheetRegion,
  type Target,
  targetOf,
} from '../contents/refs.ts';
import { escapeText, saveContent, saveGiven } from '../contents/saved-content.ts';
import { isSignedFormula } from './signed-formula.ts';
import { contentAt } from '../../engine/calculation/contents.ts';
import { requireOnSheet } from '../changes/cells.ts';
import { forEachContent, StripWriter } from '../contents/strip-writer.ts';
import { unitIn } from '../../functions/runtime/quantity-operators.ts';
import { unitOfCode } from '../../functions/runtime/quantity-text.ts';
import { Formula } from '../../engine/formulas/shape.ts';
import { links } from '../features/notes/notes.ts';

// Each function turns one of the workbook's edits into changes, without applying them.

export type Clearable = 'contents' | 'formats' | 'all';

export function setting(engine: Engine, ref: string, given: unknown): Change[] {
  const target = targetOf(engine, ref);
  if ('store' in target && !isSingleCell(target.area)) return settingRange(engine, ref, target, given);
  refusePath(engine, ref, target);
  const changes = writing(engine, target, saveGiven(engine, given));
  if (!(given instanceof Date) || kindOfFormat(formatOf(target).number) === 'date') return changes;
  const hasTime = given.getHours() + given.getMinutes() + given.getSeconds() > 0;
  return [...changes, ...formatting(target, { number: hasTime ? 'yyyy-mm-dd hh:mm' : 'yyyy-mm-dd' })];
}

/** The content for which `set` stores this very value, so that no text in it is taken for a formula. */
export function asContent(engine: Engine, ref: string, value: unknown): unknown {
  const target = targetOf(engine, ref);
  const isSpread = 'store' in target && !isSingleCell(target.area);
  const escape = (item: unknown, depth: number): unknown => {
    if (typeof item === 'string') return escapeText(item);
    return depth > 0 && Array.isArray(item) ? item.map((each) => escape(each, depth - 1)) : item;
  };
  return escape(value, isSpread ? 2 : 0);
}

/** `lines[0].qty` or `order.qty` reads as part of a value, so it becomes a name only in backticks. */
function refusePath(engine: Engine, ref: string, target: Target): void {
  if (!('name' in target) || target.entry) return;
  const [, head, path] = /^([\p{L}_][\p{L}\p{N}_]*)((?:\.[\p{L}\p{N}_]+|\[[^\]]+\])+)$/u.exec(ref) ?? [];
  if (!head) return;
  const whole = engine.names.find(head);
  const content = (whole && contentAt(placeOfName(engine, whole))) ?? 0;
  // Beside a formula named `tax`, `tax.rate` is an ordinary name.
  const holdsParts = typeof content === 'object' && !(content instanceof Formula);
  if (holdsParts || /\[\d+\]/.test(path))
    throw new TypeError(
      `"${ref}" reads as a part of "${head}". Set the whole of "${head}", or put a new name in backticks.`,
    );
}

/** A name for several cells takes an array of their size. */
function settingRange(engine: Engine, ref: string, region: SheetRegion, given: unknown): Change[] {
  if (given === null) return clearing(engine, region, 'contents');
  const [height, width] = [heightOf(region.area), widthOf(region.area)];
  const items: unknown[] = Array.isArray(given) ? given : [];
  const isFlat = !items.some(Array.isArray);
  const rows = isFlat && height === 1 ? [items] : items.map((row) => (Array.isArray(row) ? row : [row]));
  if (rows.length !== height || rows.some((row) => row.length !== width)) {
    throw new TypeError(
      `"${ref}" is ${height} by ${width} cells. Give an array of that size, or use setRange.`,
    );
  }
  return settingRows(engine, ref, rows);
}

function writing(engine: Engine, target: Target, content: SavedContent): Change[] {
  const place = placeOf(engine, target);
  if (place && saveContent(contentAt(place), place.row, place.column) === content) return [];
  if ('name' in target) return [{ type: 'name', name: target.name, content }];
  const { top: row, left: column } = target.area;
  return [{ type: 'cells', sheet: target.store.name, strips: [{ column, row, cells: [content] }] }];
}

export function entering(engine: Engine, ref: string, text: string): Change[] {
  if (typeof text !== 'string')
    throw new TypeError(`enter takes text, not ${typeof text}. Use set for values.`);
  const target = cellTargetOf(engine, ref);
  refusePath(engine, ref, target);
  const existing = formatOf(target).number;
  const isLiteral = text !== '' && !isFormula(text) && kindOfFormat(existing) === 'text';
  const { content, format } = isLiteral
    ? { content: text, format: undefined }
    : readEntry(text, engine.settings, unitAt(engine, target));
  const isSigned = !isLiteral && content === text && isSignedFormula(engine, text);
  const changes = writing(engine, target, isSigned ? `=${text}` : saveGiven(engine, content));
  return format && overrides(format, existing)
    ? [...changes, ...formatting(target, { number: format })]
    : changes;
}

/** Whether a constant is typed over a formula, whose result must then be up to date for its unit to be kept. */
export function replacesFormula(engine: Engine, ref: string, text: string): boolean {
  const place = /^[^=]*\d/.test(text) && placeOf(engine, cellTargetOf(engine, ref));
  return !!place && contentAt(place) instanceof Formula;
}

/** The unit that a cell shows, or else that of its value. */
export function unitAt(engine: Engine, target: Target): string | undefined {
  const { unit, number } = formatOf(target);
  const place = placeOf(engine, target);
  const held = place && unitIn(place.store.valueAt(place.row, place.column));
  return unit ?? (held && (unitOfCode(number) ?? held).name);
}

/** Rows may differ in length; cells beyond a short row are left as they are. */
export function settingRows(
  engine: Engine,
  topLeft: string,
  rows: readonly (readonly unknown[])[],
): Change[] {
  const { store, area } = regionOf(engine, topLeft);
  if (!Array.isArray(rows) || !rows.every(Array.isArray))
    throw new TypeError('setRange takes an array of rows, each an array.');
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  if (width === 0) return [];
  requireOnSheet(areaAt(area.top, area.left, rows.length, width));
  // Row by row, as they lie in memory.
  const writers = Array.from({ length: width }, () => new StripWriter());
  const dates: Change[] = [];
  for (let row = 0; row < rows.length; row++) {
    const cells = rows[row] ?? [];
    for (let column = 0; column < cells.length; column++) {
      const given: unknown = cells[column];
      if (typeof given === 'object' && given instanceof Date)
        dates.push(...setting(engine, store.refOf(area.top + row, area.left + column), given));
      else writers[column].addSaved(area.top + row, area.left + column, saveGiven(engine, given));
    }
  }
  const strips = writers.flatMap((writer) => writer.strips);
  return strips.length > 0 ? [{ type: 'cells', sheet: store.name, strips }, ...dates] : dates;
}

export function formatting(target: Target, patch: FormatPatch): Change[] {
  if ('name' in target)
    return [{ type: 'name', name: target.name, format: patchFormat(formatOf(target), patch) }];
  const { store, area } = target;
  const blocks = formatsOf(store)
    .blocks(area)
    .map((block) => ({ ...block, format: patchFormat(block.format, patch) }));
  return [{ type: 'formats', sheet: store.name, blocks }];
}

export function clearing(engine: Engine, target: Target, what: Clearable): Change[] {
  requireChoice(what, ['contents', 'formats', 'all']);
  const [contents, formats] = [what !== 'formats', what !== 'contents'];
  if ('name' in target) {
    if (!target.entry) return [];
    return [
      {
        type: 'name',
        name: target.name,
        ...(contents && { content: null }),
        ...(formats && { format: NO_FORMAT }),
      },
    ];
  }
  const strips = contents ? blanksOver(target) : [];
  const changes: Change[] = strips.length > 0 ? [{ type: 'cells', sheet: target.store.name, strips }] : [];
  return formats
    ? [
        ...changes,
        ...FEATURES.flatMap(({ clear }) => clear?.(engine, target, contents ? 'all' : 'formats') ?? []),
      ]
    : [...changes, ...links.clearing(target)];
}

function blanksOver({ store, area }: SheetRegion): Strip[] {
  const writer = new StripWriter();
  forEachContent(store, area, (row, column) => writer.addSaved(row, column, null));
  return writer.strips;
}

export function requireObject(given: unknown, wanted: string): void {
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    throw new TypeError(`Expected ${wanted}, not ${JSON.stringify(given)}.`);
}

export function requireChoice(given: string, choices: readonly string[]): void {
  if (!choices.includes(given)) throw new TypeError(`Expected one of ${choices.join(', ')}, not "${given}".`);
}
