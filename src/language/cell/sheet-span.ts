import { sheetPrefix } from './reference.ts';
import type { Vocabulary } from './vocabulary.ts';

/**
 * The positions among `sheets` of the two ends of `Jan:Mar`, in the order written. Undefined if an end is missing, or
 * if the text is one sheet's name, which may hold a colon.
 */
export function sheetSpan(
  written: string | undefined,
  sheets: readonly string[],
): [number, number] | undefined {
  if (!written?.includes(':')) return undefined;
  const indexOf = (name: string): number =>
    sheets.findIndex((sheet) => sheet.toLowerCase() === name.toLowerCase());
  if (indexOf(written) >= 0) return undefined;
  for (const { index } of written.matchAll(/:/g)) {
    const [first, last] = [indexOf(written.slice(0, index)), indexOf(written.slice(index + 1))];
    if (first >= 0 && last >= 0) return [first, last];
  }
  return undefined;
}

/** The items from one end of a span to the other. */
export function spanned<T>(ends: readonly [number, number], sheets: readonly T[]): T[] {
  return sheets.slice(Math.min(...ends), Math.max(...ends) + 1);
}

/** Like `sheetPrefix`, but a span is `Jan:Mar!`, or `'Jan:Mar'!` where an end needs quotes or the first would be read as a name. */
export function spanPrefix(sheets: string | undefined, words: Pick<Vocabulary, 'isName'>): string {
  const ends = sheets?.split(':') ?? [];
  const isPlain = ends.length === 2 && ends.every((end) => sheetPrefix(end) === `${end}!`);
  return isPlain && !words.isName(ends[0]) ? `${sheets}!` : sheetPrefix(sheets);
}
