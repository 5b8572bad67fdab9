// What workloads make their cells with.

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i + 1));

/** Lehmer's generator: the same whole numbers below `limit` on every run. */
export function seededRandom(seed = 1) {
  return (limit) => (seed = (seed * 48271) % 2147483647) % limit;
}

/** Puts further cells at the end of the first row. */
export function beside(rows, ...cells) {
  rows[0].push(...cells);
  return { rows };
}
