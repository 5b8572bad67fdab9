import { type Area, areaAt, intersection, overlaps } from '../language/cell/area.ts';
import type { Change, ChangeOf, Strip } from '../document/changes/core-change.ts';
import { heightOfStrip } from '../document/contents/strip-writer.ts';
import { lines } from '../document/changes/shift.ts';
import { fold } from '../engine/cells/names.ts';
import type { Formulas } from '../document/followers.ts';

const WRITES = new Set<Change['type']>([
  'cells',
  'formats',
  'sizes',
  'freeze',
  'name',
  'move-name',
  'move-sheet',
  'settings',
]);

/** Whether a change only sets something, so that it alters the meaning of no other change. */
export function isWrite(change: Change): boolean {
  return WRITES.has(change.type);
}

/** The `losers`, less everything that the `winners` also set. */
export function withoutOverwritten(losers: Change[], winners: Change[], formulas: Formulas): Change[] {
  const footprint = new Footprint(winners);
  return losers.flatMap((change) => remainderOf(change, footprint, formulas));
}

/** What some writes set: areas by layer, and single fields. */
class Footprint {
  readonly #areas = new Map<string, Area[]>();
  readonly #fields = new Set<string>();

  constructor(writes: Change[]) {
    for (const change of writes) {
      if (change.type === 'cells')
        for (const strip of change.strips) this.#add(layerOf(change, strip), areaOf(strip));
      else if (change.type === 'formats')
        for (const block of change.blocks) this.#add(layerOf(change), block);
      else if (change.type === 'sizes') {
        for (const { first, last } of change.blocks) this.#add(layerOf(change), lines('rows', first, last));
      } else for (const field of fieldsOf(change)) this.#fields.add(fieldKey(change, field));
    }
  }

  /** The parts of an area that are not set. */
  rest(layer: string, area: Area): Area[] {
    const holes = this.#areas.get(layer)?.filter((hole) => overlaps(hole, area)) ?? [];
    return holes.reduce((parts, hole) => parts.flatMap((part) => around(part, hole)), [area]);
  }

  sets(change: Change, field: string): boolean {
    return this.#fields.has(fieldKey(change, field));
  }

  /** An area that continues the last one is joined to it, since cells are mostly set down a column. */
  #add(layer: string, area: Area): void {
    const areas = this.#areas.get(layer) ?? [];
    const last = areas.at(-1);
    const continues = last?.bottom === area.top - 1 && last.left === area.left && last.right === area.right;
    if (continues) areas[areas.length - 1] = { ...last, bottom: area.bottom };
    else areas.push(area);
    this.#areas.set(layer, areas);
  }
}

function layerOf(change: ChangeOf<'cells' | 'formats' | 'sizes'>, strip?: Strip): string {
  return `${change.type} ${change.type === 'sizes' ? change.axis : strip?.column} ${fold(change.sheet)}`;
}

function areaOf(strip: Strip): Area {
  return areaAt(strip.row, strip.column, heightOfStrip(strip));
}

function fieldsOf(change: Change): string[] {
  if (change.type === 'settings') return Object.keys(change.settings);
  if (change.type !== 'name') return [''];
  return (['content', 'range', 'note', 'format'] as const).filter((field) => change[field] !== undefined);
}

/** A name has a content or a range, so the two count as one field. */
function fieldKey(change: Change, field: string): string {
  const owner = 'name' in change ? change.name : 'sheet' in change ? fold(change.sheet) : '';
  return `${change.type} ${field === 'range' ? 'content' : field} ${owner}`;
}

function remainderOf(change: Change, footprint: Footprint, formulas: Formulas): Change[] {
  switch (change.type) {
    case 'cells': {
      const strips = change.strips.flatMap((strip) =>
        cut(strip, footprint.rest(layerOf(change, strip), areaOf(strip)), formulas),
      );
      return strips.length > 0 ? [{ ...change, strips }] : [];
    }
    case 'formats': {
      const blocks = change.blocks.flatMap((block) =>
        footprint.rest(layerOf(change), block).map((area) => ({ ...area, format: block.format })),
      );
      return blocks.length > 0 ? [{ ...change, blocks }] : [];
    }
    case 'sizes': {
      const blocks = change.blocks.flatMap(({ first, last, size }) =>
        footprint
          .rest(layerOf(change), lines('rows', first, last))
          .map(({ top, bottom }) => ({ first: top, last: bottom, size })),
      );
      return blocks.length > 0 ? [{ ...change, blocks }] : [];
    }
    default:
      return withoutFields(change, footprint);
  }
}

function withoutFields(change: Change, footprint: Footprint): Change[] {
  const fields = fieldsOf(change);
  const lost = fields.filter((field) => footprint.sets(change, field));
  if (lost.length === 0) return [change];
  if (lost.length === fields.length) return [];
  const omit = <T extends object>(record: T): T =>
    Object.fromEntries(Object.entries(record).filter(([field]) => !lost.includes(field))) as T;
  return [change.type === 'settings' ? { ...change, settings: omit(change.settings) } : omit(change)];
}

/** The parts of a strip that lie in these areas. */
function cut(strip: Strip, areas: Area[], formulas: Formulas): Strip[] {
  if (areas.length === 0) return [];
  if (areas[0].bottom - areas[0].top + 1 === heightOfStrip(strip)) return [strip];
  const contents = formulas.contentsOf(strip);
  return areas.map(({ top, bottom }) => ({
    column: strip.column,
    row: top,
    cells: contents.slice(top - strip.row, bottom - strip.row + 1),
  }));
}

/** What is left of an area around a hole: above it, to either side, and below. */
function around(area: Area, hole: Area): Area[] {
  const lost = intersection(area, hole);
  if (!lost) return [area];
  return [
    { ...area, bottom: lost.top - 1 },
    { ...lost, left: area.left, right: lost.left - 1 },
    { ...lost, left: lost.right + 1, right: area.right },
    { ...area, top: lost.bottom + 1 },
  ].filter(({ top, left, bottom, right }) => top <= bottom && left <= right);
}
