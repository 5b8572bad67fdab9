import { type CellValue, Quantity } from '../../src/index.ts';
import { codeWithUnit, unitOfCode, valueIn } from '../../src/document/index.ts';
import { type Speaker, t } from '../words/t.ts';

interface Plotted {
  readonly cells: readonly CellValue[];
  readonly format?: string;
}

/**
 * The lists of one axis with their quantities as numbers of one unit, which their formats then name. Lists that
 * measure different things cannot share an axis, and give a sentence that says so.
 */
export function onOneScale<T extends Plotted>(lists: readonly T[], speaker: Speaker): T[] | string {
  const first = lists.flatMap(({ cells }) => cells.find((cell) => cell instanceof Quantity) ?? [])[0];
  if (!first) return [...lists];
  const unit = unitOfCode(lists[0].format) ?? first.measure;
  const numberOf = (cell: CellValue): CellValue | undefined =>
    cell instanceof Quantity ? valueIn(cell, unit) : cell;
  const stray = lists.flatMap(({ cells }) => cells).find((cell) => numberOf(cell) === undefined);
  if (stray)
    return t(speaker, '{value} cannot be drawn on an axis in {unit}.', {
      value: String(stray),
      unit: unit.symbol,
    });
  return lists.map((list) => ({
    ...list,
    cells: list.cells.map(numberOf),
    format: codeWithUnit(list.format, unit),
  }));
}
