import {
  type Area,
  areaAt,
  heightOf,
  intersection,
  translate,
  widthOf,
} from '../../../language/cell/area.ts';
import type { FormatBlock, FormatMap } from './format-map.ts';

/** Repeats the formats of `from` over `to`, in tiles that line up with the top-left corner of `origin`. */
export function tiledBlocks(map: FormatMap, from: Area, to: Area, origin: Area): FormatBlock[] {
  const [height, width] = [heightOf(from), widthOf(from)];
  const starts = (first: number, last: number, anchor: number, step: number): number[] => {
    const start = anchor + Math.floor((first - anchor) / step) * step;
    return Array.from({ length: Math.floor((last - start) / step) + 1 }, (_, i) => start + i * step);
  };
  const blocks = map.blocks(from).flatMap((block) => {
    // A block that spans its tile joins those of the next tiles, so one long block does for all.
    const [isTall, isWide] = [heightOf(block) === height, widthOf(block) === width];
    const inTile = translate(block, -from.top, -from.left);
    const size = [isTall ? heightOf(to) : heightOf(block), isWide ? widthOf(to) : widthOf(block)];
    const tops = isTall ? [to.top] : starts(to.top, to.bottom, origin.top, height);
    const lefts = isWide ? [to.left] : starts(to.left, to.right, origin.left, width);
    return lefts.flatMap((left) =>
      tops.flatMap((top): FormatBlock[] => {
        const area = intersection(areaAt(top + inTile.top, left + inTile.left, size[0], size[1]), to);
        return area ? [{ ...area, format: block.format }] : [];
      }),
    );
  });
  // Top to bottom, since bands are cheapest to add at the end.
  return blocks.sort((a, b) => a.top - b.top);
}
