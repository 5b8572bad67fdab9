import { BASE_UNITS, KINDS } from './definitions.ts';
import { findWord, symbolOf, unknownUnit } from './words.ts';

/** A word and its power. */
export type Term = readonly [word: string, power: number];

const RAISED_DIGITS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
export const WORD = String.raw`(?:[Δ∆]?°[CFR]?(?!\p{L})|[\p{L}∆℃℉][\p{L}\d_]*)`;
export const POWER = String.raw`(?:\^-?\d+(?:\.\d+)?(?:e[-+]\d+)?|⁻?[${RAISED_DIGITS}]+)?`;
const FACTOR = new RegExp(`([*·⋅/]?)(\\(?)(${WORD})(${POWER})(\\)?)`, 'guy');
/** Formulas can make any number of units, so the table of those that were met starts afresh at this size. */
const MOST_KNOWN = 2000;
const LONGEST_UNIT = 200;

const known = new Map<string, Unit>();

/** A product of powers of words, such as `kN/m^2`. */
export class Unit {
  /** False until the first unit is made, so that a program that has none never looks for one. */
  static isInUse = false;
  /** As it is typed and stored: `kN/m^2`. */
  readonly name: string;
  /** As it is printed: `kN/m²`. */
  readonly symbol: string;
  /** With compounds such as `kWh` written out. */
  readonly terms: readonly Term[];
  /** In SI units and radians. */
  readonly size: number;
  /** Of the base units. */
  readonly powers: readonly number[];
  /** The powers but for that of the angle. Only units that agree in it convert. */
  readonly dimension: string;
  /** A scale of temperature whose zero is arbitrary, or a step along one. The kelvin serves as both, and is neither. */
  readonly role: 'reading' | 'difference' | undefined;

  /** The words must be known. */
  constructor(written: readonly Term[]) {
    Unit.isInUse = true;
    this.name = spell(written, '*', ([word, power]) => (power === 1 ? word : `${word}^${power}`));
    this.symbol = spell(written, '·', ([word, power]) => symbolOf(word, word === this.name) + raised(power));
    this.terms = written.flatMap(([word, power]) => {
      const { product } = findWord(word)!;
      return product ? raise(unitNamed(product).terms, power) : [[word, power] as const];
    });
    const words = this.terms.map(([word, power]) => ({ ...findWord(word)!, power }));
    this.size = words.reduce(
      (total, { size, power }) => (power < 0 ? total / size ** -power : total * size ** power),
      1,
    );
    this.powers = BASE_UNITS.map((_, i) =>
      snapped(words.reduce((total, { powers, power }) => total + (powers[i] ?? 0) * power, 0)),
    );
    this.dimension = dimensionOf(this.powers);
    this.role = /^deg[CF]$/.test(this.name)
      ? 'reading'
      : /^delta.$/.test(this.name)
        ? 'difference'
        : undefined;
  }

  get angle(): number {
    return this.powers[8];
  }

  /** What it measures, in words: `a length`. */
  get kind(): string {
    const words = this.role === 'difference' ? 'temperature difference' : kindOf(this);
    if (!words) return this.terms.length > 0 ? `a quantity in ${this.symbol}` : 'a number';
    return `${/^[aeio]/.test(words) ? 'an' : 'a'} ${words}`;
  }
}

function kindOf({ powers, dimension, angle, terms }: Unit): string | undefined {
  if (dimension === '0,0,-1' && angle === 1) return 'speed of rotation';
  if (dimension === '2,1,-2' && terms.some(([word]) => dimensionOf(findWord(word)!.powers) === '1,1,-2'))
    return 'moment';
  return Object.keys(KINDS).find((kind) => powers.every((power, i) => power === (KINDS[kind][0][i] ?? 0)));
}

export function dimensionOf(powers: readonly number[]): string {
  const rounded = powers.slice(0, 8).map((power) => Number(power.toFixed(9)));
  return rounded.slice(0, rounded.findLastIndex(Boolean) + 1).join();
}

/** Three thirds are 1. */
export function snapped(power: number): number {
  return Math.abs(power - Math.round(power)) < 1e-9 ? Math.round(power) + 0 : power;
}

export function raise(terms: readonly Term[], exponent: number): Term[] {
  return terms.map(([word, power]) => [word, snapped(power * exponent)]);
}

function raised(power: number): string {
  if (!Number.isSafeInteger(power)) return `^${power}`;
  return power === 1 ? '' : String(power).replace(/\d/g, (digit) => RAISED_DIGITS[Number(digit)]);
}

function spell(terms: readonly Term[], times: string, write: (term: Term) => string): string {
  const [above, below] = [terms, raise(terms, -1)].map((side) =>
    side.filter(([, power]) => power > 0).map(write),
  );
  if (below.length === 0) return above.join(times);
  return `${above.join(times) || 1}/${below.length > 1 ? `(${below.join(times)})` : below[0]}`;
}

/** `mm4` is `mm^4`, unless the digit belongs to the word. */
export function termOf(written: string): Term | undefined {
  const whole = findWord(written);
  const stem = whole ?? (/[2-6]$/.test(written) ? findWord(written.slice(0, -1)) : undefined);
  return stem && [stem.name, whole ? 1 : Number(written.at(-1))];
}

/** The unit that a text spells, or else a sentence that says why it spells none. */
export function readUnit(text: string): Unit | string {
  const met = known.get(text);
  if (met) return met;
  const terms = readTerms(text);
  if (typeof terms === 'string') return terms;
  if (known.size >= MOST_KNOWN) known.clear();
  const unit = new Unit(terms);
  known.set(text, unit);
  return unit;
}

/** As on a data sheet, a raised dot binds more tightly than a stroke: `J/kg·K` is `J/(kg*K)`. */
function readTerms(text: string): Term[] | string {
  const body = text.length > LONGEST_UNIT ? '' : text.replace(/^1(?=\/)/, '');
  const terms: Term[] = [];
  let [side, isInside, length] = [1, false, 0];
  for (const [all, sign, open, word, power, close] of body.matchAll(FACTOR)) {
    const isJoined = length > 0 ? sign !== '' : sign === (body === text ? '' : '/');
    if (!isJoined || (isInside ? open || sign === '/' : close && !open)) break;
    const term = termOf(word);
    if (!term) return unknownUnit(word);
    if (!isInside && (sign === '/' || sign === '*')) side = sign === '/' ? -1 : 1;
    isInside = !close && (isInside || open !== '');
    const exponent = Number(power.normalize('NFKC').replace('^', '').replace('−', '-') || 1);
    terms.push([term[0], term[1] * exponent * side]);
    length += all.length;
  }
  const isWhole =
    length > 0 && length === body.length && !isInside && terms.every(([, power]) => power !== 0);
  return isWhole
    ? terms
    : `\`${text.slice(0, 40)}\` is not a unit. Write one as in \`kN/m^2\`, with no spaces.`;
}

/** Throws a TypeError if the text is no unit. */
export function unitNamed(text: string): Unit {
  const unit = readUnit(String(text));
  if (typeof unit === 'string') throw new TypeError(unit);
  return unit;
}

/** Equal terms give the same object, and so share what is remembered about it. */
export function unitOf(terms: readonly Term[]): Unit {
  const unit = new Unit(terms);
  if (known.size < MOST_KNOWN && !known.has(unit.name) && unit.name) known.set(unit.name, unit);
  return known.get(unit.name) ?? unit;
}
