import type { DateReading } from '../../text/read-date.ts';

/** Counts which of two ways to read a column's fields they allow: which decimal mark, or which date order. */
export class Poll<Way extends string> {
  /** The first field that the two ways read differently. */
  ambiguous: { text: string; row: number } | undefined;
  private readonly ways: readonly [Way, Way];
  private readonly read: (text: string, way: Way) => DateReading | undefined;
  private lead = 0;

  constructor(ways: readonly [Way, Way], read: (text: string, way: Way) => DateReading | undefined) {
    this.ways = ways;
    this.read = read;
  }

  /** The way that more fields need; undefined on a tie. */
  get winner(): Way | undefined {
    return this.lead === 0 ? undefined : this.ways[this.lead > 0 ? 0 : 1];
  }

  /** Returns whether the field can be read at all. */
  count(text: string, row: number): boolean {
    const first = this.read(text, this.ways[0]);
    const second = this.read(text, this.ways[1]);
    if (!first || !second) this.lead += (first ? 1 : 0) - (second ? 1 : 0);
    else if (first.value !== second.value) this.ambiguous ??= { text, row };
    return Boolean(first ?? second);
  }

  /** The field read one way; `'other'` if only the other way reads it. */
  apply(text: string, way: Way): DateReading | 'other' | undefined {
    return this.read(text, way) ?? (this.read(text, this.ways[way === this.ways[0] ? 1 : 0]) && 'other');
  }
}

/** The way that all the polls with a winner agree on. */
export function consensus<Way extends string>(polls: readonly Poll<Way>[]): Way | undefined {
  const winners = new Set(polls.flatMap(({ winner }) => winner ?? []));
  return winners.size === 1 ? [...winners][0] : undefined;
}
