export const NO_LINK = -1;

// The fields of a link.
/** The row that reads, and the row that is read. */
const READER = 0;
const SOURCE = 1;
/** Its neighbours among the links to that source. */
const NEXT = 2;
const PREVIOUS = 3;
/** The link that was added before it for the same reader. */
const SIBLING = 4;
const FIELDS = 5;

/**
 * The edges from named cell to named cell. Those form no runs, so there is one for each mention, and following them as
 * objects is mostly cache misses. Here a link is a position in one array of integers.
 */
export class NameLinks {
  /** For each row, the first link to a cell that reads it. */
  private readonly first: number[] = [];
  private fields = new Int32Array(8 * FIELDS);
  private end = 0;
  private readonly free: number[] = [];

  get isEmpty(): boolean {
    return this.free.length * FIELDS === this.end;
  }

  /** Returns the new link. */
  add(source: number, reader: number, sibling: number): number {
    const link = this.free.pop() ?? this.grow();
    const { first, fields } = this;
    while (first.length <= source) first.push(NO_LINK);
    fields[link + READER] = reader;
    fields[link + SOURCE] = source;
    fields[link + NEXT] = first[source];
    fields[link + PREVIOUS] = NO_LINK;
    fields[link + SIBLING] = sibling;
    if (first[source] !== NO_LINK) fields[first[source] + PREVIOUS] = link;
    return (first[source] = link);
  }

  /** Removes a link and its siblings. */
  remove(last: number): void {
    const { first, fields } = this;
    for (let link = last; link !== NO_LINK; link = fields[link + SIBLING]) {
      const next = fields[link + NEXT];
      const previous = fields[link + PREVIOUS];
      if (next !== NO_LINK) fields[next + PREVIOUS] = previous;
      if (previous === NO_LINK) first[fields[link + SOURCE]] = next;
      else fields[previous + NEXT] = next;
      this.free.push(link);
    }
  }

  /** Visits the row of each cell that reads one of these rows. `visit` must not add or remove links. */
  search(top: number, bottom: number, visit: (row: number) => void): void {
    const { first, fields } = this;
    for (let row = top; row <= bottom && row < first.length; row++) {
      for (let link = first[row]; link !== NO_LINK; link = fields[link + NEXT]) visit(fields[link + READER]);
    }
  }

  private grow(): number {
    const { fields, end } = this;
    if (end === fields.length) (this.fields = new Int32Array(2 * end)).set(fields);
    this.end += FIELDS;
    return end;
  }
}
