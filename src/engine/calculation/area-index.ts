import type { Area } from '../../language/cell/area.ts';

/** The items of a bucket link to each other, which takes less memory and fewer cache misses than an array. */
export interface Indexed<T> extends Area {
  previous: T | undefined;
  next: T | undefined;
}

/** The areas of about one size, in buckets of that size by their top-left corner. */
interface Tier<T> {
  readonly rowBits: number;
  readonly columnBits: number;
  /** The first item of each bucket. */
  readonly columns: ((T | undefined)[] | undefined)[];
  count: number;
}

/**
 * Finds the areas that meet some rows of a column. An area is stored once, whatever its size: no larger than its
 * tier's buckets, it can only meet cells of its own bucket and the next.
 */
export class AreaIndex<T extends Indexed<T>> {
  private tiers: Tier<T>[] = [];

  get isEmpty(): boolean {
    return this.tiers.length === 0;
  }

  add(item: T): void {
    const tier = this.tierOf(item);
    const buckets = (tier.columns[item.left >> tier.columnBits] ??= []);
    const next = buckets[item.top >> tier.rowBits];
    if (next) next.previous = item;
    item.next = next;
    buckets[item.top >> tier.rowBits] = item;
    tier.count++;
  }

  remove(item: T): void {
    const tier = this.tierOf(item);
    const { previous, next } = item;
    if (next) next.previous = previous;
    if (previous) previous.next = next;
    else tier.columns[item.left >> tier.columnBits]![item.top >> tier.rowBits] = next;
    item.previous = item.next = undefined;
    if (--tier.count === 0) this.tiers = this.tiers.filter((other) => other !== tier);
  }

  /** `visit` must not add or remove items. */
  search(
    column: number,
    top: number,
    bottom: number,
    visit: (item: T, top: number, bottom: number, left: number, right: number) => void,
    right = column,
  ): void {
    const { tiers } = this;
    for (let t = 0; t < tiers.length; t++) {
      const { rowBits, columnBits, columns } = tiers[t];
      for (let c = firstBucket(column, columnBits); c <= right >> columnBits && c < columns.length; c++) {
        const buckets = columns[c];
        if (!buckets) continue;
        for (let r = firstBucket(top, rowBits); r <= bottom >> rowBits && r < buckets.length; r++) {
          for (let item = buckets[r]; item; item = item.next) {
            const meets =
              item.top <= bottom && item.bottom >= top && item.left <= right && item.right >= column;
            if (meets) visit(item, top, bottom, column, right);
          }
        }
      }
    }
  }

  private tierOf({ top, left, bottom, right }: Area): Tier<T> {
    const rowBits = bitsFor(bottom - top);
    const columnBits = bitsFor(right - left);
    for (const tier of this.tiers)
      if (tier.rowBits === rowBits && tier.columnBits === columnBits) return tier;
    const tier = { rowBits, columnBits, columns: [], count: 0 };
    this.tiers.push(tier);
    return tier;
  }
}

/** Bucket sizes go up by a factor of 16. */
function bitsFor(extent: number): number {
  return (35 - Math.clz32(extent)) & ~3;
}

function firstBucket(position: number, bits: number): number {
  return Math.max(position - (1 << bits) + 1, 0) >> bits;
}
