import chardet from 'chardet';
import { CODE_PAGES, type CodePage, decode } from './code-pages.ts';

/** One way to read a file that does not say what its encoding is. */
export interface EncodingChoice {
  /** For the option `encoding`. */
  readonly encoding: string;
  readonly label: string;
  /** Some of the file's words, as this encoding reads them. */
  readonly preview: string;
}

export interface EncodingGuess {
  /** The likeliest first, which is the one that was used. No two read the file alike. */
  readonly choices: readonly EncodingChoice[];
  /** False if another choice is nearly as likely, so that a person should look. */
  readonly isSure: boolean;
}

const SAMPLE_BYTES = 4096;
const PREVIEW_LENGTH = 60;
/** Scores run from about 0 to 1. A lead of this much settles it. */
const CLEAR_LEAD = 0.1;
const DETECTOR_WEIGHT = 0.4;
const LOCALE_WEIGHT = 0.12;
const BROKEN = /[\ufffd\p{Cc}\p{Co}]/gu;
/** Signs that text has, as opposed to those that a wrong code page makes of letters. */
const USUAL_SIGN = /[€£¥°§©®™«»‘’“”„–—…·•×±²³½¼¾µ¿¡№،؛\s\u3000-\u303f！-＠￥]/;
/** What words do not have: a capital after a small letter, mixed scripts, a sign among letters, a row of accents. */
const MISSPELLED =
  /\p{Ll}(?![A-Z])\p{Lu}|(?![a-z])\p{Ll}[A-Z]|[a-zA-Z][\u0370-\u0e7f]|[\u0370-\u0e7f][a-zA-Z]|[a-z][\u3400-\ud7af][a-z]|[£¥§©«»³¼½¾±µ¿¡„“]\p{L}(?<=\p{L}..)|[£¥³¼½¾]\p{L}|[À-ž]{4}|^[À-ž]{3}$|[ךםןףץς]\p{L}|^[ьыЬЫ]/gu;

/**
 * Ranks the code pages for bytes that are not UTF-8. chardet is made for prose, and a table has little of it, so its
 * verdict is weighed with how much each reading looks like words, and with the code page of the locale.
 */
export function guessEncoding(bytes: Uint8Array, locale: string): EncodingGuess {
  const sample = sampleOf(bytes);
  const verdicts = chardet.analyse(sample);
  const { language, script } = new Intl.Locale(locale).maximize();
  const spoken = script === 'Hant' ? 'zh-Hant' : language;
  const local = CODE_PAGES.find(({ languages }) => languages.split(' ').includes(spoken)) ?? CODE_PAGES[0];
  const readings = CODE_PAGES.map((page) => {
    const text = decode(sample, page.encoding).trim();
    const confidence = verdicts.find(({ name }) => page.detected.test(name))?.confidence ?? 0;
    const likeness = likenessOf(text, page) - rareShare(sample, page.encoding);
    const evidence = likeness + (DETECTOR_WEIGHT * confidence) / 100;
    return { page, text, evidence, score: evidence + (page === local ? LOCALE_WEIGHT : 0) };
  })
    .sort((a, b) => b.score - a.score)
    .filter(({ text }, i, all) => all.findIndex((other) => other.text === text) === i);
  const [best, ...others] = readings;
  // The locale breaks a tie, but only the bytes can make a reading sure.
  const leads = others.every(({ evidence }) => best.evidence - evidence >= CLEAR_LEAD);
  const choices = readings
    .filter(({ text }, i) => i === 0 || !text.match(BROKEN))
    .map(({ page: { encoding, label }, text }) => ({
      encoding,
      label,
      preview: text.slice(0, PREVIEW_LENGTH),
    }));
  return {
    choices,
    isSure: choices.length === 1 || (best.evidence > 0.7 && leads),
  };
}

/** The distinct words that have a byte beyond ASCII. No code page has a byte below `@` inside a character. */
function sampleOf(bytes: Uint8Array): Uint8Array {
  const words = new Set<string>();
  const sample: number[] = [];
  for (let start = 0, end = 0; start < bytes.length && sample.length < SAMPLE_BYTES; start = ++end) {
    let isAscii = true;
    for (; bytes[end] >= 0x40 && end - start < SAMPLE_BYTES; end++) isAscii &&= bytes[end] < 0x80;
    if (isAscii) continue;
    const word = bytes.subarray(start, end);
    if (words.size < words.add(word.join()).size) sample.push(...word, 0x20);
  }
  return Uint8Array.from(sample);
}

/** 1 if the characters beyond ASCII are all of one language and in likely places; less for each that is not. */
function likenessOf(text: string, { alphabets }: CodePage): number {
  const foreign = Array.from(text.replace(/[ -~]/g, ''), (character) => character.toLowerCase());
  const letters = foreign.filter((character) => !USUAL_SIGN.test(character));
  const strays = Math.min(...alphabets.map((known) => letters.filter((each) => !known.test(each)).length));
  const misspelled = text.split(' ').flatMap((word) => word.match(MISSPELLED) ?? []).length;
  return 1 - (strays + 2 * misspelled + 4 * (text.match(BROKEN)?.length ?? 0)) / Math.max(foreign.length, 1);
}

/** The first and last pair of bytes of the everyday characters, which these encodings put before the rare ones. */
const EVERYDAY: Readonly<Record<string, readonly [number, number]>> = {
  gbk: [0xa1a1, 0xd7fe],
  big5: [0xa140, 0xc67e],
  shift_jis: [0x8140, 0x9872],
  'euc-jp': [0xa1a1, 0xcfd3],
  'euc-kr': [0xa1a1, 0xc8fe],
};

/** Almost any pair of bytes is some Chinese character, but in a wrong reading many are rare ones. */
function rareShare(sample: Uint8Array, encoding: string): number {
  if (!(encoding in EVERYDAY)) return 0;
  const [first, last] = EVERYDAY[encoding];
  let [all, rare] = [0, 0];
  for (let i = 0; i < sample.length; i++) {
    if (sample[i] < 0x80) continue;
    const pair = sample[i] * 256 + sample[++i];
    all++;
    if (pair < first || pair > last || pair % 256 < first % 256) rare++;
  }
  return rare / Math.max(all, 1);
}
