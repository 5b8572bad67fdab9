import type { Format } from '../../document/features/formats/format.ts';
import { codeWithUnit, sensible } from '../../functions/runtime/quantity-text.ts';
import type { Unit } from '../../language/units/unit.ts';
import { numberToText, significant } from '../../text/general.ts';

const made = new WeakMap<Format, Map<string, Format>>();

/** A cell's format with its unit in the number format, and about the digits that the workbook shows of this value. */
export function formatWithUnit(format: Format, unit: Unit, value: number): Format {
  const number = codeWithUnit(format.number, unit, digitsFor(value));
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
