import { CellError } from '../../../src/index.ts';
import { areaAt, sameArea } from '../../../src/language/cell/index.ts';
import { locate } from '../../shared/locate.ts';
import { retell, t } from '../../words/t.ts';
import type { FlagAction, FlagSource } from './flag.ts';

/** An error, with the way to where it arose if that is another cell, or a name that a names table can show. */
export const errorFlag: FlagSource = ({ reading, view, host, goTo }, { row, column }) => {
  const { value } = reading.cell(row, column);
  if (!(value instanceof CellError)) return undefined;
  const { code, message, origin } = value;
  const actions = (): FlagAction[] => {
    const place = origin ? locate(view.book, origin) : undefined;
    const isHere = place?.sheet === reading.sheet && sameArea(place.area, areaAt(row, column));
    if (!origin || isHere || !(place || view.names)) return [];
    return [
      {
        label: t(host, 'Go to {ref}', { ref: origin }),
        menuLabel: t(host, 'Go to the error in {ref}', { ref: origin }),
        run: () => goTo(origin),
      },
    ];
  };
  return { tone: 'error', title: code, message: retell(host, message), actions };
};
