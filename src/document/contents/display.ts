import { CellError } from '../../functions/runtime/cell-error.ts';
import { Lambda } from '../../functions/runtime/value.ts';
import { decimalMark, writeText } from '../../text/index.ts';
import type { Settings } from '../../engine/settings.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';
import { writeQuantity } from '../../functions/runtime/quantity-text.ts';
import { inUnit } from './in-unit.ts';

/** An array or an object is shown up to about this many characters. */
const LONGEST_LISTING = 1000;

/** A value as displayed, whether in the workbook's form or the host's. `unit` is the one that its cell is to show. */
export function displayText(
  given: unknown,
  code: string | undefined,
  settings: Readonly<Settings>,
  unit?: string,
): string {
  const value = inUnit(given, unit);
  if (typeof value === 'number' || typeof value === 'string') return writeText(value, code, settings);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (value === null || value === undefined) return '';
  if (value instanceof Quantity) return writeQuantity(value, code, settings) ?? '#VALUE!';
  if (value instanceof CellError) return value.code;
  if (value instanceof Lambda || typeof value === 'function') return 'ƒ';
  if (value instanceof ArrayBuffer) return `${value.byteLength} bytes`;
  const show = (part: unknown): string => displayText(part, code, settings);
  const separator = decimalMark(settings.locale) === ',' ? '; ' : ', ';
  if (Array.isArray(value)) return `[${listing(value, separator, show)}]`;
  return `{${listing(Object.entries(value), separator, ([key, part]) => `${key}: ${show(part)}`)}}`;
}

function listing<T>(items: readonly T[], separator: string, show: (item: T) => string): string {
  let text = '';
  for (const [i, item] of items.entries()) {
    if (text.length > LONGEST_LISTING) return `${text}${separator}…`;
    text += (i > 0 ? separator : '') + show(item);
  }
  return text;
}
