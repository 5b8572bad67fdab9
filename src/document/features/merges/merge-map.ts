import { type Area, areaAt, enclosing, overlaps, plainArea, sameArea } from '../../../language/cell/area.ts';

/** Merges are filed by their top row, this many rows to a band. Taller ones, which are few, are kept apart. */
const BAND = 32;
const TALL = -1;

/** A sheet's merged ranges, which never overlap. A search costs what lies near, however many there are. */
export class MergeMap {
  readonly #bands = new Map<number, Set<Area>>();
  /** Counts the changes. */
  version = 0;

  get isEmpty(): boolean {
    return this.#bands.size === 0;
  }

  at(row: number, column: number): Area | undefined {
    return this.isEmpty ? undefined : this.within(areaAt(row, column))[0];
  }

  /** The merge that hides a cell: one of which it is not the corner. */
  covering(row: number, column: number): Area | undefined {
    const merge = this.at(row, column);
    return merge && (merge.top < row || merge.left < column) ? merge : undefined;
  }

  /** Those that overlap the area, in reading order. */
  within(area: Area): Area[] {
    if (this.isEmpty) return [];
    const [first, last] = [Math.max(0, Math.floor(area.top / BAND) - 1), Math.floor(area.bottom / BAND)];
    const found: Area[] = [];
    const search = (band: Set<Area> | undefined): void =>
      band?.forEach((merge) => overlaps(merge, area) && found.push(merge));
    if (last - first > this.#bands.size) this.#bands.forEach(search);
    else for (let band = first - 1; band <= last; band++) search(this.#bands.get(band < first ? TALL : band));
    return found.sort((a, b) => a.top - b.top || a.left - b.left);
  }

  /** The smallest area around this one that cuts through no merge. */
  around(area: Area): Area {
    for (;;) {
      const larger = sidesOf(area)
        .flatMap((side) => this.within(side))
        .reduce((sum, merge) => enclosing(sum, merge), area);
      if (sameArea(larger, area)) return area;
      area = larger;
    }
  }

  add(area: Area): void {
    this.version++;
    const band = bandOf(area);
    this.#bands.set(band, (this.#bands.get(band) ?? new Set()).add(plainArea(area)));
  }

  /** Takes one of the objects that `within` gave. */
  delete(merge: Area): void {
    const band = this.#bands.get(bandOf(merge))!;
    this.version++;
    band.delete(merge);
    if (band.size === 0) this.#bands.delete(bandOf(merge));
  }
}

function sidesOf(area: Area): Area[] {
  const { top, left, bottom, right } = area;
  return [
    { ...area, bottom: top },
    { ...area, top: bottom },
    { ...area, right: left },
    { ...area, left: right },
  ];
}

function bandOf({ top, bottom }: Area): number {
  return bottom - top < BAND ? Math.floor(top / BAND) : TALL;
}
