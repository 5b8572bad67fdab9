// When a log has grown enough to be worth a new snapshot. Costs are in characters of snapshot.
import { rewrites } from '../document/change.ts';
import { type Batch, changesIn } from './rebase.ts';

/** Reading one more record takes about as long as reading this many more characters. */
const RECORD_COST = 200;
/** Replaying a change that rewrites references takes about this share of the time to load the snapshot. */
const REWRITE_SHARE = 1 / 40;
const LEAST_COST_TO_COMPACT = 50_000;

/** What a log entry of `length` characters adds to the time that opening takes. */
export function costOf(batches: Batch[], length: number, snapshotSize: number): number {
  const rewriting = changesIn(batches).filter(rewrites).length;
  return RECORD_COST + length + Math.ceil(rewriting * snapshotSize * REWRITE_SHARE);
}

/** The log may grow in proportion to the snapshot, so that each edit pays a constant share of rewriting it. */
export function needsCompaction(log: { cost: number; snapshot: { cost: number; size: number } }): boolean {
  return log.cost - log.snapshot.cost > Math.max(LEAST_COST_TO_COMPACT, log.snapshot.size / 4);
}
