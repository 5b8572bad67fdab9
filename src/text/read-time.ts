import { anyOf, calendarWordsOf, keyOf } from './calendar-words.ts';
import { remember } from './remember.ts';

/** A time of day or a duration, as found in a longer text. */
export interface Clock {
  readonly seconds: number;
  readonly format: string;
  /** The text before and after it. */
  readonly rest: string;
  /** Whether it names a time zone, and if so whether that differs from UTC. */
  readonly zone: 'utc' | 'other' | undefined;
}

export interface ClockOptions {
  /** The locales whose words for morning and evening count, separated by spaces. */
  readonly languages: string;
  readonly hasDottedTimes: boolean;
  /** Whether `05:30` is minutes and seconds. */
  readonly startsWithMinutes?: boolean;
}

const ZONE = String.raw`(?: ?(?<zone>z|(?:utc|gmt)(?:[-+]\d\d?(?::?\d\d)?)?|[-+]\d\d(?::?\d\d)?)$)?`;
const DIGITS = String.raw`(?<first>\d{1,9})(?::(?<second>\d\d?)(?::(?<third>\d\d?))?(?:[.,٫](?<fraction>\d+))?)?`;
/** `21 h 05 min 07 s`, `21時05分07秒` and `9시 5분`. */
const IN_WORDS =
  /(?<!\d)(\d\d?) ?[h時时點点시] ?(\d\d?)(?: ?(?:min|[分분])(?: ?(\d\d?) ?[s秒초])?)?(?![\d\p{Ll}])/u;
/** It must be neither part of `4.3.2026` nor the `4.03.26` that a date starts with. */
const DOTTED = /(?<![\d./-])([01]?\d|2[0-3])\.([0-5]\d)(?:\.([0-5]\d))?(?=\D*$)(?!\.)/;

const clockPattern = remember((languages: string): RegExp => {
  const period = anyOf([...calendarWordsOf(languages).periods.keys()]);
  return new RegExp(
    String.raw`(?:(?<lead>${period}) ?)?(?<!\d)${DIGITS}(?: ?(?<trail>${period})(?! ?\d\d?:))?${ZONE}`,
    'gu',
  );
});
/** Most times have no words, and need no list of them. */
const WORDLESS = new RegExp(String.raw`(?<!\d)${DIGITS}${ZONE}`, 'gu');

/** Finds the time in lower-case text. Null if there is one that no clock shows, such as `13:00 am`. */
export function findClock(written: string, options: ClockOptions): Clock | null | undefined {
  const withColons = (_: string, ...parts: string[]): string => parts.slice(0, 3).filter(Boolean).join(':');
  let text = written.replace(IN_WORDS, withColons);
  if (options.hasDottedTimes && !text.includes(':')) text = text.replace(DOTTED, withColons);
  const hasWords = /\p{L}/u.test(text.replace(/z$/, ''));
  if (!hasWords && !text.includes(':')) return undefined;
  const matches = [...text.matchAll(hasWords ? clockPattern(options.languages) : WORDLESS)];
  const found = matches.find(({ groups }) => groups!.second) ?? matches.find(isBareHour);
  if (!found) return undefined;
  const { lead, first, second = '0', third, fraction, trail, zone } = found.groups!;
  // In Spanish `a 9:05`, and in `4 mar. 2026 р. 9:05`, a single letter before the time is another word.
  const period = trail ?? (lead && !/^[ap]\.?$/.test(lead) ? lead : undefined);
  const isMinutes = !third && !period && (fraction !== undefined || options.startsWithMinutes);
  const [hour, minute, whole] = (isMinutes ? [0, first, second] : [first, second, third ?? 0]).map(Number);
  const hours = period ? hourOf(hour, calendarWordsOf(options.languages).periods.get(keyOf(period))!) : hour;
  // As in Excel, one part may run over: `10:75` is 11:15, but `25:75` is nothing.
  const overflows = [hour > 23 || period, minute > 59, whole > 59].filter(Boolean).length;
  if (hours === undefined || overflows > 1) return null;
  const decimals = fraction ? `.${'0'.repeat(Math.min(fraction.length, 3))}` : '';
  const tail = `mm${third || isMinutes ? ':ss' : ''}${decimals}`;
  const clock = period
    ? `h:${tail} AM/PM`
    : `${hours > 23 ? '[h]' : first[0] === '0' && first[1] ? 'hh' : 'h'}:${tail}`;
  return {
    seconds: hours * 3600 + minute * 60 + Number(`${whole}.${fraction ?? 0}`),
    format: isMinutes ? (minute > 59 ? tail.replace('mm', '[mm]') : tail) : clock,
    rest: `${text.slice(0, found.index)} ${text.slice(found.index + found[0].length)}`.trim(),
    zone: zone ? (/[1-9]/.test(zone) ? 'other' : 'utc') : undefined,
  };
}

/** `9 pm` or `9pm` at the end of the text; but `9a` is a seat or a house. */
function isBareHour({ groups, index, input, 0: found }: RegExpExecArray): boolean {
  return Boolean(groups!.trail) && index + found.length === input.length && !/\d[ap]$/.test(found);
}

/** The hour of the day that a twelve-hour clock shows as `shown` during these hours. */
function hourOf(shown: number, hours: ReadonlySet<number>): number | undefined {
  return (shown > 12 ? [shown] : [shown % 12, (shown % 12) + 12]).find((hour) => hours.has(hour));
}
