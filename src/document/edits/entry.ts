import { CellError } from '../../functions/runtime/cell-error.ts';
import { ERROR_CODES } from '../../language/cell/vocabulary.ts';
import {
  decimalMark,
  type FormatKind,
  kindOfFormat,
  readText,
  significant,
  writeText,
} from '../../text/index.ts';
import { isFormula } from '../../engine/formulas/source.ts';
import type { Settings } from '../../engine/settings.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';
import { readQuantity } from '../../functions/runtime/quantity-text.ts';

/** What typed text means: content for `set`, and the number format that its spelling implies. */
export interface Entry {
  content: number | string | boolean | null | CellError | Quantity;
  format?: string;
}

/** A number keeps 15 digits for sure; a longer run of them is an id. */
const LONG_ID = /^\d{16,}$/;

/** `unit` is that of the cell, if it has one: it then reads quantities whatever the settings, and a bare number takes it. */
export function readEntry(text: string, settings: Readonly<Settings>, unit?: string): Entry {
  if (text === '') return { content: null };
  const trimmed = text.trim();
  if (text[0] === "'" || isFormula(text) || LONG_ID.test(trimmed)) return { content: text };
  if (/^(?:true|false)$/i.test(trimmed)) return { content: trimmed.length === 4 };
  const quantity = (unit || settings.units) && readQuantity(text, settings);
  if (quantity) return { content: quantity };
  const bare = unit ? readText(text, settings) : undefined;
  if (bare?.kind === 'number' || bare?.kind === 'fraction')
    return { content: new Quantity(bare.value, unit!) };
  if (/^0\d+$/.test(trimmed)) return { content: Number(trimmed), format: '0'.repeat(trimmed.length) };
  const code = ERROR_CODES.find((known) => known === trimmed);
  if (code) return { content: new CellError(code) };
  const reading = readText(text, settings);
  return reading ? { content: reading.value, format: reading.format } : { content: text };
}

/** Whether a typed spelling replaces the cell's number format: only if that is of another kind. */
export function overrides(typed: string, existing: string | undefined): boolean {
  const [kind, old] = [kindOfFormat(typed), kindOfFormat(existing)];
  return kind !== old && !(kind === 'number' && old === 'currency');
}

/** Text that `readEntry` reads back as this constant. */
export function writeEntry(
  value: number | string | boolean | Quantity,
  code: string | undefined,
  settings: Readonly<Settings>,
): string {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (value instanceof Quantity)
    return `${writeEntry(significant(value.value), undefined, settings)} ${value.unit}`;
  if (typeof value === 'string') {
    const isSafe = value[0] !== "'" && !isFormula(value);
    return isSafe &&
      (kindOfFormat(code) === 'text' ? value !== '' : readEntry(value, settings).content === value)
      ? value
      : `'${value}`;
  }
  const local = (number: number): string =>
    (Math.abs(number) < 1e15 ? String(number) : number.toExponential()).replace(
      '.',
      decimalMark(settings.locale),
    );
  const written = (codes: string[]): string[] => codes.map((each) => writeText(value, each, settings));
  const spellings: Partial<Record<FormatKind, () => string[]>> = {
    percent: () => [`${local(significant(value * 100))}%`],
    date: () => written(['', ' hh:mm', ' hh:mm:ss', ' hh:mm:ss.000'].map((time) => `yyyy-mm-dd${time}`)),
    time: () => written(['[h]:mm', '[h]:mm:ss', '[h]:mm:ss.000']),
  };
  return (
    spellings[kindOfFormat(code)]?.().find((text) => readEntry(text, settings).content === value) ??
    local(value)
  );
}
