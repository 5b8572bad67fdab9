import { type CellValue, Quantity, type Workbook } from '../../../src/index.ts';
import { displayText, kindOfFormat, significant } from '../../../src/document/index.ts';
import { digits, type Formula, gap, of, row, sign, upright } from './mathml.ts';

type Settings = Workbook['settings'];

/** As in the cells, a value with no more digits than the first was probably typed. Others get the second. */
const [TYPED_DIGITS, SHOWN_DIGITS] = [6, 4];
const POWER_OF_TEN = /^(.*\d)E([-+])0*(\d+)(.*)$/s;
const UNIT_PART = /([^⁻⁰¹²³⁴-⁹]+)([⁻⁰¹²³⁴-⁹]*)/g;

export interface Shown {
  readonly value: CellValue;
  /** Its number format. */
  readonly code?: string;
  /** Significant digits, in place of the format's or the usual ones. */
  readonly digits?: number;
}

/** A number or a quantity as text. With no format it is rounded, and far from 1 has a power of ten that 3 divides. */
export function amountText({ value, code, digits: count }: Shown, settings: Settings): string {
  const number = value instanceof Quantity ? value.value : value;
  if (typeof number !== 'number' || (!count && kindOfFormat(code) !== 'general'))
    return displayText(value, code, settings);
  const isTyped = Number(number.toPrecision(TYPED_DIGITS)) === significant(number);
  const size = Math.abs(number);
  const whole = size < 1e6 ? Math.floor(Math.log10(size)) + 1 : 0;
  const rounded = Number(
    number.toPrecision(Math.max(count ?? (isTyped ? TYPED_DIGITS : SHOWN_DIGITS), whole)),
  );
  const isFar = rounded !== 0 && (Math.abs(rounded) >= 1e6 || Math.abs(rounded) < 1e-3);
  const power = isFar ? Math.floor(Number(rounded.toExponential().split('e')[1]) / 3) * 3 : 0;
  const mantissa = significant(rounded / 10 ** power);
  const decimals = String(mantissa).split('.')[1]?.length ?? 0;
  const text = displayText(mantissa, decimals ? `0.${'0'.repeat(decimals)}` : '0', settings);
  const unit = value instanceof Quantity ? value.symbol.replace(/^(?!°$)/, ' ') : '';
  return `${text}${power ? `E${power < 0 ? '' : '+'}${power}` : ''}${unit}`;
}

/** Typesets what `amountText` gives. */
export function amountOf(text: string): Formula {
  const [, mantissa, direction, power, rest] = POWER_OF_TEN.exec(text) ?? [];
  if (mantissa) {
    const ten = of('msup', digits('10'), digits((direction === '-' ? '−' : '') + power));
    const times = { ...sign('×'), attributes: { lspace: '0.05em', rspace: '0.05em' } };
    return row([amountOf(mantissa), times, ten, ...unitOf(rest)]);
  }
  const [, number, unit] = /^(-?\d(?:[\d.,'’\u00a0\u202f]*\d)?)((?: .+|[%°])?)$/s.exec(text.trim()) ?? [];
  return number ? row([digits(number.replace('-', '−')), ...unitOf(unit)]) : digits(text);
}

/** A math font has few raised digits, so the powers in a unit are set as powers. `5 1/s` would read as 51/s. */
function unitOf(text: string): Formula[] {
  const unit = text
    .trim()
    .replace(/^1\/(\p{L}+)([²³⁴]?)$/u, (_, word, power) => `${word}⁻${power || '¹'}`)
    .replace(/^1\/.*/, '($&)');
  const parts = Array.from(unit.matchAll(UNIT_PART), ([, word, raised]) =>
    raised ? of('msup', upright(word), digits(raised.normalize('NFKC'))) : upright(word),
  );
  return text[0] === ' ' ? [gap(), ...parts] : parts;
}
