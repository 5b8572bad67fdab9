import { isCurrency } from './currencies.ts';
import type { Marks } from './locale.ts';
import { remember } from './remember.ts';

/** What a text spells. */
export interface Reading {
  readonly value: number;
  readonly kind: 'number' | 'percent' | 'currency' | 'fraction' | 'date' | 'datetime' | 'time';
  /** The format code that shows it much as it was written, if General does not. */
  readonly format?: string;
}

/** What stands before the digits, the digits with their marks, an exponent, and what stands after. */
const PARTS = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:[\d.,' ]*\d)?[.,]?)(?:(?:[eEЕ]|×10\^)([-+]?\d+))?(\D*)$/u;
const SIGNS = /[-+()]/g;
const FRACTION = /^([-+]?)(\d+) +(\d+)\/(\d+)$/;
/** It could be a number in groups, but is dialled. */
const PHONE_NUMBER = /^\+\d{1,3}(?: \d{3}){2,}$/;
/** `CAD100` and `EUR-7` are more likely the codes of things than amounts. */
const ITEM_CODE = /^[A-Z]{3}-?\d+$/;
const MOST_DECIMALS = 15;

/** Groups are of three digits, or as in India of two before the last three. */
const digitsPattern = remember((marks: string): RegExp => {
  const group = `([${marks.slice(1)}])`;
  const grouped = String.raw`[1-9]\d{0,2}${group}\d{3}(?:\2\d{3})*|[1-9]\d?${group}(?:\d\d\3)+\d{3}`;
  return new RegExp(String.raw`^(\d*|${grouped})(?:[${marks[0]}](\d*))?$`);
});

/**
 * Reads `-1.5`, `1,200.50`, `12 %`, `($5)`, `1.200,50 €` or `1 1/2`, in plain spelling. `locale` is the locale whose
 * currency symbols count beside the common ones.
 */
export function readNumber(text: string, marks: Marks, locale: string): Reading | undefined {
  if (/[٫٬]/.test(text))
    return readNumber(text.replace('٫', '.').replaceAll('٬', ','), { decimal: '.', groups: ', ' }, locale);
  const parts = PARTS.exec(text);
  if (!parts) return readFraction(text);
  const [, lead, written, exponent, trail] = parts;
  const digits = digitsPattern(marks.decimal + marks.groups).exec(written);
  if (!digits || PHONE_NUMBER.test(text) || ITEM_CODE.test(text)) return undefined;
  const [, whole, mark, indianMark, fraction = ''] = digits;
  const sign = signOf(lead, trail);
  const [before, after] = [lead, trail].map((affix) => affix && affix.replace(SIGNS, '').trim());
  const unit = before || after;
  if (!sign || (before && after)) return undefined;
  if (unit && unit !== '%' && !isCurrency(unit, fraction.length === 2, locale)) return undefined;
  // Moving the point is exact, where dividing by 100 is not.
  const power = Number(exponent ?? 0) - (unit === '%' ? 2 : 0);
  const value = sign * Number(`${whole.replace(/\D/g, '')}.${fraction}e${power}`) + 0;
  if (!Number.isFinite(value)) return undefined;
  const decimals = (least: number): string =>
    fraction && `.${'0'.repeat(Math.min(Math.max(fraction.length, least), MOST_DECIMALS))}`;
  if (unit === '%') return { value, kind: 'percent', format: `0${decimals(1)}%` };
  if (exponent && !unit) return { value, kind: 'number', format: '0.00E+00' };
  if (!unit && !mark && !indianMark) return { value, kind: 'number' };
  const code = `#,##0${decimals(2)}`;
  if (!unit) return { value, kind: 'number', format: code };
  const symbol = '$€£¥'.includes(unit) ? unit : `"${unit}"`;
  const gap = /\p{L}\.?$/u.test(unit) ? ' ' : '';
  return { value, kind: 'currency', format: before ? symbol + gap + code : `${code} ${symbol}` };
}

/** 1 or -1, or 0 if the signs and brackets around the digits make no sense. */
function signOf(lead: string, trail: string): number {
  if (!lead && !trail) return 1;
  const signs = `${lead}0${trail}`.replace(/[^-+()0]/g, '');
  if (signs === '0' || signs === '+0') return 1;
  // `USD-5` is how Switzerland writes a debt, but `5-USD` is nothing.
  return signs === '-0' || signs === '(0)' || (signs === '0-' && /-$|^- /.test(trail)) ? -1 : 0;
}

function readFraction(text: string): Reading | undefined {
  const [, sign, whole, numerator, denominator] = FRACTION.exec(text) ?? [];
  const size = Number(whole) + Number(numerator) / Number(denominator);
  if (!Number.isFinite(size)) return undefined;
  const format = denominator.length > 1 ? '# ??/??' : '# ?/?';
  return { value: sign === '-' ? 0 - size : size, kind: 'fraction', format };
}
