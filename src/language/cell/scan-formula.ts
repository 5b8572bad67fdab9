import { scanEscapedString, scanName, scanNumber, symbolScanner } from '../scanners.ts';
import { type Token, token } from '../token.ts';
import { matchEnd } from '../tokenize.ts';
import { parseAddress, parseTrimmedAddress } from './reference.ts';
import { ERROR_CODES, type Vocabulary } from './vocabulary.ts';
import { scanTableReference } from './table-reference.ts';

const ADDRESS = /\$?[A-Za-z]{1,3}\$?\d+(?![\p{L}\p{M}\p{N}_])/uy;
/** Half of `$B:$C` or `$2:$9`; without the `$` it is an ordinary name or number. */
const FIXED_LINE = /\$(?:[A-Za-z]{1,3}|\d+)(?![\p{L}\p{M}\p{N}_])/uy;
// These two look far ahead from any word or quote. Without their bounds, a long formula would take quadratic time.
const SHEET_REFERENCE =
  /(?:'((?:[^']|''){1,255})'|([\p{L}_][\p{L}\p{M}\p{N}_.]{0,254}))!(#REF!|\$?[A-Za-z]{1,3}\$?\d+|\$?[A-Za-z]{1,3}\.?:\.?\$?[A-Za-z]{1,3}|\$?\d+\.?:\.?\$?\d+)(?![\p{L}\p{M}\p{N}_])/uy;
const DOTTED_CALL = /[A-Za-z_]\w*(?:\.\w+){1,16}(?=\s*\()/y;
const OPENS_CALL = /\s*\(/y;

const scanSymbol = symbolScanner('+ - * / % ^ ! & || = == != <> < <= > >= ? : ; , . ( ) [ ] { } -> # @', {
  '∙': '*',
  '•': '*',
  '×': '*',
  '÷': '/',
  '−': '-',
});

/** Reads one token of the cell language. Ranges are put together afterwards. */
export function scanFormula(source: string, start: number, words: Vocabulary): Token | undefined {
  switch (source[start]) {
    case '"':
      return scanDoubled('string', source, start);
    case '`':
      return scanDoubled('quoted-name', source, start);
    case "'":
      return scanSheetReference(source, start) ?? scanEscapedString(source, start);
    case '#':
      return scanErrorCode(source, start) ?? scanSymbol(source, start);
    case '[':
      return scanTableReference(source, start, words) ?? scanSymbol(source, start);
    case '$':
      return scanFixed(source, start);
    default:
      // Signs and digits come before the letters in ASCII.
      if (source[start] >= 'A') return scanWord(source, start, words) ?? scanSymbol(source, start);
      return source[start] >= '.'
        ? (scanNumber(source, start) ?? scanSymbol(source, start))
        : scanSymbol(source, start);
  }
}

function scanWord(source: string, start: number, words: Vocabulary): Token | undefined {
  const word = scanName(source, start);
  if (!word) return undefined;
  const after = source[word.end];
  if (after === '$') return scanFixed(source, start) ?? word;
  if (after === '!' || after === '.') {
    const longer = scanSheetReference(source, start) ?? scanDottedFunction(source, start, words);
    if (longer) return longer;
  }
  const structured = (after === '[' || after === '.') && scanTableReference(source, start, words);
  if (structured) return structured;
  const address = source[start] <= 'Z' && parseAddress(word.text);
  if (!address) return word;
  const isCall = matchEnd(OPENS_CALL, source, word.end) > word.end && words.isFunction(word.text);
  return isCall ? word : token('reference', word.text, start, word.end, address);
}

function scanFixed(source: string, start: number): Token | undefined {
  const end = Math.max(matchEnd(ADDRESS, source, start), matchEnd(FIXED_LINE, source, start));
  if (end === start) return undefined;
  const text = source.slice(start, end);
  const address = parseAddress(text.toUpperCase());
  if (address) return token('reference', text, start, end, address);
  return token('invalid', `"${text}" is not an address`, start, end);
}

function scanSheetReference(source: string, start: number): Token | undefined {
  SHEET_REFERENCE.lastIndex = start;
  const match = SHEET_REFERENCE.exec(source);
  if (!match) return undefined;
  const [text, quoted, plain, rest] = match;
  if (rest === '#REF!') return token('error', rest, start, start + text.length);
  const reference = parseTrimmedAddress(rest.toUpperCase(), plain ?? quoted.replaceAll("''", "'"));
  return reference && token('reference', text, start, start + text.length, reference);
}

function scanDottedFunction(source: string, start: number, words: Vocabulary): Token | undefined {
  const end = matchEnd(DOTTED_CALL, source, start);
  const name = source.slice(start, end);
  return name && words.isFunction(name) ? token('name', name, start, end) : undefined;
}

function scanErrorCode(source: string, start: number): Token | undefined {
  const code = ERROR_CODES.find((known) => source.slice(start, start + known.length).toUpperCase() === known);
  return code && token('error', code, start, start + code.length);
}

/** Text between two of the quote found at `start`, in which that quote is written twice. */
function scanDoubled(kind: 'string' | 'quoted-name', source: string, start: number): Token {
  const quote = source[start];
  let close = source.indexOf(quote, start + 1);
  while (close >= 0 && source[close + 1] === quote) close = source.indexOf(quote, close + 2);
  if (close < 0) return token('invalid', `Missing the closing ${quote}`, start, source.length);
  return token(kind, source.slice(start + 1, close).replaceAll(quote + quote, quote), start, close + 1);
}
