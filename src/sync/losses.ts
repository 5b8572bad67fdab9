// Sentences, fit to show, about what a merge could not keep.
import type { Change } from '../document/change.ts';
import { writtenOut } from '../document/changes/cells.ts';
import type { Strip } from '../document/changes/core-change.ts';
import type { After } from '../document/changes/kind.ts';
import { destinationOf } from '../document/changes/move.ts';
import { linesLostBy } from '../document/changes/shift.ts';
import { areaOfStrip } from '../document/contents/strip-writer.ts';
import { areaAt } from '../language/cell/area.ts';
import { printArea } from '../language/cell/reference.ts';
import type { Vocabulary } from '../language/cell/vocabulary.ts';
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
  const names = new Map<string, unknown>();
  const columns = new Map<number, [sheet: string, strip: Strip][]>();
  for (const winner of winners) {
    if (winner.type === 'name') names.set(winner.name, winner.content);
    if (winner.type !== 'cells') continue;
    for (const strip of winner.strips) {
      if (!columns.has(strip.column)) columns.set(strip.column, []);
      columns.get(strip.column)!.push([winner.sheet, strip]);
    }
  }
  const lost: string[] = [];
  for (const loser of losers) {
    if (loser.type === 'name' && differing(loser.content, names.get(loser.name)))
      lost.push(quoted(loser.content, loser.name));
    if (loser.type !== 'cells') continue;
    for (const strip of loser.strips) {
      for (const [sheet, other] of columns.get(strip.column) ?? []) {
        if (!meet({ sheet, area: areaOfStrip(other) }, { sheet: loser.sheet, area: areaOfStrip(strip) }))
          continue;
        const kept = writtenOut(other, words);
        for (const [i, content] of writtenOut(strip, words).entries()) {
          if (differing(content, kept[strip.row + i - other.row]))
            lost.push(quoted(content, printArea(areaAt(strip.row + i, strip.column), sheet)));
        }
      }
    }
  }
  return naming('An edit made here replaced what was entered elsewhere at the same time', lost);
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
