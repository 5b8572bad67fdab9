import { Lambda } from '../../functions/runtime/value.ts';
import { type Area, areaAt, heightOf, isSingleCell, widthOf } from '../../language/cell/area.ts';
import type { Change } from '../change.ts';
import { FEATURES } from '../features/index.ts';
import { mergesOf } from '../features/merges/merges.ts';
import { Formula } from '../../engine/formulas/shape.ts';
import type { Engine } from '../../engine/engine.ts';
import { requireManageable } from '../contents/regions.ts';
import type { SheetRegion } from '../contents/refs.ts';
import { saveValue } from '../contents/saved-content.ts';
import type { Place } from '../../engine/cells/cell-store.ts';
import { contentAt } from '../../engine/calculation/contents.ts';
import { requireOnSheet, textIfUnshareable } from '../changes/cells.ts';
import { type Clearable, clearing, requireChoice } from './content-edits.ts';
import { StripWriter } from '../contents/strip-writer.ts';
import { tableAt } from '../../engine/cells/table-layout.ts';
import { parseSource } from '../../engine/formulas/source.ts';
import { wordsIn } from '../../engine/formulas/table-words.ts';
import { withoutOwnWords } from '../features/tables/formula-edits.ts';
import { offsetFormula } from '../rewriting/respell.ts';
import { sourceAt } from '../rewriting/rewrites.ts';
import { copyingNotes } from '../features/notes/notes.ts';

export type Copyable = Clearable | 'values';

/** Values must be up to date if they are what is copied. */
export function copying(engine: Engine, from: SheetRegion, to: SheetRegion, what: Copyable): Change[] {
  requireChoice(what, ['all', 'contents', 'values', 'formats']);
  const [height, width] = [heightOf(from.area), widthOf(from.area)];
  const down = Math.max(1, Math.floor(heightOf(to.area) / height));
  const across = Math.max(1, Math.floor(widthOf(to.area) / width));
  const target = { store: to.store, area: areaAt(to.area.top, to.area.left, height * down, width * across) };
  requireOnSheet(target.area);
  const formats =
    what === 'all' || what === 'formats' ? copyingFormats(engine, from, target, target.area) : [];
  if (what === 'formats') return formats;

  const columns = new Map<number, number[]>();
  let count = 0;
  from.store.someCell(from.area, (row, column) => {
    if (!columns.has(column)) columns.set(column, []);
    columns.get(column)!.push(row);
    count++;
  });
  requireManageable(engine, target.area, count / (height * width));

  // Merges that the copy does not replace must not hide what it writes.
  const staying = what === 'all' ? undefined : mergesOf(to.store);
  const writer = new StripWriter();
  const copyColumn = (column: number, rows: number[], toColumn: number): void => {
    for (
      let shift = target.area.top - from.area.top;
      shift + from.area.top <= target.area.bottom;
      shift += height
    ) {
      for (const row of rows) {
        const merge = staying?.covering(row + shift, toColumn);
        if (merge && isSingleCell(from.area)) continue;
        if (merge)
          throw new Error(
            `Cannot paste into part of the merged cell ${to.store.rangeOf(merge)}. Unmerge it first.`,
          );
        const value = what === 'values' ? from.store.valueAt(row, column) : undefined;
        // A function has no form but its formula.
        if (value !== undefined && !(value instanceof Lambda))
          writer.addSaved(row + shift, toColumn, saveValue(value));
        else
          copyCell(
            engine,
            writer,
            { store: from.store, row, column },
            { store: to.store, row: row + shift, column: toColumn },
            from.area,
          );
      }
    }
  };
  for (let left = target.area.left; left <= target.area.right; left += width) {
    for (const [column, rows] of columns) copyColumn(column, rows, left + column - from.area.left);
  }
  return [
    ...clearing(engine, target, 'contents'),
    ...writer.changes(to.store.name),
    ...formats,
    ...(what === 'all' ? copyingNotes(from, target) : []),
  ];
}

/** `taken` is all that is copied. A fill has none, since a table grows over what is filled from it. */
export function copyCell(engine: Engine, writer: StripWriter, from: Place, to: Place, taken?: Area): void {
  const content = contentAt(from);
  const table = content instanceof Formula ? content.base.table : undefined;
  if (taken && table && table !== tableAt(to)) {
    const { vocabulary, limits } = engine;
    const text = withoutOwnWords(engine, sourceAt(engine, content as Formula, from), from, taken);
    const source = parseSource(text, wordsIn(undefined, vocabulary), limits);
    return writer.addSaved(
      to.row,
      to.column,
      offsetFormula(source, vocabulary, to.row - from.row, to.column - from.column),
    );
  }
  const text = content instanceof Formula && textIfUnshareable(engine, content, from, to);
  if (text) writer.addSaved(to.row, to.column, text);
  else writer.add(to.row, to.column, content);
}

/** Repeats the formats of `from`, and what goes with them, over `to`, in tiles that line up with the top-left corner of `origin`. */
export function copyingFormats(engine: Engine, from: SheetRegion, to: SheetRegion, origin: Area): Change[] {
  return FEATURES.flatMap(({ copy }) => copy?.(engine, from, to, origin) ?? []);
}
