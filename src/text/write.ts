import { addLocale, format, formatColor } from 'numfmt';
import { dateWriter } from './date-writer.ts';
import { CASE_MARK, formatCodeOf } from './format-code.ts';
import { numberToText, significant } from './general.ts';
import { decimalMark, numberStyleOf, type TextSettings } from './locale.ts';
import { remember } from './remember.ts';
import { epochOffset } from './serial.ts';

type LibraryOptions = NonNullable<Parameters<typeof format>[2]>;

const MARKED = new RegExp(`${CASE_MARK}(.)(.)(.)`, 'g');
/** Outside these a date is an error to `TEXT`, as in Excel. */
const STRICT: LibraryOptions = { dateErrorThrows: true, dateSpanLarge: false };

/** The library's locale with the marks that the reader expects, under a tag that no other user of it has. */
const optionsOf = remember((locale: string) => {
  const { tag, library, decimal, group, grouping } = numberStyleOf(locale);
  const own = `x-${tag.replaceAll('-', '')}`;
  addLocale({ ...library, decimal, group }, own);
  const lenient: LibraryOptions = { locale: own, grouping };
  const dates = remember((code: string) => dateWriter(code, (part, serial) => format(part, serial, lenient)));
  return { lenient, strict: { ...lenient, ...STRICT }, dates };
});

/** A number or a text as a format code shows it. With no code, or a broken one, it is shown as General. */
export function writeText(value: number | string, code: string | undefined, settings: TextSettings): string {
  if (code && code.toLowerCase() !== 'general') {
    const { kind, fault } = formatCodeOf(code);
    if (!fault && (kind !== 'text' || typeof value === 'string')) return run(value, code, settings);
  }
  return typeof value === 'string' ? value : numberToText(value).replace('.', decimalMark(settings.locale));
}

/** As `writeText`, but undefined if the code is broken or cannot show the value. */
export function writeStrictly(
  value: number | string,
  code: string,
  settings: TextSettings,
): string | undefined {
  try {
    return run(value, code, settings, true);
  } catch {
    return undefined;
  }
}

function run(value: number | string, code: string, settings: TextSettings, strict = false): string {
  const { runnable, kind } = formatCodeOf(code);
  let shown = value;
  if (typeof value === 'number') {
    // The library counts a negative time back from midnight, which shows -2:15 as 21:45.
    if (kind === 'time' && value < 0 && !/;(?!@$)/.test(code) && (!strict || /\[[hms]+]/i.test(code))) {
      const size = run(-value, code, settings, strict);
      return /[1-9]/.test(size) ? `-${size}` : size;
    }
    shown = kind === 'date' ? value + epochOffset(settings.dateSystem ?? 1900) : significant(value);
  }
  const { lenient, strict: exacting, dates } = optionsOf(settings.locale);
  const text =
    (kind === 'date' && typeof shown === 'number' ? dates(runnable)(shown) : undefined) ??
    format(runnable, shown, strict ? exacting : lenient);
  return runnable.includes(CASE_MARK)
    ? text.replace(MARKED, (_, first: string, second: string, written: string) =>
        written === 'A' ? first : second,
      )
    : text;
}

/** The CSS colour that a code such as `0;[Red]-0` gives this value, if any. */
export function colorOfFormat(value: unknown, code: string): string | undefined {
  const color = formatColor(formatCodeOf(code).runnable, value, { throws: false });
  return typeof color === 'string' ? color : undefined;
}
