import type { Value } from '../../functions/runtime/value.ts';
import { offsetReference, printReference } from '../../language/cell/reference.ts';
import type { Linker } from './linker.ts';
import type { Frame } from './producer.ts';

type Cell = Pick<Frame, 'row' | 'column' | 'numbers'>;

const bits = new DataView(new ArrayBuffer(8));

/**
 * A formula that cannot be calculated here, such as one that calls an add-in, gives the result that its file held
 * for as long as its inputs have the values that they had there. A result is found by the formula's outline and a
 * hash of those values, so it needs no care when cells move.
 */
export function savedResultReader(linker: Linker): ((cell: Cell) => Value | undefined) | undefined {
  const { source, home, inputs, environment } = linker;
  const { savedResults } = environment.directory;
  if (!savedResults) return undefined;
  const gaps = source.occurrences.filter((word) => word.kind === 'reference' || linker.inputOf(word));
  let outline = source.text;
  for (const { start, end } of [...gaps, ...source.numbers].sort((a, b) => b.start - a.start))
    outline = `${outline.slice(0, start + 1)}_${outline.slice(end + 1)}`;
  const find = savedResults(outline);
  if (!find) return undefined;

  return ({ row, column, numbers }) => {
    let hash = 0;
    const mix = (part: number): void => {
      hash = Math.imul(hash ^ part, 0x5bd1e995);
      hash ^= hash >>> 15;
    };
    const add = (value: unknown): void => {
      if (typeof value !== 'number') for (const letter of `"${value}`) mix(letter.codePointAt(0)!);
      else {
        bits.setFloat64(0, value + 0);
        mix(bits.getInt32(0));
        // The last bits of a calculated number differ between browsers.
        mix(bits.getInt32(4) >>> 8);
      }
    };
    numbers.forEach(add);
    for (const gap of gaps) {
      if (gap.kind === 'reference' && !linker.inputOf(gap))
        add(printReference(offsetReference(gap.reference, row - home.row, column - home.column)));
    }
    for (const input of inputs) {
      const [{ store }, area] = [input, input.at(row, column)];
      if (store.hasPending(area)) environment.evaluation.miss(store, area);
      add(',');
      store.someCell(area, (top, left) => {
        mix((top - area.top) * 16_411 + left - area.left + 1);
        add(store.valueAt(top, left));
      });
    }
    return find(`${hash >>> 0}`, `${home.store.name}!${row},${column}`);
  };
}
