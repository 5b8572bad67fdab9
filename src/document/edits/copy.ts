import { Lambda } from '../../functions/runtime/value.ts';
import { type Area, areaAt, heightOf, intersection, translate, widthOf } from '../../language/cell/area.ts';
import type { Change, FormatBlock } from '../changes/core-change.ts';
import { Written } from '../../engine/formulas/shape.ts';
import type { Model } from '../../engine/model.ts';
import { requireManageable } from '../../workbook/reads/values.ts';
import type { SheetRegion } from '../contents/refs.ts';
import { saveValue } from '../contents/saved-content.ts';
import type { Place } from '../../engine/cells/cell-store.ts';
import { contentAt } from '../../engine/cells/cells.ts';
import { requireOnSheet, textIfUnshareable } from '../changes/cells.ts';
import { type Clearable, clearing, requireChoice } from './content-edits.ts';
import { StripWriter } from '../contents/strip-writer.ts';

export type Copyable = Clearable | 'values';

/** Values must be up to date if they are what is copied. */
export function copying(model: Model, from: SheetRegion, to: SheetRegion, what: Copyable): Change[] {
  requireChoice(what, ['all', 'contents', 'values', 'formats']);
  const [height, width] = [heightOf(from.area), widthOf(from.area)];
  const down = Math.max(1, Math.floor(heightOf(to.area) / height));
  const across = Math.max(1, Math.floor(widthOf(to.area) / width));
  const target = { store: to.store, area: areaAt(to.area.top, to.area.left, height * down, width * across) };
  requireOnSheet(target.area);
  const formats = what === 'all' || what === 'formats' ? [tiledFormats(from, target, target.area)] : [];
  if (what === 'formats') return formats;

  const columns = new Map<number, number[]>();
  let count = 0;
  from.store.someCell(from.area, (row, column) => {
    if (!columns.has(column)) columns.set(column, []);
    columns.get(column)!.push(row);
    count++;
  });
  requireManageable(model, target.area, count / (height * width));

  const writer = new StripWriter();
  const copyColumn = (column: number, rows: number[], toColumn: number): void => {
    for (
      let shift = target.area.top - from.area.top;
      shift + from.area.top <= target.area.bottom;
      shift += height
    ) {
      for (const row of rows) {
        const value = what === 'values' ? from.store.valueAt(row, column) : undefined;
        // A function has no form but its formula.
        if (value !== undefined && !(value instanceof Lambda))
          writer.addSaved(row + shift, toColumn, saveValue(value));
        else
          copyCell(
            model,
            writer,
            { store: from.store, row, column },
            { store: to.store, row: row + shift, column: toColumn },
          );
      }
    }
  };
  for (let left = target.area.left; left <= target.area.right; left += width) {
    for (const [column, rows] of columns) copyColumn(column, rows, left + column - from.area.left);
  }
  return [...clearing(target, 'contents'), ...writer.changes(to.store.name), ...formats];
}

export function copyCell(model: Model, writer: StripWriter, from: Place, to: Place): void {
  const content = contentAt(from);
  const text = content instanceof Written && textIfUnshareable(model, content, from, to);
  if (text) writer.addSaved(to.row, to.column, text);
  else writer.add(to.row, to.column, content);
}

/** Repeats the formats of `from` over `to`, in tiles that line up with the top-left corner of `origin`. */
export function tiledFormats(from: SheetRegion, to: SheetRegion, origin: Area): Change {
  const [height, width] = [heightOf(from.area), widthOf(from.area)];
  const starts = (first: number, last: number, anchor: number, step: number): number[] => {
    const start = anchor + Math.floor((first - anchor) / step) * step;
    return Array.from({ length: Math.floor((last - start) / step) + 1 }, (_, i) => start + i * step);
  };
  const blocks = from.store.formats.blocks(from.area).flatMap((block) => {
    // A block that spans its tile joins those of the next tiles, so one long block does for all.
    const [isTall, isWide] = [heightOf(block) === height, widthOf(block) === width];
    const inTile = translate(block, -from.area.top, -from.area.left);
    const size = [isTall ? heightOf(to.area) : heightOf(block), isWide ? widthOf(to.area) : widthOf(block)];
    const tops = isTall ? [to.area.top] : starts(to.area.top, to.area.bottom, origin.top, height);
    const lefts = isWide ? [to.area.left] : starts(to.area.left, to.area.right, origin.left, width);
    return lefts.flatMap((left) =>
      tops.flatMap((top): FormatBlock[] => {
        const area = intersection(areaAt(top + inTile.top, left + inTile.left, size[0], size[1]), to.area);
        return area ? [{ ...area, format: block.format }] : [];
      }),
    );
  });
  // Top to bottom, since bands are cheapest to add at the end.
  return { type: 'formats', sheet: to.store.name, blocks: blocks.sort((a, b) => a.top - b.top) };
}
