import { type Conversion, differenceOf, scaling } from './conversion.ts';
import { BASE_UNITS } from './definitions.ts';
import { dimensionOf, snapped, type Term, type Unit, unitNamed, unitOf } from './unit.ts';
import { findWord } from './words.ts';

/** A unit for a product, and how the product of the bare values gets there. A plain number has no unit. */
export interface Choice {
  readonly unit: Unit | undefined;
  readonly conversion: Conversion;
  /** The smallest value to give in it, if not 1. */
  readonly least?: number;
}

/** The units in which people state each kind of result, smallest first; after the bar, the US customary ones. */
const LADDERS = [
  'nm um mm m km|in ft mi',
  'mm^2 m^2 km^2|in^2 ft^2',
  'mm^3 cm^3 m^3|in^3 ft^3',
  'mm^4 m^4|in^4',
  'mg g kg t|lb',
  'ns us ms s min h d',
  '1/s',
  'm/s|ft/s',
  'm/s^2|ft/s^2',
  'm^3/s|ft^3/s',
  'kg/s|lb/s',
  'kg/m|lb/ft',
  'kg/m^3|lb/ft^3',
  'N kN MN|lbf kip',
  'N/m kN/m|lbf/ft kip/ft',
  'N/m^3 kN/m^3|lbf/ft^3',
  'N*m^2 kN*m^2|lbf*in^2 kip*in^2',
  'Pa kPa MPa GPa|psi ksi',
  'mJ J kJ MJ GJ|ft*lbf BTU',
  'mW W kW MW GW|hp',
  'K',
  'uA mA A kA',
  'mV V kV',
  'mohm ohm kohm Mohm',
  'pF nF uF mF F',
  'uH mH H',
];
const MOMENTS = 'N*m kN*m|lbf*ft kip*ft';
const WATT_HOURS = 'Wh kWh MWh GWh';
const CUSTOMARY = /^(?:in|ft|f[oe]+t|yd|yard|mi$|mile|lb|pound|kip|[pk]si|slug|gal|btu|hp$)/i;
const [TIME, FORCE, PRESSURE, ENERGY] = ['0,0,1', '1,1,-2', '-1,1,-2', '2,1,-2'];

const measureOf = ([word]: Term): string => {
  const { powers } = findWord(word)!;
  return dimensionOf(powers) || 'angle';
};

/** Words that measure the same thing become the first of them. */
function merged(terms: readonly Term[]): Term[] {
  const byMeasure = new Map<string, Term>();
  for (const term of terms) {
    const [word, power] = byMeasure.get(measureOf(term)) ?? [term[0], 0];
    byMeasure.set(measureOf(term), [word, snapped(power + term[1])]);
  }
  return [...byMeasure.values()].filter(([, power]) => power !== 0);
}

function ladderFor(unit: Unit, isTurning: boolean): Unit[] | undefined {
  const { dimension, terms } = unit;
  const measures = terms.map(measureOf);
  let ladder = LADDERS.find((units) => unitNamed(units.split(/[ |]/)[0]).dimension === dimension);
  if (dimension === ENERGY) {
    if (isTurning || measures.includes(FORCE) || measures.includes(PRESSURE)) ladder = MOMENTS;
    else if (terms.some((term) => measureOf(term) === TIME && term[1] > 0 && findWord(term[0])!.size >= 3600))
      ladder = WATT_HOURS;
  }
  const [metric, customary = metric] = ladder?.split('|') ?? [];
  const isCustomary = terms.every((term) => CUSTOMARY.test(term[0]) || measureOf(term) === TIME);
  return (isCustomary ? customary : metric)?.split(' ').map(unitNamed);
}

/**
 * The units in which a product of these terms may be given, smallest first. It keeps the words that were written where
 * they read well, as `km/h` and `kN·m` do, and else takes the usual unit of its kind.
 */
export function choicesFor(terms: readonly Term[]): Choice[] {
  const whole = unitOf(terms);
  const [length, mass] = whole.powers;
  // A radius times an angle is a length, and a torque times a speed of rotation is a power.
  const dropsAngle = mass !== 0 || length > 0;
  const kept = unitOf(merged(terms).filter((term) => !dropsAngle || measureOf(term) !== 'angle'));
  const choose = (units: readonly Unit[]): Choice[] =>
    units.map((unit) => ({ unit: differenceOf(unit), conversion: scaling(whole.size / unit.size) }));
  if (kept.dimension === '' && kept.angle === 0)
    return [{ unit: undefined, conversion: scaling(whole.size) }];
  if (kept.dimension === '')
    return choose([unitOf(kept.terms.filter((term) => measureOf(term) === 'angle'))]);
  const isBroken = kept.terms.some(([, power]) => power % 1 !== 0) && kept.powers.every(Number.isInteger);
  const ladder = kept.angle === 0 ? ladderFor(kept, whole.angle !== 0) : undefined;
  if (!ladder) {
    const base = kept.powers
      .map((power, i): Term => [BASE_UNITS[i], power])
      .filter(([, power]) => power !== 0);
    return choose([isBroken ? unitOf(base) : kept]);
  }
  const usual = ladder[0].terms.map(measureOf);
  const readsWell =
    kept.terms.length === 1 ||
    (!ladder[0].name.endsWith('Wh') && kept.terms.every((term) => usual.includes(measureOf(term)))) ||
    kept.terms.map(measureOf).join() === `3,${TIME}`;
  // Nobody counts per millisecond.
  const isRapid = kept.dimension === '0,0,-1' && kept.size > 1 && kept.name.startsWith('1/');
  if (!readsWell || isBroken || isRapid) return choose(ladder);
  // A single word gives way to a smaller one only for a small part of it: 0.5 m, but 12 mm.
  const smaller = kept.name === kept.terms[0][0] ? ladder.filter(({ size }) => size < kept.size) : [];
  return [...choose(smaller), { ...choose([kept])[0], least: 0.1 }];
}

/** The largest unit of which there is at least one. */
export function chooseFor(value: number, choices: readonly Choice[]): Choice {
  let i = choices.length - 1;
  if (value === 0) return choices[choices[i].least ? i : i >> 1];
  for (; i > 0; i--) {
    const { conversion, least = 1 } = choices[i];
    if (Math.abs(value) * conversion.times >= least * conversion.over * (1 - 1e-12)) break;
  }
  return choices[i];
}
