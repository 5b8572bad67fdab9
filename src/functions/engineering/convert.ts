import { defineStrict } from '../math/domain.ts';
import { fail } from '../runtime/cell-error.ts';
import { describe } from '../runtime/coerce.ts';
import { number, text } from '../runtime/params.ts';
import {
  binaryPrefixes,
  DECIMAL_PREFIXES,
  definitionsWithout,
  FREEZING,
} from '../../language/units/definitions.ts';

interface Unit {
  kind: string;
  size: number;
  /** The reading that all units of the kind agree on; not 0 only for temperatures. */
  origin: number;
}

const UNITS = definitionsWithout('+');
const PREFIXES = [['', 1] as const, ...DECIMAL_PREFIXES, ['e', 10] as const];

function findUnit(name: string): Unit {
  for (const [prefix, factor] of /(?:bit|byte)$/.test(name)
    ? [...PREFIXES, ...binaryPrefixes('ki')]
    : PREFIXES) {
    const stem = name.slice(prefix.length);
    const unit = name.startsWith(prefix) ? UNITS.get(stem) : undefined;
    if (!unit || (prefix && !unit.takesPrefix)) continue;
    const scale = factor ** Number(/[23]$/.exec(name) ?? 1);
    return { kind: unit.kind, size: unit.size * scale, origin: (FREEZING[stem] ?? 0) / scale };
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
      if (from.kind !== to.kind) fail('#N/A', `A unit of ${from.kind} is no unit of ${to.kind}.`);
      return source === target ? value : ((value - from.origin) * from.size) / to.size + to.origin;
    },
  }),
];
