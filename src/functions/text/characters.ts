import { fail } from '../runtime/cell-error.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { context, integer, text } from '../runtime/params.ts';

/** Codes 128 to 159 of Windows-1252. All its others are those of Unicode. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
const QUESTION_MARK = 63;

function firstCode(whole: string): number {
  return whole.codePointAt(0) ?? fail('#VALUE!', 'The text is empty.');
}

/** `ß` has no single capital, and stays as it is. */
function upper(whole: string): string {
  return whole.replace(/[^ß]+/g, (run) => run.toUpperCase());
}

/** The half-width katakana and signs, by the full-width character that each stands for. */
const HALF_WIDTH = new Map(
  Array.from({ length: 63 }, (_, i) => String.fromCharCode(0xff61 + i)).map((half) => [
    half.normalize('NFKC'),
    half,
  ]),
);

function narrow(wide: string): string {
  if (wide === '\u3000' || wide > '\uff00') return wide.normalize('NFKC');
  const halves = Array.from(wide.normalize('NFD'), (part) => HALF_WIDTH.get(part));
  return halves.includes(undefined) ? wide : halves.join('');
}

/** A run of half-width katakana is widened whole, so that its voicing marks join their letters. */
function widen(half: string): string {
  if (half > '~') return half.normalize('NFKC');
  return half === ' ' ? '\u3000' : String.fromCharCode(half.charCodeAt(0) + 0xfee0);
}

function rewriting(name: string, rewrite: (whole: string) => string): Declaration {
  return define({
    name,
    params: [context, text('text')],
    run: ({ budget }, whole) => {
      budget.spend(whole.length >> 2);
      return rewrite(whole);
    },
  });
}

export const characters = [
  /** UPPER: A text in capitals. @example UPPER("Tea") → TEA */
  rewriting('UPPER', upper),
  /** LOWER: A text in small letters. @example LOWER("Tea") → tea */
  rewriting('LOWER', (whole) => whole.toLowerCase()),
  /** PROPER: A text with a capital at the start of each word. @example PROPER("green TEA") → Green Tea */
  rewriting('PROPER', (whole) => whole.toLowerCase().replace(/(?<![\p{L}\p{M}])\p{L}/gu, upper)),
  /** TRIM: Removes all spaces but single ones between words. @example TRIM(" a   b ") → a b */
  rewriting('TRIM', (whole) => whole.replace(/ +/g, ' ').replace(/^ | $/g, '')),
  /** CLEAN: Removes control characters, such as line breaks. @example CLEAN("a" & CHAR(10) & "b") → ab */
  rewriting('CLEAN', (whole) => whole.replace(/[^ -\uffff]/g, '')),
  /** ASC: Turns full-width letters, digits and katakana into half-width ones. @example ASC("ＡＢ１") → AB1 */
  rewriting('ASC', (whole) => whole.replace(/[\u3000-\u300d\u30a1-\u30fc\uff01-\uff5e]/g, narrow)),
  /** DBCS: Turns half-width letters, digits and katakana into full-width ones. @example DBCS("A1ｶﾞ") → Ａ１ガ */
  rewriting('DBCS', (whole) => whole.replace(/[ -~]|[\uff61-\uff9f]+/g, widen)),
  /** CHAR: The character with a Windows-1252 code, from 1 to 255. @example CHAR(65) → A */
  define({
    name: 'CHAR',
    params: [integer('code')],
    run: (code) => {
      if (code < 1 || code > 255) fail('#VALUE!', 'The code must be from 1 to 255. UNICHAR has the others.');
      return WINDOWS_1252[code - 128] ?? String.fromCharCode(code);
    },
  }),
  /** CODE: The Windows-1252 code of the first character, or 63 if it has none. @example CODE("A") → 65 */
  define({
    name: 'CODE',
    params: [text('text')],
    run: (whole) => {
      const code = firstCode(whole);
      if (code < 256) return code;
      return WINDOWS_1252.includes(whole[0]) ? 128 + WINDOWS_1252.indexOf(whole[0]) : QUESTION_MARK;
    },
  }),
  /** UNICHAR: The character with a Unicode number. @example UNICHAR(960) → π */
  define({
    name: 'UNICHAR',
    params: [integer('code')],
    run: (code) => {
      if (code < 1 || code > 0x10ffff) fail('#VALUE!', 'The code must be from 1 to 1114111.');
      if (code >= 0xd800 && code <= 0xdfff) fail('#N/A', 'This code is half of a surrogate pair.');
      return String.fromCodePoint(code);
    },
  }),
  /** UNICODE: The Unicode number of the first character. @example UNICODE("π") → 960 */
  define({ name: 'UNICODE', params: [text('text')], run: firstCode }),
];
