/** An encoding that files had before UTF-8. */
export interface CodePage {
  /** A label that `TextDecoder` knows. */
  readonly encoding: string;
  readonly label: string;
  /** The languages whose Windows writes it. */
  readonly languages: string;
  /** What chardet calls it. */
  readonly detected: RegExp;
  /** For each language written in it, the letters beyond ASCII that are in everyday use. */
  readonly alphabets: readonly RegExp[];
}

const page = (
  encoding: string,
  label: string,
  languages: string,
  detected: RegExp,
  alphabets: string,
): CodePage => ({
  encoding,
  label,
  languages,
  detected,
  alphabets: alphabets.split(' ').map((letters) => new RegExp(`[${letters}]`, 'u')),
});

const HAN = '一-鿿';

/** Among equally likely ones, the first is taken. */
// prettier-ignore
export const CODE_PAGES: readonly CodePage[] = [
  page('windows-1252', 'Western European (Windows-1252)', '', /8859-1$|1252/, 'àâæçéèêëîïôœùûü äöüßé áéíóúñüºª áàâãçéêíóôõúºª àèéìíïòóùúçü æøåäöéšž áðéíóúýþæö'),
  page('windows-1250', 'Central European (Windows-1250)', 'cs sk pl hu hr sl ro bs sq', /8859-2|1250/, 'áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž ąćęłńóśźż áéíóöőúüű čćđšž ăâîşţ'),
  page('windows-1251', 'Cyrillic (Windows-1251)', 'ru uk bg be sr mk kk', /1251/, 'а-яё а-щьюяєіїґ а-шђјљњћџ'),
  page('shift_jis', 'Japanese (Shift JIS)', 'ja', /shift/i, `${HAN}ぁ-ヿ々ａ-ｚ`),
  page('euc-kr', 'Korean (CP949)', 'ko', /EUC-KR/, '가-힣ａ-ｚ'),
  page('gbk', 'Simplified Chinese (GBK)', 'zh', /GB18030/, `${HAN}ａ-ｚ`),
  page('big5', 'Traditional Chinese (Big5)', 'zh-Hant', /Big5/, `${HAN}ａ-ｚ`),
  page('euc-jp', 'Japanese (EUC-JP)', '', /EUC-JP/, `${HAN}ぁ-ヿ々ａ-ｚ`),
  page('windows-1253', 'Greek (Windows-1253)', 'el', /8859-7|1253/, 'ά-ώΐ'),
  page('windows-1254', 'Turkish (Windows-1254)', 'tr az', /8859-9|1254/, 'çğıöşüâîi'),
  page('windows-1255', 'Hebrew (Windows-1255)', 'he', /8859-8|1255/, 'א-ת'),
  page('windows-1256', 'Arabic (Windows-1256)', 'ar fa ur', /1256/, 'ء-ْپچژگک'),
  page('windows-1257', 'Baltic (Windows-1257)', 'lt lv et', /1257/, 'ąčęėįšųūž āčēģīķļņšūž äöõüšž'),
  page('windows-874', 'Thai (Windows-874)', 'th', /874/, 'ก-๎'),
  page('koi8-r', 'Cyrillic (KOI8-R)', '', /KOI8/, 'а-яё'),
  page('iso-8859-2', 'Central European (ISO-8859-2)', '', /8859-2/, 'áčďéěíňóřšťúůýž ąćęłńóśźż čćđšž'),
  page('macintosh', 'Western European (Mac)', '', /mac/, 'àâçéèêëîïôœùûü äöüßé áéíóúñü áàâãçéêíóôõú æøåäöé'),
];

/** Windows-1252 from 0x80 to 0x9F, which some versions of Node decode as control characters. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** The names that Windows and Python use, which `TextDecoder` lacks. */
const ALIASES: Readonly<Record<string, string>> = {
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
};

/** Decodes as browsers do, also in Node. */
export function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(ALIASES[encoding.toLowerCase()] ?? encoding);
  if (decoder.encoding === 'euc-kr' && decoder.decode(Uint8Array.of(0x81, 0x41)) !== '갂')
    return decodeKorean(bytes, decoder);
  const text = decoder.decode(bytes);
  if (decoder.encoding !== 'windows-1252') return text;
  return text.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252_EXTRAS[control.charCodeAt(0) - 0x80]);
}

/** Node knows only EUC-KR. CP949 adds the other syllables, in Unicode's order, at the pairs that EUC-KR leaves free. */
function decodeKorean(bytes: Uint8Array, decoder: TextDecoder): string {
  const pairs = Array.from({ length: 25 * 94 }, (_, i) => [0xb0 + Math.floor(i / 94), 0xa1 + (i % 94)]);
  const common = new Set(decoder.decode(Uint8Array.from(pairs.flat())));
  const syllables = Array.from({ length: 11_172 }, (_, i) => String.fromCharCode(0xac00 + i));
  const added = syllables.filter((syllable) => !common.has(syllable));
  let [text, start] = ['', 0];
  for (let i = 0, length = 1; i < bytes.length; i += length) {
    const [lead, trail] = [bytes[i], bytes[i + 1]];
    const isPair = trail > 0x80 || /[a-z]/i.test(String.fromCharCode(trail));
    // A broken pair must not swallow the delimiter after it.
    length = lead > 0x80 && isPair ? 2 : 1;
    if (lead < 0x81 || (lead > 0xa0 && trail > 0xa0)) continue;
    const column = trail - (trail > 0x80 ? 0x81 - 52 : trail > 0x60 ? 0x61 - 26 : 0x41);
    const row = lead > 0xa0 ? 32 * 178 + (lead - 0xa1) * 84 : (lead - 0x81) * 178;
    text += decoder.decode(bytes.subarray(start, i)) + ((isPair && added[row + column]) || '\ufffd');
    start = i + length;
  }
  return text + decoder.decode(bytes.subarray(start));
}
