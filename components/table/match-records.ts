type Fields = Readonly<Record<string, unknown>>;

/** A row on show: its fields as they are, and the page's object that it came from, if it did. */
interface Present {
  readonly fields: Fields;
  readonly record: object | undefined;
  readonly key: unknown;
}

/**
 * For each record that a page gives, the index of the row that it is, or -1. Records with a key are known by it. A row
 * with none, such as one just added, is known by its object, else by what it holds, else by its turn among those left.
 */
export function matchRecords(
  present: readonly Present[],
  records: readonly object[],
  keyField: string,
  columns: readonly string[],
): number[] {
  const matches = records.map(() => -1);
  const taken = new Set<number>();
  const textOf = (key: unknown): string | undefined => key?.toString() || undefined;
  const keyOf = (record: object): string | undefined => textOf((record as Fields)[keyField]);
  const others = columns.filter((name) => name !== keyField);
  const contentOf = (record: object): string =>
    others.map((name) => (record as Fields)[name] ?? '').join('\0');
  const pair = (
    rows: readonly number[],
    ofRow: (row: number) => unknown,
    ofRecord: (record: object) => unknown,
  ): void => {
    const waiting = new Map<unknown, number[]>();
    for (const row of rows.toReversed()) {
      const identity = taken.has(row) ? undefined : ofRow(row);
      if (identity !== undefined && !waiting.get(identity)?.push(row)) waiting.set(identity, [row]);
    }
    if (waiting.size === 0) return;
    for (const [i, record] of records.entries())
      if (matches[i] < 0) taken.add((matches[i] = waiting.get(ofRecord(record))?.pop() ?? -1));
  };
  const all = [...present.keys()];
  const keyless = all.filter((row) => textOf(present[row].key) === undefined);
  pair(all, (row) => textOf(present[row].key), keyOf);
  pair(
    all,
    (row) => present[row].record,
    (record) => record,
  );
  pair(keyless, (row) => contentOf(present[row].fields), contentOf);
  const left = keyless.filter((row) => !taken.has(row));
  if (left.length === matches.filter((row) => row < 0).length)
    pair(
      left,
      () => 0,
      () => 0,
    );
  return matches;
}

/**
 * The order in which to show the given rows, as indexes into `tags`. A person's sort stands for as long as the page
 * keeps to the order that it gave before, and new rows then come last.
 */
export function inShownOrder(
  tags: readonly number[],
  shown: readonly number[],
  givenBefore: readonly number[],
): number[] {
  const order = [...tags.keys()];
  const [places, placesBefore] = [shown, givenBefore].map((list) => new Map(list.map((tag, i) => [tag, i])));
  const follows = (placeOf: Map<number, number>): boolean =>
    tags.flatMap((tag) => placeOf.get(tag) ?? []).every((place, i, all) => i === 0 || all[i - 1] < place);
  if (follows(places) || !follows(placesBefore)) return order;
  return order.sort((a, b) => (places.get(tags[a]) ?? shown.length) - (places.get(tags[b]) ?? shown.length));
}
