import { numberStyleOf } from '../../text/locale.ts';
import { remember } from '../../text/remember.ts';
import { type Quantity } from '../../functions/runtime/quantity.ts';

/** The value at any position; the given ones are at 0, 1, 2 and so on. */
export type Series = (position: number) => number | string | Quantity;

/** The endings of ordinals by language, each as the ending of a number. */
const ORDINALS: Readonly<Record<string, (number: number) => string>> = {
  en: (number) =>
    number % 100 >= 11 && number % 100 <= 13 ? 'th' : (['th', 'st', 'nd', 'rd'][number % 10] ?? 'th'),
  fr: (number) => (number === 1 ? 'er' : 'e'),
  sv: (number) => ([1, 2].includes(number % 10) && ![11, 12].includes(number % 100) ? ':a' : ':e'),
};
/** `Q1`, `Qtr 2`, `Quarter 3 2026` or `2026-Q4`. */
const QUARTER =
  /^(?:(?<lead>\d{4})(?<gap>\W?))?(?<word>(?:q|qtr\.?|quarter) ?)(?<number>[1-4])(?:(?<pause>\W+|\W*FY)(?<year>\d\d|\d{4}))?$/i;

/** How some texts go on, or undefined if they only repeat. */
export function textSeries(texts: readonly string[], locale: string): Series | undefined {
  return calendarWords(texts, locale) ?? quarters(texts) ?? ordinals(texts, locale) ?? numbered(texts);
}

/** The one step between whole numbers; 1 for a single number. */
export function evenStep(numbers: readonly number[]): number | undefined {
  const step = numbers.length > 1 ? numbers[1] - numbers[0] : 1;
  return numbers.every((number, i) => number === numbers[0] + step * i) ? step : undefined;
}

/** The names of months and weekdays in a locale, long and short. */
const cyclesOf = remember((locale: string): string[][] => {
  const { tag, library } = numberStyleOf(locale);
  const names = (length: number, step: number, options: Intl.DateTimeFormatOptions): string[] => {
    const { format } = new Intl.DateTimeFormat(tag, { timeZone: 'UTC', calendar: 'gregory', ...options });
    return Array.from({ length }, (_, i) => format(Date.UTC(2001, 0, 1 + i * step)));
  };
  const written = (['long', 'short'] as const).flatMap((style) => [
    names(12, 31, { month: style }),
    names(7, 1, { weekday: style }),
  ]);
  return [library.mmmm, library.mmm, library.dddd, library.ddd, ...written];
});

/** Months and weekdays, in the workbook's language or in English. */
function calendarWords(words: readonly string[], locale: string): Series | undefined {
  for (const cycle of [...cyclesOf(locale), ...cyclesOf('en')]) {
    const places = words.map((word) =>
      cycle.findIndex((known) => known.toLowerCase() === word.toLowerCase()),
    );
    const placeAt = around(places, cycle.length);
    if (placeAt) return (position) => inCaseOf(words[0], cycle[placeAt(position)]);
  }
  return undefined;
}

/** Even steps around a circle of this many places, if the given ones take them. */
function around(places: readonly number[], length: number): ((position: number) => number) | undefined {
  const step = places.length > 1 ? places[1] - places[0] : 1;
  const placeAt = (position: number): number => modulo(places[0] + step * position, length);
  return places.every((place, i) => place === placeAt(i)) ? placeAt : undefined;
}

function inCaseOf(model: string, word: string): string {
  if (model === model.toUpperCase()) return word.toUpperCase();
  return model === model.toLowerCase() ? word.toLowerCase() : word[0].toUpperCase() + word.slice(1);
}

/** After the fourth quarter comes the first, of the next year if one is given. */
function quarters(texts: readonly string[]): Series | undefined {
  const parts = texts.map((text) => QUARTER.exec(text)?.groups);
  if (!parts.every((part) => part !== undefined)) return undefined;
  const { lead, gap = '', word, pause = '', year } = parts[0];
  const counts = parts.map((part) => Number(part.lead ?? part.year ?? 0) * 4 + Number(part.number) - 1);
  const step = evenStep(counts);
  const stepped = step === undefined ? undefined : (position: number): number => counts[0] + step * position;
  const countAt = (lead ?? year) ? stepped : around(counts, 4);
  if (!countAt || (lead && year)) return undefined;
  return (position) => {
    const count = countAt(position);
    const inYear = (model = ''): string =>
      model && String(modulo(Math.floor(count / 4), 10 ** model.length)).padStart(model.length, '0');
    return `${inYear(lead)}${gap}${word}${modulo(count, 4) + 1}${pause}${inYear(year)}`;
  };
}

/** `1st`, `2nd`; `3rd floor`; `1st Quarter`, which comes round again. */
function ordinals(texts: readonly string[], locale: string): Series | undefined {
  const parts = texts.map((text) => /^(.*\s|\D*)(\d{1,15})(:?[a-z]{1,2})(?!\p{L})(.*)$/isu.exec(text) ?? []);
  const [, before, , ending, after] = parts[0];
  if (ending === undefined || parts.some((part) => part[1] !== before || part[4] !== after)) return undefined;
  const numbers = parts.map((part) => Number(part[2]));
  const endingOf = [ORDINALS[numberStyleOf(locale).tag.split('-')[0]], ORDINALS.en].find(
    (each) => each && parts.every((part, i) => part[3].toLowerCase() === each(numbers[i])),
  );
  const step = evenStep(numbers);
  if (!endingOf || step === undefined) return undefined;
  const isQuarter = /^ (?:quarter|qtr)\.?$/i.test(after) && numbers[0] <= 4;
  return (position) => {
    const count = numbers[0] + step * position;
    const number = isQuarter ? modulo(count - 1, 4) + 1 : Math.abs(count);
    return before + number + inCaseOf(ending, endingOf(number)) + after;
  };
}

/** `Item 1`, `Item 2`: the last number counts, or the one that differs. Leading zeros are kept. */
function numbered(texts: readonly string[]): Series | undefined {
  // Every second piece is a number.
  const all = texts.map((text) => text.split(/(\d+)/));
  const [pieces] = all;
  const differing = [...pieces.keys()].filter((i) => all.some((each) => each[i] !== pieces[i]));
  const at = differing[0] ?? pieces.length - 2;
  const isAlike = differing.length < 2 && at % 2 === 1 && all.every((each) => each.length === pieces.length);
  const step = isAlike && pieces[at].length <= 15 ? evenStep(all.map((each) => Number(each[at]))) : undefined;
  if (step === undefined) return undefined;
  const width = pieces[at][0] === '0' ? pieces[at].length : 0;
  return (position) =>
    pieces.with(at, String(Math.abs(Number(pieces[at]) + step * position)).padStart(width, '0')).join('');
}

export function modulo(number: number, divisor: number): number {
  return ((number % divisor) + divisor) % divisor;
}
