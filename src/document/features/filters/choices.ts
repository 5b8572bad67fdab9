import type { Value } from '../../../functions/runtime/value.ts';
import { kindOfFormat } from '../../../text/index.ts';
import { displayText } from '../../contents/display.ts';
import { formatsOf } from '../formats/formats.ts';
import type { FilterValue } from './condition.ts';
import { type FilteredColumn, type RowTest, shownIn } from './row-test.ts';
import { commonScale } from '../../../functions/runtime/quantity-operators.ts';

/** One of the different values in a column. */
export interface Choice {
  /** As a list of values has it. */
  readonly value: FilterValue;
  /** As its first cell shows it. */
  readonly text: string;
  readonly isDate: boolean;
  /** Of a number or a quantity, on one scale with the others. */
  readonly size: number | undefined;
  readonly row: number;
  count: number;
}

/** The values in the rows that pass a test, in the order met. Texts that differ only in case count as one. */
export function choicesIn(cells: FilteredColumn, passes: RowTest): Choice[] {
  const { engine, sheet, column, first, last } = cells;
  const choices = new Map<Value, Choice>();
  const sizeOf = commonScale();
  const show = (value: Value, code?: string): string => displayText(value, code, engine.settings);
  for (let row = first; row <= last; row++) {
    if (!passes(row)) continue;
    const held = shownIn(cells, row) ?? '';
    const value = typeof held === 'object' ? show(held, formatsOf(sheet).get(row, column).number) : held;
    const key = typeof value === 'string' ? value.toLowerCase() : value;
    const known = choices.get(key);
    if (known) known.count++;
    else {
      const code = typeof value === 'number' ? formatsOf(sheet).get(row, column).number : undefined;
      const isDate = kindOfFormat(code) === 'date';
      choices.set(key, {
        value: value === '' ? null : value,
        text: show(value, code),
        isDate,
        size: sizeOf(held),
        row,
        count: 1,
      });
    }
  }
  return [...choices.values()];
}
