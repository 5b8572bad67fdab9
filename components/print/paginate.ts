import type { Axis } from '../grid/layout/axis.ts';

/** Rows or columns that follow each other. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

/** The lines of one page: those that are repeated, if any, and then its own. */
export type Strip = readonly Span[];

export interface Flow {
  readonly axis: Axis;
  readonly span: Span;
  /** The lines that must start a page. */
  readonly breaks: ReadonlySet<number>;
  /** What is better not cut, such as a chart or a merge. */
  readonly wholes: readonly Span[];
  /** The lines to repeat on a page that starts at this one. */
  titlesFor(first: number): Span | undefined;
}

/** Titles that would take more of a page than this are not repeated. */
const MOST_TITLES = 0.5;

export function lengthOf(axis: Axis, { first, last }: Span): number {
  return axis.end(last) - axis.start(first);
}

/** Shares lines out among pages that have `room` pixels. A line that is larger than that has a page to itself. */
export function paginate({ axis, span, breaks, wholes, titlesFor }: Flow, room: number): Strip[] {
  const strips: Strip[] = [];
  for (let first = span.first; first <= span.last;) {
    const wanted = titlesFor(first);
    const titles =
      wanted && wanted.last < first && lengthOf(axis, wanted) <= room * MOST_TITLES ? [wanted] : [];
    const free = room - (titles.length > 0 ? lengthOf(axis, titles[0]) : 0);
    const takes = (line: number): boolean =>
      line <= span.last && !breaks.has(line) && lengthOf(axis, { first, last: line }) <= free;
    let next = first + 1;
    while (takes(next)) next++;
    if (next <= span.last && !breaks.has(next)) {
      const cut = wholes.filter(
        (whole) =>
          first < whole.first && whole.first < next && next <= whole.last && lengthOf(axis, whole) <= free,
      );
      next = cut.reduce((least, whole) => Math.min(least, whole.first), next);
    }
    const own = { first, last: next - 1 };
    if (lengthOf(axis, own) > 0) strips.push([...titles, own]);
    first = next;
  }
  return strips;
}
