/** With more candidates than this, suggestions would slow every recalculation that has unknown names. */
export const MOST_CANDIDATES = 2000;

/** The name that is spelled most like the word, if any is close. The order of the candidates does not matter. */
export function closestTo(word: string, candidates: readonly { name: string }[]): string | undefined {
  if (candidates.length > MOST_CANDIDATES) return undefined;
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let least = Math.min(Math.floor(wanted.length / 3), 3);
  for (const { name } of candidates) {
    const steps = distance(wanted, name.toLowerCase(), 0, 0, least);
    if (steps < least || (steps === least && (best === undefined || name < best)))
      [best, least] = [name, steps];
  }
  return best;
}

/**
 * How many letters must be added, dropped, replaced or swapped with their neighbour, from these positions on. It gives
 * up at any number above `most`.
 */
function distance(a: string, b: string, fromA: number, fromB: number, most: number): number {
  let i = fromA;
  let j = fromB;
  for (; i < a.length && a[i] === b[j]; i++) j++;
  const gap = Math.abs(a.length - i - (b.length - j));
  if (i === a.length || j === b.length || gap > most) return gap;
  if (most === 0) return 1;
  const isSwap = a[i] === b[j + 1] && a[i + 1] === b[j];
  return (
    1 +
    Math.min(
      distance(a, b, i + 1, j + 1, most - 1),
      distance(a, b, i + 1, j, most - 1),
      distance(a, b, i, j + 1, most - 1),
      isSwap ? distance(a, b, i + 2, j + 2, most - 1) : most,
    )
  );
}
