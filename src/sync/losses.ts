// Sentences, fit to show, about what a merge could not keep.
import type { Change } from '../document/change.ts';
import { writtenOut } from '../document/changes/cells.ts';
import type { After } from '../document/changes/kind.ts';
import { destinationOf } from '../document/changes/move.ts';
import { linesLostBy } from '../document/changes/shift.ts';
import { areaOfStrip } from '../document/contents/strip-writer.ts';
import { areaAt } from '../language/cell/area.ts';
import { printArea } from '../language/cell/reference.ts';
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
          lost.push(`${JSON.stringify(content).slice(0, 200)} in ${printArea(area, sheet)}`);
      }
    }
  }
  if (lost.length === 0) return undefined;
  const more = lost.length > MOST_CELLS_NAMED ? ` and ${lost.length - MOST_CELLS_NAMED} more` : '';
  return `${described(over)} removed what was entered at the same time: ${lost.slice(0, MOST_CELLS_NAMED).join(', ')}${more}.`;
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
