import type { DrawingItem, Pair } from '../../../../document/features/drawings/drawings.ts';
import type { SizeBlock } from '../../../../document/features/sizes/sizes.ts';
import type { SavedSheet } from '../../../../document/saved-sheet.ts';
import { COLUMN_COUNT, ROW_COUNT } from '../../../../language/cell/area.ts';
import { tag } from '../../../container/write-xml.ts';
import type { XmlElement } from '../../../container/xml-element.ts';
import { PLAIN_COLUMN_WIDTH } from '../../units.ts';
import { UNITS_PER_PIXEL } from './drawing-ml.ts';

export type Anchored = Pick<DrawingItem, 'at' | 'offset' | 'size' | 'end'>;

/** In pixels, the most that a drawing is taken to measure. */
const LONGEST = 20_000;
const PLAIN_ROW_HEIGHT = 26;

export function pixelsOf(units: number | undefined): number {
  return Math.min(LONGEST, Math.max(0, Math.round((units || 0) / UNITS_PER_PIXEL)));
}

export function sizeIn(extent: XmlElement | undefined): Pair {
  return [pixelsOf(extent?.number('cx')), pixelsOf(extent?.number('cy'))];
}

/** Where an anchor of any of the three kinds lies. With `size`, that counts in place of its far corner. */
export function readAnchor(
  anchor: XmlElement,
  sheet: SavedSheet,
  size?: Pair,
  shift: Pair = [0, 0],
): Anchored {
  const [from, to, position] = [cornerOf(anchor.child('from')), anchor.child('to'), anchor.child('pos')];
  if (to && !size) {
    const far = cornerOf(to);
    const area = {
      top: from.row,
      left: from.column,
      bottom: Math.max(from.row, far.row),
      right: Math.max(from.column, far.column),
    };
    return { at: { sheet: sheet.name, area }, offset: from.offset, end: far.offset };
  }
  const [width, height] = size ?? sizeIn(anchor.child('ext'));
  const [x, y] = position ? [pixelsOf(position.number('x')), pixelsOf(position.number('y'))] : from.offset;
  const across = walker(sheet.widths, sheet.look?.columnWidth ?? PLAIN_COLUMN_WIDTH, COLUMN_COUNT);
  const down = walker(sheet.heights, sheet.look?.rowHeight ?? PLAIN_ROW_HEIGHT, ROW_COUNT);
  const [[left, dx], [top, dy]] = [across(from.column, x + shift[0]), down(from.row, y + shift[1])];
  const area = { top, left, bottom: down(top, dy + height - 1)[0], right: across(left, dx + width - 1)[0] };
  return { at: { sheet: sheet.name, area }, offset: [dx, dy], size: [width, height] };
}

/** An anchor around the XML of what it holds. */
export function writeAnchor(
  { at: { area }, offset = [0, 0], size, end }: Anchored,
  content: string,
  isAbsolute: boolean,
): string {
  const corner = (name: string, column: number, row: number, [x, y]: Pair): string =>
    tag(
      `xdr:${name}`,
      {},
      Object.entries({ col: column, colOff: unitsOf(x), row, rowOff: unitsOf(y) }).map(([key, value]) =>
        tag(`xdr:${key}`, {}, String(value)),
      ),
    );
  const from = isAbsolute ? '<xdr:pos x="0" y="0"/>' : corner('from', area.left, area.top, offset);
  const past = end ? 0 : 1;
  const to = size
    ? tag('xdr:ext', { cx: unitsOf(size[0]), cy: unitsOf(size[1]) })
    : corner(
        'to',
        Math.min(COLUMN_COUNT - 1, area.right + past),
        Math.min(ROW_COUNT - 1, area.bottom + past),
        end ?? [0, 0],
      );
  const kind = isAbsolute ? 'absolute' : size ? 'oneCell' : 'twoCell';
  return tag(`xdr:${kind}Anchor`, {}, [from, to, content, '<xdr:clientData/>']);
}

export function unitsOf(pixels: number): number {
  return Math.round(Math.min(LONGEST, pixels) * UNITS_PER_PIXEL);
}

function cornerOf(corner: XmlElement | undefined): { row: number; column: number; offset: Pair } {
  const read = (name: string): number => Math.max(0, Math.trunc(Number(corner?.child(name)?.text)) || 0);
  return {
    row: Math.min(ROW_COUNT - 1, read('row')),
    column: Math.min(COLUMN_COUNT - 1, read('col')),
    offset: [pixelsOf(read('colOff')), pixelsOf(read('rowOff'))],
  };
}

/** Gives the line that lies some pixels after the start of another, and how far into it they reach. */
function walker(
  blocks: readonly SizeBlock[],
  usual: number,
  count: number,
): (line: number, pixels: number) => Pair {
  return (line, pixels) => {
    for (let i = 0; line < count - 1; line++) {
      while (blocks[i]?.last < line) i++;
      const size = (blocks[i]?.first <= line && blocks[i].size) || usual;
      if (pixels < size) break;
      pixels -= size;
    }
    return [line, Math.max(0, pixels)];
  };
}
