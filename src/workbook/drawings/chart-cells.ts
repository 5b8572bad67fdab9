import type { Place } from '../../document/changes/kind.ts';
import { regionOf, sameSheet } from '../../document/contents/refs.ts';
import { redirect } from '../../document/rewriting/respell.ts';
import { parseSource } from '../../engine/formulas/source.ts';
import type { CellValue } from '../../engine/host/host-values.ts';
import { CellError } from '../../functions/runtime/cell-error.ts';
import { areaAt, heightOf, plainArea, widthOf } from '../../language/cell/area.ts';
import { parseReference, printArea } from '../../language/cell/reference.ts';
import { parseTableReference } from '../../language/cell/table-reference.ts';
import { PARTS } from '../parts.ts';
import { hiddenLines } from '../reads/hiding.ts';
import { tableCellsOf } from '../tables/table-words.ts';
import type { Workbook } from '../workbook.ts';
import { isAmount } from '../../functions/runtime/quantity-operators.ts';
import { inUnit } from '../../document/contents/in-unit.ts';

/** What one of a chart's formulas gives. */
export interface ChartList {
  readonly values: readonly CellValue[];
  /** The number format of its first number. */
  readonly format?: string;
  /** Its cells, if it is nothing but references. */
  readonly places?: readonly Place[];
  readonly error?: CellError;
}

/**
 * A formula's result as one list. Where it has several rows and several columns, as categories on two levels do, the
 * texts across its shorter side are joined. Observable.
 */
export function readChartList(book: Workbook, formula: string, showsHidden = false): ChartList {
  const places = placesOf(book, formula);
  if (!places) {
    const result = book.evaluate(formula);
    if (result instanceof CellError) return { values: [], error: result };
    const name = formula.slice(1).trim();
    const rows = (Array.isArray(result) ? result : [result]).map((row) => [row].flat() as CellValue[]);
    const values = (rows.length === 1 ? rows[0].map((value) => [value]) : rows).map(joined);
    return { values, format: book.has(name) ? book.format(name).number : undefined };
  }
  const values: CellValue[] = [];
  let format: string | undefined;
  let unit: string | undefined;
  for (const { sheet, area: whole } of places) {
    const used = parseReference(book.usedRange(sheet) ?? 'A1')!;
    const isDown = heightOf(whole) >= widthOf(whole);
    const [start, end] = isDown ? (['top', 'bottom'] as const) : (['left', 'right'] as const);
    // Only the last part may lose its empty end, or the points after it would shift.
    const isLast = whole === places.at(-1)!.area;
    const area = isLast
      ? { ...whole, [end]: Math.max(whole[start], Math.min(whole[end], used[end])) }
      : whole;
    const rows = book.getRange(printArea(area, sheet));
    const lines = isDown ? rows : rows[0].map((_, i) => rows.map((row) => row[i]));
    const hidden = hiddenLines(book, sheet, isDown ? 'rows' : 'columns');
    const beside = hiddenLines(book, sheet, isDown ? 'columns' : 'rows');
    if (!showsHidden && lines[0].every((_, i) => beside.has((isDown ? area.left : area.top) + i))) continue;
    let hasNumber = false;
    for (const [i, line] of lines.entries()) {
      if (!showsHidden && hidden.has(area[start] + i)) continue;
      values.push(joined(line));
      if (hasNumber || !isAmount(values.at(-1))) continue;
      hasNumber = true;
      const first = book.format(
        printArea(areaAt(area.top + (isDown ? i : 0), area.left + (isDown ? 0 : i)), sheet),
      );
      format ??= first.number;
      unit ??= first.unit;
    }
  }
  return { values: inUnit(values, unit) as CellValue[], format, places };
}

/** A stored formula with the name of `home` left out, or with `isStored` the reverse. Stored, no name means the first sheet. */
export function withHomeSheet(book: Workbook, formula: string, home: string, isStored: boolean): string {
  const { vocabulary, limits, sheets } = book[PARTS].engine;
  return redirect(parseSource(formula, vocabulary, limits), vocabulary, (area) => {
    const sheet = area.sheet ?? (isStored ? home : sheets[0].name);
    return { area, sheet: !isStored && sameSheet(sheet, home) ? undefined : sheet };
  });
}

function joined(line: readonly CellValue[]): CellValue {
  const filled = line.filter((value) => value !== null && value !== '');
  return filled.length > 1 ? filled.join(' ') : (filled[0] ?? null);
}

/** The cells of an address, a name, a part of a table or a spill, or of several in brackets. */
function placesOf(book: Workbook, formula: string): Place[] | undefined {
  const { engine, reactivity } = book[PARTS];
  reactivity.observeEdits();
  const text = formula.slice(1).trim();
  const refs = /^\((.*)\)$/.exec(text)?.[1].match(/(?:'[^']*'|[^,])+/g) ?? [text];
  try {
    return refs.map((written) => {
      const ref = written.trim();
      const selector = parseTableReference(ref, engine.vocabulary);
      const part = selector && tableCellsOf(book, '', { name: selector.table ?? ref, selector });
      if (part) return part;
      const { store, area } = regionOf(engine, ref.endsWith('#') ? book.spillRange(ref.slice(0, -1))! : ref);
      if (!engine.sheets.includes(store)) throw new RangeError(`${ref} is on no sheet.`);
      return { sheet: store.name, area: plainArea(area) };
    });
  } catch {
    // It is some other formula.
    return undefined;
  }
}
