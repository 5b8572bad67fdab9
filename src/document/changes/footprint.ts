import { type Area, areaAt, intersection, overlaps } from '../../language/cell/area.ts';

/** What some writes set. Each thing has a key; one that extends over cells or lines also has areas. */
export class Footprint {
  readonly #areas = new Map<string, Area[]>();

  /** An area that continues the last one is joined to it, since cells are mostly set down a column. */
  add(key: string, area: Area = areaAt(0, 0)): void {
    const areas = this.#areas.get(key) ?? [];
    const last = areas.at(-1);
    const continues = last?.bottom === area.top - 1 && last.left === area.left && last.right === area.right;
    if (continues) areas[areas.length - 1] = { ...last, bottom: area.bottom };
    else areas.push(area);
    this.#areas.set(key, areas);
  }

  has(key: string): boolean {
    return this.#areas.has(key);
  }

  /** The parts of an area that are not set. */
  rest(key: string, area: Area): Area[] {
    const holes = this.#areas.get(key)?.filter((hole) => overlaps(hole, area)) ?? [];
    return holes.reduce((parts, hole) => parts.flatMap((part) => around(part, hole)), [area]);
  }
}

/** What is left of an area around a hole: above it, to either side, and below. */
export function around(area: Area, hole: Area): Area[] {
  const lost = intersection(area, hole);
  if (!lost) return [area];
  return [
    { ...area, bottom: lost.top - 1 },
    { ...lost, left: area.left, right: lost.left - 1 },
    { ...lost, left: lost.right + 1, right: area.right },
    { ...area, top: lost.bottom + 1 },
  ].filter(({ top, left, bottom, right }) => top <= bottom && left <= right);
}
