import { conversionOf, convert } from '../../language/units/conversion.ts';
import { readUnit, type Unit } from '../../language/units/unit.ts';
import { formatCodeOf, SECTION } from '../../text/format-code.ts';
import type { TextSettings } from '../../text/locale.ts';
import { readText } from '../../text/read.ts';
import { writeText } from '../../text/write.ts';
import { significant } from './decimal.ts';
import { Quantity, withSymbol } from './quantity.ts';

const NUMBER_THEN_UNIT =
  /^([-+−]?[\d.,'’\s]*?\d(?:[eE][-+]?\d+|\/\d+)?)(?:\s+(?=1\/)|\s*(?![eE][-+]?\d|1))((?:1\/)?[\p{L}°∆℃℉]\S*)$/u;
const LAST_WORD = /"\s*([^"\s]+)\s*"\s*(?:;|$)/;
/** A value with no more digits than the first was probably typed, and is shown whole. Others get the second. */
const [TYPED_DIGITS, SHOWN_DIGITS] = [6, 4];

/** The quantity that a text such as `6 m` or `1,5kN/m` spells in a locale. `2 pm` is a time of day. */
export function readQuantity(text: string, settings: TextSettings): Quantity | undefined {
  const [, digits, word] = (text.length < 250 && NUMBER_THEN_UNIT.exec(text.trim())) || [];
  if (word === undefined || (/^[ap]m$/.test(word) && readText(text, settings))) return undefined;
  const number = readText(digits, settings);
  const unit = number?.kind === 'number' || number?.kind === 'fraction' ? readUnit(word) : '';
  return typeof unit === 'string' ? undefined : new Quantity(number!.value, unit);
}

/** The unit that a format code such as `0.0 "MPa"` ends in. */
export function unitOfCode(code: string | undefined): Unit | undefined {
  const word = code && LAST_WORD.exec(formatCodeOf(code).standard)?.[1];
  const unit = word ? readUnit(word) : '';
  return typeof unit === 'string' ? undefined : unit;
}

/** A format code that shows plain numbers with this unit after them. `general` stands in for one that gives no digits. */
export function codeWithUnit(code: string | undefined, unit: Unit, general = 'General'): string {
  const coded = unitOfCode(code);
  if (coded?.name === unit.name) return code!;
  const digits = !code || coded || /^general$|^@$/i.test(code) ? general : formatCodeOf(code).standard;
  return digits.replace(SECTION, (section) =>
    section.includes('@') ? section : `${section}"${withSymbol('', unit)}"`,
  );
}

export function sensible(value: number): number {
  const typed = Number(value.toPrecision(TYPED_DIGITS));
  if (typed === significant(value)) return typed;
  const size = Math.abs(value);
  return size >= 10 ** SHOWN_DIGITS && size < 1e12
    ? Math.round(value)
    : Number(value.toPrecision(SHOWN_DIGITS));
}

/** A code that ends in a unit shows the quantity in that unit; if it measures something else, the result is undefined. */
export function writeQuantity(
  quantity: Quantity,
  code: string | undefined,
  settings: TextSettings,
): string | undefined {
  const { value, measure } = quantity;
  const isGeneral = !code || /^general\b|^@$/i.test(code);
  const write = (number: number): string => writeText(isGeneral ? sensible(number) : number, code, settings);
  const coded = unitOfCode(code);
  if (!coded) return withSymbol(write(value), measure);
  const conversion = conversionOf(measure, coded);
  return conversion ? write(convert(value, conversion)) : undefined;
}
