import { format, getFormatInfo, tokenize } from 'numfmt';
import { remember } from './remember.ts';

export type FormatKind = 'general' | 'number' | 'percent' | 'currency' | 'date' | 'time' | 'text';

/** What is known of a format code. */
export interface FormatCode {
  /** The code as Excel takes it, with its words in quotes: `0.0 "MPa"`. */
  readonly standard: string;
  /** The code as the format library takes it. See `CASE_MARK`. */
  readonly runnable: string;
  readonly kind: FormatKind;
  /** Why it cannot be used. Such a code counts as General. */
  readonly fault: string | undefined;
  /** The parts of a date that it shows, in order, such as `dmy`; `ns` for minutes and seconds with no hours. */
  readonly fields: string;
}

/**
 * The library writes `A/P` and `E+` only as capitals. This mark goes before them, followed by the two letters to write
 * in place of an `A` and of anything else.
 */
export const CASE_MARK = '\uf8f0';

/** Quoted text, a bracket, or a sign that takes the next character. */
const LITERAL = String.raw`"[^"]*"|\[[^\]]*\]|[\\_*].`;
const LITERALS = new RegExp(LITERAL, 'gs');
export const SECTION = new RegExp(`(?:${LITERAL}|[^;])+`, 'gs');
const WORD = new RegExp(
  String.raw`${LITERAL}|general|(?<=[0#?.])e[-+]?(?=[0#?])|(\/?\p{L}[\p{L}/]*)`,
  'gisu',
);
const CASED = new RegExp(String.raw`${LITERAL}|(am\/pm)|(a\/p)|(?<=[0#?.])(e)(?=[-+][0#?])`, 'gis');
const SHOWS_DATE = /\b(?:yy+|dd+|mmm+|hh|ss)\b|[hms]:|[dm][-/.][dmy]/i;

export const formatCodeOf = remember((code: string): FormatCode => {
  const standard = code.replace(SECTION, quoteWords);
  const runnable = standard.replace(CASED, (found, long?: string, short?: string, exponent?: string) => {
    if (long) return 'AM/PM';
    if (short && short !== 'A/P') return `"${CASE_MARK}${short[0]}${short[2]}"A/P`;
    return exponent === 'e' ? `"${CASE_MARK}ee"E` : found;
  });
  const fault = faultIn(runnable);
  const kind = fault ? 'general' : kindOf(runnable);
  return {
    standard,
    runnable,
    kind,
    fault,
    fields: kind === 'date' || kind === 'time' ? fieldsIn(runnable, kind) : '',
  };
});

/** Beside digits, the letters of `MPa` or `kg` can only be meant as they are, though some are codes for dates. */
function quoteWords(section: string): string {
  const bare = section.replace(LITERALS, (found) => (/^\[[hms]+]$/i.test(found) ? 'ss' : ' '));
  if (!/[0#?@]|general/i.test(bare.replace(/s\.0+/gi, '')) || SHOWS_DATE.test(bare)) return section;
  return section.replace(WORD, (found, word?: string) =>
    word && /[bdeghmnsy/]|aaa/i.test(word.normalize('NFD')) ? `"${word}"` : found,
  );
}

function faultIn(code: string): string | undefined {
  try {
    format(code, 0);
    return undefined;
  } catch (error) {
    const bare = code.replace(LITERALS, ' ');
    if (bare.includes('"')) return 'a quote is not closed';
    if (bare.includes('[')) return 'a bracket is not closed';
    if (bare.split(';').length > 4) return 'it has more than four sections';
    const brackets = code.match(LITERALS)?.filter((found) => found[0] === '[') ?? [];
    const unknown = brackets.find((found) => getFormatInfo(found).type === 'error');
    if (unknown) return `${unknown} is no colour, condition or currency`;
    const stray = tokenize(code).find(({ type }) => type === 'ERROR');
    if (stray) return `the ${stray.raw} needs quotes around it, or something after it`;
    const { message } = error as Error;
    if (message === 'Illegal format') return 'it mixes the codes of numbers, dates or text in one section';
    return message.startsWith('Unexpected')
      ? 'its sections must be for positive numbers, negative numbers, zero and text, with at most two conditions'
      : 'its fraction, exponent or groups lack their digits';
  }
}

function kindOf(code: string): FormatKind {
  const { type } = getFormatInfo(code);
  // The library takes `[s].000` for a date.
  if (type === 'date' && /^\[s+]\.0+$/i.test(code)) return 'time';
  if (type === 'date' || type === 'datetime') return 'date';
  return type === 'general' || type === 'percent' || type === 'currency' || type === 'time' || type === 'text'
    ? type
    : 'number';
}

function fieldsIn(code: string, kind: 'date' | 'time'): string {
  const letters = tokenize(code.match(SECTION)![0])
    .filter(({ type, value }) => (type === 'DATETIME' || type === 'DURATION') && !/^(?:ddd|a|g)/i.test(value))
    .map(({ value }) => value[0].toLowerCase())
    .join('');
  if (kind === 'time') return letters === 'ms' ? 'ns' : '';
  return letters.replace(/hm?s?|ms/g, '').replace(/[eb]/g, 'y');
}

/** What a format code is for. Codes that cannot be read count as general. */
export function kindOfFormat(code: string | undefined): FormatKind {
  return code ? formatCodeOf(code).kind : 'general';
}

/** Why a format code cannot be used, as a clause such as "a quote is not closed"; undefined if it can. */
export function formatFault(code: string): string | undefined {
  return formatCodeOf(code).fault;
}
