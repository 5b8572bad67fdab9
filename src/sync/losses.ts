// Sentences, fit to show, about what a merge could not keep.
import type { Change } from '../document/change.ts';
import { writtenOut } from '../document/changes/cells.ts';
import type { After } from '../document/changes/kind.ts';
import { destinationOf } from '../document/changes/move.ts';
import { linesLostBy } from '../document/changes/shift.ts';
import { areaOfStrip } from '../document/contents/strip-writer.ts';
import { areaAt, overlaps } from '../language/cell/area.ts';
import { printArea } from '../language/cell/reference.ts';
import type { Vocabulary } from '../language/cell/vocabulary.ts';
import { sameSheet } from '../document/contents/refs.ts';
import { destroyedBy, meet } from './clashes.ts';

const MOST_CELLS_NAMED = 5;

export function droppedEdit(change: Change): string {
  return `${described(change)} clashed with an edit made elsewhere, and was left out.`;
}

export function takenBackEdit(change: Change): string {
  return `${described(change)}, done elsewhere, was taken back: it would have destroyed an edit made here.`;
}

/** Names the contents that `writes` put where `over` leaves nothing of them; undefined if there are none. */
export function overrunCells(writes: Change[], over: Change, after: After): string | undefined {
  const destroyed = destroyedBy(over);
  const lost: string[] = [];
  for (const change of writes) {
    if (!destroyed || change.type !== 'cells') continue;
    const { sheet } = change;
    for (const strip of change.strips) {
      if (!meet({ sheet, area: areaOfStrip(strip) }, destroyed)) continue;
      for (const [i, content] of writtenOut(strip, after.words).entries()) {
        const area = areaAt(strip.row + i, strip.column);
        if (content !== null && after.cells({ sheet, area }).length === 0)
          lost.push(quoted(content, printArea(area, sheet)));
      }
    }
  }
  return naming(`${described(over)} removed what was entered at the same time`, lost);
}

/** Names the contents that `losers` enter and `winners` replace with others; undefined if there are none. */
export function replacedContents(losers: Change[], winners: Change[], words: Vocabulary): string | undefined {
  const lost = losers.flatMap((loser) => winners.flatMap((winner) => replaced(loser, winner, words)));
  return naming('An edit made here replaced what was entered elsewhere at the same time', lost);
}

function replaced(loser: Change, winner: Change, words: Vocabulary): string[] {
  if (loser.type === 'name' && winner.type === 'name' && loser.name === winner.name)
    return differing(loser.content, winner.content) ? [quoted(loser.content, loser.name)] : [];
  if (loser.type !== 'cells' || winner.type !== 'cells' || !sameSheet(loser.sheet, winner.sheet)) return [];
  return loser.strips.flatMap((strip) =>
    winner.strips
      .filter((other) => other.column === strip.column && overlaps(areaOfStrip(other), areaOfStrip(strip)))
      .flatMap((other) => {
        const kept = writtenOut(other, words);
        return writtenOut(strip, words).flatMap((content, i) =>
          differing(content, kept[strip.row + i - other.row])
            ? [quoted(content, printArea(areaAt(strip.row + i, strip.column), loser.sheet))]
            : [],
        );
      }),
  );
}

function differing(lost: unknown, kept: unknown): boolean {
  return (lost ?? null) !== null && kept !== undefined && JSON.stringify(lost) !== JSON.stringify(kept);
}

function quoted(content: unknown, ref: string): string {
  return `${JSON.stringify(content).slice(0, 200)} in ${ref}`;
}

function naming(what: string, lost: string[]): string | undefined {
  if (lost.length === 0) return undefined;
  const more = lost.length > MOST_CELLS_NAMED ? ` and ${lost.length - MOST_CELLS_NAMED} more` : '';
  return `${what}: ${lost.slice(0, MOST_CELLS_NAMED).join(', ')}${more}.`;
}

function described(change: Change): string {
  switch (change.type) {
    case 'move': {
      const { sheet, area } = destinationOf(change);
      return `Moving ${printArea(change.area, change.sheet)} to ${printArea(area, sheet)}`;
    }
    case 'sort':
      return `Sorting ${printArea(change.area, change.sheet)}`;
    case 'shift':
      return `Deleting ${printArea(linesLostBy(change), change.sheet)}`;
    case 'splice':
      return `${change.count < 0 ? 'Deleting' : 'Adding'} records in ${printArea(change.area, change.sheet)}`;
    case 'remove-sheet':
      return `Deleting the sheet ${change.sheet}`;
    case 'delete-name':
      return `Deleting ${change.name}`;
    default:
      return 'from' in change ? `Renaming ${change.from} to ${change.to}` : 'An edit';
  }
}
