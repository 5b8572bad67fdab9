import { defineStrict } from '../math/domain.ts';
import { fail } from '../runtime/cell-error.ts';
import { describe } from '../runtime/coerce.ts';
import { number, text } from '../runtime/params.ts';
import { FREEZING, QUANTITIES } from './units.ts';

interface Unit {
  quantity: string;
  size: number;
  /** The reading that all units of the quantity agree on; not 0 only for temperatures. */
  origin: number;
  takesPrefix: boolean;
}

const UNITS = new Map<string, Unit>();
for (const [quantity, sizes] of Object.entries(QUANTITIES)) {
  for (const [spellings, size] of Object.entries(sizes)) {
    for (const spelling of spellings.split(' ')) {
      const name = spelling.replace('*', '');
      UNITS.set(name, { quantity, size, origin: FREEZING[name] ?? 0, takesPrefix: name !== spelling });
    }
  }
}

const DECIMAL_PREFIXES: [string, number][] = [
  ...[...'kMGTPEZY'].map((prefix, i): [string, number] => [prefix, Number(`1e${3 * (i + 1)}`)]),
  ...[...'munpfazy'].map((prefix, i): [string, number] => [prefix, Number(`1e-${3 * (i + 1)}`)]),
  ...Object.entries({ h: 100, da: 10, e: 10, d: 0.1, c: 0.01 }),
];
const BINARY_PREFIXES = [...'kMGTPEZY'].map((prefix, i): [string, number] => [`${prefix}i`, 1024 ** (i + 1)]);

function findUnit(name: string): Unit {
  const plain = UNITS.get(name);
  if (plain) return plain;
  for (const [prefix, factor] of /(?:bit|byte)$/.test(name)
    ? [...BINARY_PREFIXES, ...DECIMAL_PREFIXES]
    : DECIMAL_PREFIXES) {
    const unit = name.startsWith(prefix) ? UNITS.get(name.slice(prefix.length)) : undefined;
    if (!unit?.takesPrefix) continue;
    const scale = factor ** Number(/[23]$/.exec(name) ?? 1);
    return { ...unit, size: unit.size * scale, origin: unit.origin / scale };
  }
  return fail('#N/A', `Expected a unit, but got ${describe(name)}.`);
}

export const convert = [
  /**
   * CONVERT: Converts a measure from one unit to another. Metric units take prefixes.
   * @example CONVERT(2, "mi", "km") → 3.218688
   */
  defineStrict({
    name: 'CONVERT',
    params: [number('value'), text('from'), text('to')],
    run: (value, source, target) => {
      const [from, to] = [source, target].map(findUnit);
      if (from.quantity !== to.quantity)
        fail('#N/A', `A unit of ${from.quantity} is no unit of ${to.quantity}.`);
      return source === target ? value : ((value - from.origin) * from.size) / to.size + to.origin;
    },
  }),
];
