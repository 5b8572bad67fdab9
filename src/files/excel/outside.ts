import type { Imported, LinkedBook } from '../../document/features/imported/imported.ts';
import type { SavedContent } from '../../document/changes/core-change.ts';
import { printArea, type Reference } from '../../language/cell/reference.ts';

export type LinkedSheet = LinkedBook['sheets'][number];

/** `[1]Rates`, `[Plan.xlsx]Rates`, `C:\Old\[Plan.xlsx]Rates`, or a workbook alone. */
const LINKED = /^([^[]*)\[([^\]]+)\]([^]*)$/;

/** What a file's formulas use from outside the file, and how each is spelled there and here. */
export class Outside {
  readonly books: LinkedBook[];
  /** From our spelling to the file's. */
  readonly spellings: Map<string, string>;
  /** What the other workbooks' names that are in use stand for, in our notation. */
  readonly names = new Map<string, string>();

  /** For each sheet that Excel could not refresh, the addresses that the file lists. Others are unknown, not blank. */
  readonly listed = new Map<LinkedSheet, Set<string>>();

  constructor({ books = [], spellings = [] }: Partial<Imported> = {}) {
    this.books = [...books];
    this.spellings = new Map(spellings.map(({ ours, theirs }) => [ours, theirs]));
  }

  /** Names it after its file, or else after its program. */
  add(book: Omit<LinkedBook, 'name'>): LinkedBook {
    const file = (book.dde ?? decoded(book.path).split(/[/\\]/).at(-1)!).replace(/[[\]\p{Cc}]/gu, '_');
    const wanted = file.slice(-150) || 'Workbook';
    let name = wanted;
    for (let n = 2; this.#named(name); n++) name = `${wanted} (${n})`;
    this.books.push({ name, ...book });
    return this.books.at(-1)!;
  }

  /** What stands before the `!` in a file. There is no book for `[0]`, which is the file itself. */
  read(prefix: string): { book?: LinkedBook; sheet: string } | undefined {
    const [, folder, id, sheet] = LINKED.exec(prefix) ?? [];
    if (id === undefined) return undefined;
    if (id === '0') return { sheet };
    const path = folder + id.replace(/^'(.*)'$/, '$1');
    const book =
      (/^\d+$/.test(id) ? this.books[Number(id) - 1] : undefined) ??
      this.books.find((known) => known.path === path) ??
      this.#named(decoded(path).split(/[/\\]/).at(-1)!) ??
      this.add({ path, sheets: [], names: [] });
    for (const end of sheet ? sheet.split(':') : []) {
      if (!book.sheets.some(({ name }) => same(name, end))) book.sheets.push({ name: end });
    }
    return { book, sheet };
  }

  /** `[1]Rates` for our `[Plan.xlsx]Rates`; undefined if there is no such link. */
  spell(ours: string): string | undefined {
    const [, folder, name, sheet] = LINKED.exec(ours) ?? [];
    const book = folder === '' ? this.#named(name) : undefined;
    const isKnown = (end: string): boolean => book!.sheets.some((known) => same(known.name, end));
    return book && (sheet === '' || sheet.split(':').every(isKnown))
      ? `[${this.books.indexOf(book) + 1}]${sheet}`
      : undefined;
  }

  /** The linked sheet that we call `[Plan.xlsx]Rates`. */
  sheet(ours: string): LinkedSheet | undefined {
    const [, , name = '', sheet] = LINKED.exec(ours) ?? [];
    return this.#named(name)?.sheets.find((known) => same(known.name, sheet));
  }

  isGap(cell: Reference): boolean {
    return cell.form === 'cell' && this.listed.get(this.sheet(cell.sheet!)!)?.has(printArea(cell)) === false;
  }

  fill(gap: Reference, value: SavedContent): void {
    if (!this.isGap(gap)) return;
    const sheet = this.sheet(gap.sheet!)!;
    this.listed.get(sheet)!.add(printArea(gap));
    sheet.strips!.push({ column: gap.left, row: gap.top, cells: [value] });
  }

  #named(name: string): LinkedBook | undefined {
    return this.books.find((book) => same(book.name, name));
  }
}

export function same(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
