import type { Engine } from '../../engine/engine.ts';
import { parseReference, printArea } from '../../language/cell/reference.ts';
import type { Change } from '../change.ts';
import { show } from '../changes/checks.ts';
import { reorder } from '../changes/names.ts';
import { arranging, type PassageContent, passages, type ReportLine } from '../features/passages/passages.ts';

export function addingPassage(engine: Engine, id: string, content: PassageContent, index?: number): Change[] {
  return arranging(engine, (lines) =>
    lines.splice(checked(index ?? lines.length, lines.length), 0, { ...withSheet(engine, content), id }),
  );
}

/** A patch of `null` removes it. */
export function settingPassage(engine: Engine, id: string, patch: Partial<PassageContent> | null): Change[] {
  const old = passages.of(engine).get(id)?.content;
  if (!old) throw new RangeError(`There is no passage with the id ${show(id)}.`);
  return arranging(engine, (lines) =>
    lines.splice(
      lines.findIndex((line) => typeof line !== 'string' && line.id === id),
      1,
      ...(patch ? [{ ...withSheet(engine, { ...old, ...patch }), id }] : []),
    ),
  );
}

export function movingLine(engine: Engine, from: number, to: number): Change[] {
  const moves: Change[] = [];
  const changes = arranging(engine, (lines) => {
    const name = lines[checked(from, lines.length - 1)];
    reorder(lines, name, checked(to, lines.length - 1));
    if (typeof name === 'string')
      moves.push({ type: 'move-name', name, index: lines.filter(isName).indexOf(name) });
  });
  return [...moves, ...changes];
}

/** Keeps the passages where they are as a name is deleted, or takes the place of the name at `index`. */
export function leavingPassages(engine: Engine, name: string, index?: number): Change[] {
  if (passages.of(engine).entries.length === 0) return [];
  return arranging(engine, (lines) => {
    if (index === undefined) lines.splice(lines.indexOf(name), 1);
    else reorder(lines, name, lines.indexOf(engine.names.list[index]?.name ?? lines.at(-1)));
  });
}

/** An address is kept with its sheet, since another may become the first. */
function withSheet(engine: Engine, content: PassageContent): PassageContent {
  const cells = content?.kind === 'table' && parseReference(`${content.source}`.slice(1));
  return cells
    ? { ...content, source: `=${printArea(cells, cells.sheet ?? engine.sheets[0].name)}` }
    : content;
}

const isName = (line: ReportLine): boolean => typeof line === 'string';

function checked(index: number, last: number): number {
  if (Number.isInteger(index) && index >= 0 && index <= last) return index;
  throw new RangeError(`A line's index must be from 0 to ${last}, not ${show(index)}.`);
}
