import type { Range } from '../../functions/runtime/value.ts';

/** What is known of the numbers in the first `height` rows of a column. */
interface Tally {
  height: number;
  count: number;
  least: number;
  most: number;
  /** Whether there is an error, a quantity or the like, which is for the general path. */
  isOdd: boolean;
}

const newTally = (): Tally => ({ height: 0, count: 0, least: Infinity, most: -Infinity, isOdd: false });
const isUntouched = ({ height }: Tally, first: number): boolean => first >= height;

export const RUNNING_SUMMARIES: Readonly<
  Record<string, ((tally: Tally, cells: Range) => number) | undefined>
> = {
  COUNT: ({ count }) => count,
  MIN: ({ least }) => least,
  MAX: ({ most }) => most,
  AVERAGE: ({ count }, cells) => cells.total() / count,
};

/**
 * `MAX(A$1:A2)` filled down goes on from the row above, so that the column takes linear time. Undefined where the
 * general path has to answer.
 */
export function runningSummary(name: string, cells: Range): number | undefined {
  if (cells.fullWidth > 1) return undefined;
  const tally = cells.extended(newTally, newTally, isUntouched);
  if (tally.height > cells.height) Object.assign(tally, newTally());
  for (; tally.height < cells.height; tally.height++) {
    const value = cells.at(tally.height, 0);
    tally.isOdd ||= typeof value === 'object' && value !== null;
    if (typeof value !== 'number') continue;
    tally.count++;
    tally.least = Math.min(tally.least, value);
    tally.most = Math.max(tally.most, value);
  }
  const result = tally.isOdd || tally.count === 0 ? NaN : RUNNING_SUMMARIES[name]!(tally, cells);
  return Number.isFinite(result) ? result : undefined;
}
