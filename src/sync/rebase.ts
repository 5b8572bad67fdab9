// Adjusts changes that were made without knowledge of other changes, so that they still do what was meant.
import { type Change, isWrite } from '../document/change.ts';
import type { Standing } from './clashes.ts';
import { cross, type Crossed } from './cross.ts';
import { crossDeletions, isGathering } from './cross-deletions.ts';
import { deletesRows } from './cross-sorts.ts';
import type { Merging } from './merging.ts';

/** One edit, undo or redo of one tab. */
export interface Batch {
  id: string;
  /**
   * When it was made, in milliseconds since 1970. Of two writes to one cell, the later stays. A server's log has
   * 0 throughout, so that whatever arrives after a batch counts as later than it.
   */
  time: number;
  changes: Change[];
  isUndo?: boolean;
  /** Where `changes` take edits back and make them again around others that arrived: what all that amounts to. */
  meant?: Change[];
}

export function changesIn(batches: readonly Batch[]): Change[] {
  return batches.flatMap(({ changes }) => changes);
}

/**
 * Given two lists of batches that start from the same state, gives mine as they apply after all of theirs,
 * and theirs as they apply after all of mine. A batch that is in both lists is in neither result.
 */
export function rebase(
  myBatches: Batch[],
  theirBatches: Batch[],
  merging: Merging,
): { mine: Batch[]; theirs: Batch[] } {
  let mine = myBatches;
  const theirs: Batch[] = [];
  for (const other of joinWrites(theirBatches, new Set(mine.map(({ id }) => id)))) {
    if (mine.some(({ id }) => id === other.id)) {
      mine = mine.filter(({ id }) => id !== other.id);
      continue;
    }
    let passed = other.changes;
    mine = mine.map((batch) => {
      const crossed = transform(batch.changes, passed, standingOf(batch, other), merging);
      passed = crossed[1];
      return { ...batch, changes: crossed[0] };
    });
    theirs.push({ ...other, changes: passed });
  }
  return { mine, theirs };
}

/** Batches in a row that only write, and stand alike to mine, cross each of mine as one. A week of edits is mostly such. */
function joinWrites(batches: Batch[], mine: Set<string>): Batch[] {
  if (mine.size === 0) return batches;
  const joined: Batch[] = [];
  let open: Batch | undefined;
  for (const batch of batches) {
    if (batch.isUndo || mine.has(batch.id) || !batch.changes.every(isWrite)) {
      joined.push(batch);
      open = undefined;
    } else if (open?.time === batch.time) for (const change of batch.changes) open.changes.push(change);
    else joined.push((open = { ...batch, changes: [...batch.changes] }));
  }
  return joined;
}

/** An undo or redo stack, whose last step applies now, as it applies after `changes`. A step may be left empty. */
export function rebaseStack(stack: Change[][], changes: Change[], merging: Merging): Change[][] {
  let passed = changes;
  const steps = stack.toReversed().map((step) => {
    const crossed = transform(step, passed, 'undo', merging);
    passed = crossed[1];
    return crossed[0];
  });
  return steps.reverse();
}

function standingOf(mine: Batch, other: Batch): Standing {
  if (mine.isUndo) return 'undo';
  if (other.isUndo) return 'over-undo';
  return mine.time < other.time ? 'earlier' : 'later';
}

function transform(mine: Change[], theirs: Change[], standing: Standing, merging: Merging): Crossed {
  if (mine.length === 0 || theirs.length === 0) return [mine, theirs];
  let [myRuns, theirRuns] = [runsOf(mine, true), runsOf(theirs, true)];
  if (myRuns.length === 1 && theirRuns.length === 1) {
    const deletions = crossDeletions(mine, theirs, merging);
    if (deletions) return deletions;
    [myRuns, theirRuns] = [runsOf(mine, false), runsOf(theirs, false)];
    if (myRuns.length === 1 && theirRuns.length === 1) return cross(mine, theirs, standing, merging);
  }
  const result = myRuns.flatMap((myRun) => {
    let run = myRun;
    theirRuns = theirRuns.map((theirRun) => {
      const crossed = transform(run, theirRun, standing, merging);
      run = crossed[0];
      return crossed[1];
    });
    return run;
  });
  return [result, theirRuns.flat()];
}

/**
 * Each change of structure alone, and the writes between them together, since those cross in one pass. With
 * `keepsGatherings`, a deletion stays with the sorts that gather its rows.
 */
function runsOf(changes: Change[], keepsGatherings: boolean): Change[][] {
  const runs: Change[][] = [];
  for (const change of changes) {
    const last = runs.at(-1)?.at(-1);
    const gathers =
      keepsGatherings && last && isGathering(last) && (isGathering(change) || deletesRows(change));
    if (gathers || (last && isWrite(last) && isWrite(change))) runs.at(-1)!.push(change);
    else runs.push([change]);
  }
  return runs;
}
