import { format, getFormatFromId, getFormatInfo, getLocale, parseValue } from 'numfmt';
import { epochOffset } from '../../functions/date/serial.ts';
import { CellError } from '../../functions/runtime/cell-error.ts';
import { significant } from '../../functions/runtime/decimal.ts';
import { ERROR_CODES } from '../../language/cell/vocabulary.ts';
import { isFormula } from '../../engine/formulas/source.ts';
import type { Settings } from '../../engine/settings.ts';

/** What typed text means: content for `set`, and the number format that its spelling implies. */
export interface Entry {
  content: number | string | boolean | null | CellError;
  format?: string;
}

/** No number, date or time is written longer than this. */
const LONGEST_NUMBER = 100;
const ISO_DATE = /^\d{4}-\d\d-\d\d(?:[ T]\d\d?:\d\d(:\d\d(\.\d+)?)?)?$/;
const CURRENCY = /^([+-]?)(?:(\p{Sc})\s?(.+)|(.+?)\s?(\p{Sc}))$/u;
/** A number keeps 15 digits for sure; a longer run of them is an id. */
const LONG_ID = /^\d{16,}$/;

export function readEntry(text: string, settings: Readonly<Settings>): Entry {
  if (text === '') return { content: null };
  const trimmed = text.trim();
  if (text[0] === "'" || isFormula(text) || trimmed.length > LONGEST_NUMBER || LONG_ID.test(trimmed))
    return { content: text };
  if (/^(?:true|false)$/i.test(trimmed)) return { content: trimmed.length === 4 };
  if (/^0\d+$/.test(trimmed)) return { content: Number(trimmed), format: '0'.repeat(trimmed.length) };
  const code = ERROR_CODES.find((known) => known === trimmed);
  if (code) return { content: new CellError(code) };
  return readAmount(trimmed, settings) ?? readPlain(trimmed, settings) ?? { content: text };
}

function readAmount(text: string, settings: Readonly<Settings>): Entry | undefined {
  const [, sign, before, digitsAfter, digitsBefore, after] = CURRENCY.exec(text) ?? [];
  const amount = sign === undefined ? undefined : readPlain(sign + (digitsAfter ?? digitsBefore), settings);
  if (typeof amount?.content !== 'number' || !/^[#,0.]*$/.test(amount.format ?? '')) return undefined;
  const digits = `#,##0${decimalsIn(text, settings, 2)}`;
  const quoted = (symbol: string): string => ('$€£¥'.includes(symbol) ? symbol : `"${symbol}"`);
  return { content: amount.content, format: before ? quoted(before) + digits : `${digits} ${quoted(after)}` };
}

function readPlain(text: string, settings: Readonly<Settings>): Entry | undefined {
  const { locale } = settings;
  const iso = ISO_DATE.exec(text);
  const parsed = iso ? parseValue(text.replace('T', ' ')) : parseValue(text, { locale });
  if (!parsed || typeof parsed.value === 'boolean') return parsed && { content: parsed.value };
  const { value, formatId } = parsed;
  if (!Number.isFinite(value)) return undefined;
  if (!formatId) return { content: value };
  const code = getFormatFromId(formatId, locale);
  const { type } = getFormatInfo(code);
  if (type === 'percent')
    return { content: significant(value), format: `0${decimalsIn(text, settings, 1)}%` };
  if (type === 'grouped') return { content: value, format: `#,##0${decimalsIn(text, settings, 2)}` };
  if (type !== 'date' && type !== 'datetime') return { content: value, format: code };
  const isoCode = iso && `yyyy-mm-dd${text.length > 10 ? ' hh:mm' : ''}${iso[1] ? ':ss' : ''}`;
  return { content: value - epochOffset(settings.dateSystem), format: isoCode ?? code };
}

/** `.00` for as many decimals as were typed, but at least `least` if there are any. */
function decimalsIn(text: string, { locale }: Readonly<Settings>, least: number): string {
  const typed = /^\d+/.exec(text.split(decimalMark(locale))[1] ?? '')?.[0].length ?? 0;
  return typed === 0 ? '' : `.${'0'.repeat(Math.max(typed, least))}`;
}

export function decimalMark(locale: string): string {
  return getLocale(locale)?.decimal ?? '.';
}

/** What a format code is for. Codes that cannot be read count as general. */
export function kindOfFormat(
  code: string | undefined,
): 'general' | 'number' | 'percent' | 'currency' | 'date' | 'time' | 'text' {
  const { type } = getFormatInfo(code ?? 'General');
  if (type === 'date' || type === 'datetime') return 'date';
  if (type === 'general' || type === 'percent' || type === 'currency' || type === 'time' || type === 'text')
    return type;
  return type === 'error' ? 'general' : 'number';
}

/** Whether a typed spelling replaces the cell's number format: only if that is of another kind. */
export function overrides(typed: string, existing: string | undefined): boolean {
  const [kind, old] = [kindOfFormat(typed), kindOfFormat(existing)];
  return kind !== old && !(kind === 'number' && old === 'currency');
}

/** Text that `readEntry` reads back as this constant. */
export function writeEntry(
  value: number | string | boolean,
  code: string | undefined,
  settings: Readonly<Settings>,
): string {
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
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
  const day = value + epochOffset(settings.dateSystem);
  const spellings: Partial<Record<ReturnType<typeof kindOfFormat>, () => string[]>> = {
    percent: () => [`${local(significant(value * 100))}%`],
    date: () =>
      ['yyyy-mm-dd', 'yyyy-mm-dd hh:mm', 'yyyy-mm-dd hh:mm:ss'].map((pattern) => format(pattern, day)),
    time: () => ['[h]:mm', '[h]:mm:ss'].map((pattern) => format(pattern, value)),
  };
  return (
    spellings[kindOfFormat(code)]?.().find((text) => readEntry(text, settings).content === value) ??
    local(value)
  );
}
