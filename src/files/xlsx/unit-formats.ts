import type { Format } from '../../document/features/formats/format.ts';
import { sensible, unitOfCode } from '../../functions/runtime/quantity-text.ts';
import { withSymbol } from '../../functions/runtime/quantity.ts';
import type { Unit } from '../../language/units/unit.ts';
import { formatCodeOf, SECTION } from '../../text/format-code.ts';
import { numberToText, significant } from '../../text/general.ts';

const made = new WeakMap<Format, Map<string, Format>>();

/** A cell's format with its unit in the number format, and about the digits that the workbook shows of this value. */
export function formatWithUnit(format: Format, unit: Unit, value: number): Format {
  const coded = unitOfCode(format.number);
  if (coded?.name === unit.name) return format;
  const isGeneral = !format.number || /^general$|^@$/i.test(format.number) || coded;
  const code = isGeneral ? digitsFor(value) : formatCodeOf(format.number!).standard;
  const number = code.replace(SECTION, (section) =>
    section.includes('@') ? section : `${section}"${withSymbol('', unit)}"`,
  );
  const formats = made.get(format) ?? new Map<string, Format>();
  if (!formats.has(number)) made.set(format, formats.set(number, { ...format, number }));
  return formats.get(number)!;
}

function digitsFor(value: number): string {
  const shown = sensible(value);
  if (shown === significant(value)) return 'General';
  const [, decimals = '', exponent] = /(?:\.(\d+))?(E.*)?$/.exec(numberToText(shown))!;
  return exponent ? '0.000E+00' : `0${decimals && '.'}${'0'.repeat(decimals.length)}`;
}
