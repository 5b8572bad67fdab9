import type { Version } from '../../src/sync/index.ts';

const LONGEST_PAUSE_MS = 5 * 60_000;

/** Parts a history, newest first, into runs of edits by one author. The workbook as it was shared stands alone. */
export function sittingsOf(versions: readonly Version[]): Version[][] {
  const sittings: Version[][] = [];
  for (const each of versions) {
    const next = sittings.at(-1)?.at(-1);
    const goesOn =
      next?.author === each.author && next.time - each.time < LONGEST_PAUSE_MS && each.version > 1;
    if (goesOn) sittings.at(-1)!.push(each);
    else sittings.push([each]);
  }
  return sittings;
}
