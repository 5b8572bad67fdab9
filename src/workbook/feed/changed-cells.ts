import { applyChange } from '../../document/apply-change.ts';
import { type Change, rewrites } from '../../document/change.ts';
import { writtenOut } from '../../document/changes/cells.ts';
import type { SavedContent } from '../../document/changes/core-change.ts';
import { sameSheet } from '../../document/contents/refs.ts';
import { escapeText, loadContent } from '../../document/contents/saved-content.ts';
import { changesOf, snapshotOf } from '../../document/snapshot.ts';
import { Engine } from '../../engine/engine.ts';
import { Held } from '../../engine/formulas/producer.ts';
import type { CellValue } from '../../engine/host/host-values.ts';
import { identical } from '../../functions/runtime/compare.ts';
import type { Value } from '../../functions/runtime/value.ts';
import { areaAt } from '../../language/cell/area.ts';
import { printArea } from '../../language/cell/reference.ts';
import { excerptFor } from './excerpt.ts';

/** What `content(ref)` gave before a change, and gives after it. */
export interface CellChange {
  readonly ref: string;
  readonly before: CellValue;
  readonly after: CellValue;
}

interface Committed {
  readonly changes: readonly Change[];
  readonly inverse: readonly Change[];
  /** The name that the first sheet had after it. */
  readonly first: string | undefined;
  /** The changes that take the workbook back to just after it. */
  rewind(): Change[];
}

/**
 * Writes carry their contents, and their inverse the old ones. A change of structure says only what was meant, and may
 * rewrite a formula anywhere, so for that a copy of the cells concerned is wound back across it.
 */
export function changedCells(engine: Engine, { changes, inverse, first, rewind }: Committed): CellChange[] {
  let states = [changes, inverse];
  if (
    changes.some(
      (change) => rewrites(change) || change.type === 'fill-table' || change.type.endsWith('-sheet'),
    )
  ) {
    const copy = new Engine(engine.settings, engine.limits);
    for (const definition of engine.functions.list()) copy.functions.define(definition);
    const later = rewind();
    states = [[...excerptFor(engine, [...later, ...inverse]), ...later], inverse].map((steps) => {
      for (const change of steps) applyChange(copy, change);
      return changesOf(snapshotOf(copy));
    });
  }
  const [afters, befores] = states.map((writes) => contentsAfter(engine, writes, first));
  return [...new Set([...afters.keys(), ...befores.keys()])].flatMap((ref) => {
    const [before, after] = [befores, afters].map((contents) => contentOf(engine, contents.get(ref) ?? null));
    return identical(before, after)
      ? []
      : { ref, before: engine.host.expose(before), after: engine.host.expose(after) };
  });
}

/** What these writes leave in each ref that they reach. */
function contentsAfter(engine: Engine, writes: readonly Change[], first = ''): Map<string, SavedContent> {
  const contents = new Map<string, SavedContent>();
  for (const write of writes) {
    if (write.type === 'delete-name' || (write.type === 'name' && write.range !== undefined))
      contents.set(write.name, null);
    else if (write.type === 'name' && write.content !== undefined) contents.set(write.name, write.content);
    if (write.type !== 'cells') continue;
    const sheet = sameSheet(write.sheet, first) ? undefined : write.sheet;
    for (const strip of write.strips) {
      for (const [i, content] of writtenOut(strip, engine.vocabulary).entries())
        contents.set(printArea(areaAt(strip.row + i, strip.column), sheet), content);
    }
  }
  return contents;
}

function contentOf(engine: Engine, saved: SavedContent): Value {
  if (typeof saved === 'string') return saved[0] === "'" ? escapeText(saved.slice(1)) : saved;
  const content = loadContent(engine, saved, { store: engine.names, row: 0, column: 0 });
  return content instanceof Held ? content.value : (content as Value);
}
