import { ENCRYPTED_MESSAGE, kindOf, XLS_MESSAGE } from '../container/file-kind.ts';
import { FileError } from '../file-error.ts';
import type { Reading } from '../reading.ts';
import { decode } from './code-pages.ts';
import type { EncodingGuess } from './guess-encoding.ts';

const SAMPLE_LENGTH = 4096;

export interface Decoded {
  readonly text: string;
  /** Present if the encoding had to be guessed. */
  readonly guess?: EncodingGuess;
}

/** A text file's characters. A byte-order mark settles the encoding, then `given`, then the look of the bytes. */
export async function decodeFile(
  bytes: Uint8Array,
  given: string | undefined,
  { locale, warnings }: Pick<Reading, 'locale' | 'warnings'>,
): Promise<Decoded> {
  refuseWorkbook(bytes);
  const encoding = markedEncoding(bytes) ?? given ?? unmarkedUtf16(bytes);
  let text = decode(bytes, encoding ?? 'utf-8');
  if (isBinary(text))
    throw new FileError('wrong-format', 'The file is not text, so it cannot be read as CSV.');
  let guess: EncodingGuess | undefined;
  if (!encoding && !isMostlyUtf8(text)) {
    guess = (await import('./guess-encoding.ts')).guessEncoding(bytes, locale);
    const [best, second] = guess.choices;
    text = decode(bytes, best.encoding);
    const doubt = guess.isSure ? '' : `, but it could be ${second.label}`;
    warnings.add(
      `The file is not UTF-8 and was read as ${best.label}${doubt}. If letters look wrong, choose another encoding.`,
    );
  }
  if (text.includes('\ufffd'))
    warnings.add('Some bytes are no character of the encoding, and show as \ufffd.');
  return { text, guess };
}

function refuseWorkbook(bytes: Uint8Array): void {
  const kind = kindOf(bytes);
  if (kind === 'encrypted') throw new FileError('encrypted', ENCRYPTED_MESSAGE);
  if (kind === 'xls') throw new FileError('wrong-format', XLS_MESSAGE);
  if (kind === 'zip')
    throw new FileError('wrong-format', 'The file is an xlsx workbook or another ZIP archive, not CSV.');
}

function markedEncoding([first, second, third, fourth]: Uint8Array): string | undefined {
  const isLittleEndian = first === 0xff && second === 0xfe;
  if (
    (isLittleEndian && third === 0 && fourth === 0) ||
    (first + second === 0 && third === 0xfe && fourth === 0xff)
  ) {
    throw new FileError('wrong-format', 'The file is encoded as UTF-32. Save it as UTF-8 and try again.');
  }
  if (isLittleEndian) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  return first === 0xef && second === 0xbb && third === 0xbf ? 'utf-8' : undefined;
}

/** In UTF-16, each digit, delimiter and line end has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  const zeros = [0, 0];
  for (const [i, byte] of sample.entries()) if (byte === 0) zeros[i % 2]++;
  const [fewer, more] = [Math.min(...zeros), Math.max(...zeros)];
  if (more * 20 <= sample.length || fewer * 5 > more) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Text in a code page is hardly ever valid UTF-8, so a file that mostly is, is UTF-8 with a few bad bytes. */
function isMostlyUtf8(text: string): boolean {
  if (!text.includes('\ufffd')) return true;
  let balance = 0;
  for (let i = 0; i < text.length; i++) {
    // Chinese and Korean pairs often pass for two-byte characters, so a bad byte outweighs a good character.
    if (text.charCodeAt(i) > 0x7f) balance += text[i] === '\ufffd' ? -2 : 1;
  }
  return balance >= 0;
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = [...sample].filter(
    (character) => character < '\t' || (character > '\r' && character < '\x1a'),
  );
  return text.startsWith('%PDF-') || controls.length > 1 + sample.length / 100;
}
