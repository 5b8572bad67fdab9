import { damaged } from '../file-error.ts';
import type { Reading } from '../reading.ts';
import { listEntries, unpack, type ZipEntry } from './unzip.ts';
import type { XmlElement } from './xml-element.ts';
import { decoderFor } from './xml-encoding.ts';
import { type Tap, XmlReader } from './xml-reader.ts';

/** A link from one part to another. */
export interface Relation {
  id: string | undefined;
  /** The last word of the type's address: `worksheet`, `styles`, `table`... */
  type: string;
  /** The other part's path in the archive. */
  path: string;
  /** As it is written: for an external link, its address. */
  target: string;
}

/** The XML parts of an Office file, and the links between them. Reading a part reports progress. */
export class OfficePackage {
  private readonly entries: ReadonlyMap<string, ZipEntry>;
  private readonly reading: Reading;
  private readonly totalSize: number;
  private sizeRead = 0;
  private readonly opened = new Set<string>();

  constructor(bytes: Uint8Array, reading: Reading) {
    const entries = listEntries(bytes);
    this.entries = new Map(entries.map((entry) => [keyOf(entry.name), entry]));
    this.reading = reading;
    this.totalSize = entries.reduce((sum, { size }) => sum + size, 0);
    reading.checkSize(this.totalSize);
  }

  has(path: string): boolean {
    return this.entries.has(keyOf(path));
  }

  wasRead(path: string): boolean {
    return this.opened.has(keyOf(path));
  }

  private open(path: string): ZipEntry {
    const entry = this.entries.get(keyOf(path));
    if (!entry) throw damaged(`its part ${path} is missing`);
    this.opened.add(keyOf(path));
    return entry;
  }

  async read(path: string, tap?: Tap): Promise<XmlElement> {
    const entry = this.open(path);
    const reader = new XmlReader(path, tap);
    let decoder: TextDecoder | undefined;
    for (const piece of unpack(entry)) {
      if (piece.length > 0) decoder ??= decoderFor(piece);
      if (decoder) reader.push(decoder.decode(piece, { stream: true }));
      this.sizeRead += piece.length;
      this.reading.countBytes(piece.length);
      await this.reading.reach(Math.min(1, this.sizeRead / this.totalSize));
    }
    return reader.end();
  }

  /** A part that is not XML, such as a picture. */
  bytes(path: string): Uint8Array {
    const entry = this.open(path);
    const pieces = Array.from(unpack(entry), (piece) => {
      this.reading.countBytes(piece.length);
      return piece.slice();
    });
    const bytes = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
    pieces.reduce((at, piece) => (bytes.set(piece, at), at + piece.length), 0);
    return bytes;
  }

  /** The links from a part, or with `''` from the package itself. */
  async relations(path: string): Promise<Relation[]> {
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
    if (!this.has(list)) return [];
    return (await this.read(list)).all('Relationship').map((link) => ({
      id: link.get('Id'),
      type: (link.get('Type') ?? '').split('/').at(-1)!,
      path: resolve(folder, link.get('Target') ?? ''),
      target: link.get('Target') ?? '',
    }));
  }
}

/** Part names ignore case, and some Windows tools write them with backslashes. */
function keyOf(path: string): string {
  return path.toLowerCase().replaceAll('\\', '/').replaceAll('%20', ' ').replace(/^\//, '');
}

function resolve(folder: string, target: string): string {
  const steps: string[] = [];
  for (const step of (target.startsWith('/') ? target : folder + target).split(/[/\\]/)) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}
