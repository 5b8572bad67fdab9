import { printArea } from '../../../src/language/cell/index.ts';
import type { Position } from '../../shared/selection.ts';
import { shortTotal } from '../../shared/short-total.ts';
import { phrase, t } from '../../words/t.ts';
import type { FlagSource } from './flag.ts';
import { mendingActions } from './mending.ts';

/** A total that stops short of numbers in line with those that it adds up. */
export const shortTotalFlag: FlagSource = (context, cell) => {
  const { reading } = context;
  const short = reading.cell(cell.row, cell.column).kind === 'number' && shortTotal(reading, cell);
  if (!short) return undefined;
  const omitted = printArea(short.omitted);
  const mendAt = (each: Position): (() => void) | undefined => {
    const total = shortTotal(reading, each);
    return total && (() => reading.book.set(total.ref, total.formula));
  };
  return {
    tone: 'warning',
    title: t(context, 'This total leaves out {range}', { range: omitted }),
    message: t(context, 'Its range stops short at {range}.', { range: printArea(short.range) }),
    actions: () =>
      mendingActions(context, cell, {
        label: t(context, 'Include {range}', { range: omitted }),
        inSelection: phrase('Mend all in the selection'),
        inColumn: phrase('Mend all in column {column}'),
        mendAt,
      }),
  };
};
