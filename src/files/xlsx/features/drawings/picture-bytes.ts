import { LONGEST_PICTURE } from '../../../../document/features/drawings/drawings.ts';

/** How each kind of picture starts, as text with a character for each byte. */
const SIGNATURES = [
  ['png', 0, '\x89PNG\r\n\x1a\n'],
  ['jpeg', 0, '\xff\xd8\xff'],
  ['gif', 0, 'GIF8'],
  ['webp', 8, 'WEBP'],
  ['bmp', 0, 'BM'],
  ['tiff', 0, 'II*\0'],
  ['tiff', 0, 'MM\0*'],
  ['x-emf', 40, ' EMF'],
  ['x-wmf', 0, '\xd7\xcd\xc6\x9a'],
  ['x-wmf', 0, '\x01\0\x09\0'],
] as const;
const MOST_PIXELS = 100_000_000;
const STEP = 8192;

/** A picture's `data:` URL, with the kind that its bytes tell. Throws, saying why, if it cannot be kept. */
export function urlOfPicture(bytes: Uint8Array): string {
  if (bytes.length > LONGEST_PICTURE * 0.75 - 30) throw new Error('it is larger than 3 MB');
  let text = '';
  for (let at = 0; at < bytes.length; at += STEP)
    text += String.fromCharCode(...bytes.subarray(at, at + STEP));
  const [kind] = SIGNATURES.find(([, at, start]) => text.startsWith(start, at)) ?? [];
  if (
    !kind ||
    (kind === 'png' && !text.includes('IEND', 24)) ||
    (kind === 'jpeg' && !text.includes('\xff\xd9'))
  )
    throw new Error('it is damaged, or of an unknown kind');
  const header = new DataView(bytes.buffer, bytes.byteOffset);
  if (kind === 'png' && header.getUint32(16) * header.getUint32(20) > MOST_PIXELS)
    throw new Error('it has more than 100 million pixels');
  return `data:image/${kind};base64,${btoa(text)}`;
}

export function bytesOfPicture(url: string): { contentType: string; bytes: Uint8Array } {
  const data = url.slice(url.indexOf(',') + 1).replace(/=+$/, '');
  // One character too many would spell no byte.
  const text = atob(data.length % 4 === 1 ? data.slice(0, -1) : data);
  return {
    contentType: url.slice('data:'.length, url.indexOf(';')),
    bytes: Uint8Array.from(text, (letter) => letter.charCodeAt(0)),
  };
}
