import { closestTo } from '../../language/closest.ts';

export { closestTo, MOST_CANDIDATES } from '../../language/closest.ts';

/** ``Unknown name `prise`. Did you mean `price`?`` */
export function unknownWord(kind: string, word: string, candidates: readonly { name: string }[]): string {
  const closest = closestTo(word, candidates);
  return `Unknown ${kind} \`${word}\`.${closest === undefined ? '' : ` ${didYouMean(closest)}`}`;
}

export function didYouMean(name: string): string {
  return `Did you mean \`${name}\`?`;
}
