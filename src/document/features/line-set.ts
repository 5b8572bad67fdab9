/** Neighbouring rows or columns, counted from 0. */
export interface Span {
  first: number;
  last: number;
}

/** Some rows or some columns. It is never changed, and costs what its number of runs does. */
export class LineSet {
  /** Where each run starts, and then the line after it, in ascending order. */
  readonly edges: readonly number[];

  constructor(edges: readonly number[] = []) {
    this.edges = edges;
  }

  /** The lines from `first` to `last` that pass a test. */
  static where(first: number, last: number, passes: (line: number) => boolean): LineSet {
    const edges: number[] = [];
    for (let line = first; line <= last; line++)
      if (passes(line) === (edges.length % 2 === 0)) edges.push(line);
    if (edges.length % 2 === 1) edges.push(last + 1);
    return new LineSet(edges);
  }

  /** The spans may overlap, and come in any order. */
  static of(spans: readonly Span[]): LineSet {
    const edges: number[] = [];
    for (const { first, last } of spans.toSorted((a, b) => a.first - b.first)) {
      if (first <= (edges.at(-1) ?? -1)) edges.push(Math.max(edges.pop()!, last + 1));
      else edges.push(first, last + 1);
    }
    return new LineSet(edges);
  }

  has(line: number): boolean {
    return countUpTo(this.edges, line) % 2 === 1;
  }

  /** The first line after this one where a run starts or has ended. */
  nextEdge(line: number): number {
    return this.edges[countUpTo(this.edges, line)] ?? Infinity;
  }

  /** The line itself if the set lacks it; else the one after its run, or the one before if that would be `end`. */
  nearestOutside(line: number, end: number): number {
    const i = countUpTo(this.edges, line);
    if (i % 2 === 0) return line;
    return this.edges[i] < end ? this.edges[i] : Math.max(0, this.edges[i - 1] - 1);
  }

  /** Its runs between two lines, cut to them; or with `isIn` false, the runs of lines that it lacks. */
  spans(from = 0, to = Infinity, isIn = true): Span[] {
    const spans: Span[] = [];
    for (let i = countUpTo(this.edges, from), first = from; first <= to && first < Infinity; i++) {
      const end = this.edges[i] ?? Infinity;
      if ((i % 2 === 1) === isIn) spans.push({ first, last: Math.min(end - 1, to) });
      first = end;
    }
    return spans;
  }

  count(from = 0, to = Infinity): number {
    const { edges } = this;
    let count = 0;
    for (let i = countUpTo(edges, from) & ~1; edges[i] <= to; i += 2)
      count += Math.min(edges[i + 1], to + 1) - Math.max(edges[i], from);
    return count;
  }

  union(other: LineSet): LineSet {
    if (other.edges.length === 0) return this;
    return this.edges.length === 0 ? other : LineSet.of([...this.spans(), ...other.spans()]);
  }

  equals({ edges }: LineSet): boolean {
    return (
      edges === this.edges ||
      (edges.length === this.edges.length && edges.every((edge, i) => edge === this.edges[i]))
    );
  }
}

/** How many of some ascending numbers are at most this one. */
export function countUpTo(numbers: ArrayLike<number>, most: number): number {
  let low = 0;
  for (let high = numbers.length; low < high;) {
    const middle = (low + high) >> 1;
    if (numbers[middle] <= most) low = middle + 1;
    else high = middle;
  }
  return low;
}
