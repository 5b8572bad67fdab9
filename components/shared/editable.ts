import { type Area, contains, intersection } from '../../src/language/cell/index.ts';

/** Names and ranges as a list, or written as `rate, B2:B9`, which is also how a framework passes an attribute. */
export type Editable = string | readonly string[] | null | undefined;

/** A comma inside quotes, as in `'Q1, Q2'!C4`, belongs to its ref. */
export function parseEditable(editable: Editable): readonly string[] | undefined {
  if (typeof editable !== 'string') return editable ?? undefined;
  const refs = editable.match(/(?:'[^']*'|`[^`]*`|[^,])+/g) ?? [];
  return refs.map((ref) => ref.trim().replace(/^`(.*)`$/, '$1')).filter((ref) => ref !== '');
}

/** Whether `covers` leave no cell of `area` out. Each cover that overlaps it leaves up to four pieces to check. */
export function isCovered(area: Area, covers: readonly Area[]): boolean {
  if (covers.length === 0) return false;
  const [cover, ...rest] = covers;
  if (contains(cover, area)) return true;
  const common = intersection(area, cover);
  if (!common) return isCovered(area, rest);
  return [
    { ...area, bottom: common.top - 1 },
    { ...area, top: common.bottom + 1 },
    { ...common, left: area.left, right: common.left - 1 },
    { ...common, left: common.right + 1, right: area.right },
  ].every((piece) => piece.top > piece.bottom || piece.left > piece.right || isCovered(piece, rest));
}
