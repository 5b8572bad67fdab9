import { Zip, ZipDeflate, ZipPassThrough } from 'fflate';

const CHARACTERS_PER_STEP = 262_144;
/** Twice as fast as the usual level, for files that are a few percent larger. */
const LEVEL = 3;

/** Packs text parts into a ZIP archive, a step at a time, so that no part is ever held whole. */
export class ZipWriter {
  private readonly packed: Uint8Array[] = [];
  private readonly zip = new Zip((error, piece) => {
    if (error) throw error;
    this.packed.push(piece);
  });

  /** `pause` is awaited between steps. */
  async add(path: string, pieces: Iterable<string>, pause: () => Promise<void>): Promise<void> {
    const entry = new ZipDeflate(path, { level: LEVEL });
    const encoder = new TextEncoder();
    this.zip.add(entry);
    let step = '';
    for (const piece of pieces) {
      step += piece;
      if (step.length < CHARACTERS_PER_STEP) continue;
      entry.push(encoder.encode(step));
      step = '';
      await pause();
    }
    entry.push(encoder.encode(step), true);
  }

  /** For what is packed already, such as a picture. */
  addBytes(path: string, bytes: Uint8Array): void {
    const entry = new ZipPassThrough(path);
    this.zip.add(entry);
    entry.push(bytes, true);
  }

  finish(): Uint8Array<ArrayBuffer> {
    this.zip.end();
    const bytes = new Uint8Array(this.packed.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const piece of this.packed) {
      bytes.set(piece, at);
      at += piece.length;
    }
    return bytes;
  }
}
