import { dataOf, type Format, type LineSet, type TableDefinition } from '../../../src/document/index.ts';

/** What a table's style gives one of its cells. The cell's own format goes over it. */
export interface TableLook {
  readonly format?: Format;
  /** A fill that is mixed with the page's background, so that it suits a dark theme and leaves the text as it is. */
  readonly tint?: string;
}

interface Palette {
  readonly header: TableLook;
  readonly plain: TableLook;
  readonly band: TableLook;
  readonly totals: TableLook;
}

/** Excel numbers its styles in sevens: one in the text's colour, then one for each accent of the Office theme. */
const COLORS = ['#404040', '#4472c4', '#ed7d31', '#a5a5a5', '#ffc000', '#5b9bd5', '#70ad47'];

const tint = (color: string, percent: number): string =>
  `color-mix(in srgb, ${color} ${percent}%, var(--_background))`;

/** For a table that was given no style: quiet, and in the page's accent. */
const USUAL: Palette = {
  header: { format: { bold: true }, tint: tint('var(--_accent)', 15) },
  plain: {},
  band: { tint: tint('var(--_accent)', 5) },
  totals: { format: { bold: true }, tint: tint('var(--_accent)', 15) },
};

/** Finds the looks of the cells in a sheet's tables. Bands alternate among the rows that show. */
export function tableLooks(
  tables: readonly TableDefinition[],
  hidden: LineSet,
): (row: number, column: number) => TableLook | undefined {
  const palettes = tables.map(paletteOf);
  // Rows are asked about next to the last, so hidden ones are counted from there.
  let [countedTo, hiddenAbove] = [0, 0];
  const placeOf = (row: number): number => {
    hiddenAbove += row >= countedTo ? hidden.count(countedTo, row - 1) : -hidden.count(row, countedTo - 1);
    return (countedTo = row) - hiddenAbove;
  };
  const firsts = tables.map(({ area }) => area.top + 1 - hidden.count(0, area.top));
  return (row, column) => {
    const i = tables.findIndex(
      ({ area }) => row >= area.top && row <= area.bottom && column >= area.left && column <= area.right,
    );
    const palette = palettes[i];
    if (!palette) return undefined;
    const { area, style = { rowStripes: true } } = tables[i];
    if (row === area.top) return palette.header;
    if (row > dataOf(tables[i]).bottom) return palette.totals;
    const isBand =
      (style.rowStripes && (placeOf(row) - firsts[i]) % 2 === Number(palette === USUAL)) ||
      (style.columnStripes && (column - area.left) % 2 === 0);
    const look = isBand ? palette.band : palette.plain;
    const isStressed =
      (style.firstColumn && column === area.left) || (style.lastColumn && column === area.right);
    return isStressed ? { ...look, format: { ...look.format, bold: true } } : look;
  };
}

/** A style that a file defines for itself is not kept, and gets the usual look. */
function paletteOf({ style }: TableDefinition): Palette | undefined {
  const [, family, number] = /^TableStyle(Light|Medium|Dark)([1-9]\d?)$/.exec(style?.name ?? '') ?? [];
  if (!family) return style && !style.name ? undefined : USUAL;
  const index = Number(number) - 1;
  const color = style?.color ?? COLORS[family === 'Dark' && index > 6 ? ((index - 7) * 2) % 7 : index % 7];
  const line = `thin ${color}` as const;
  const solid = (background: string): TableLook => ({ format: { bold: true, background } });
  const [pale, deep] = [{ tint: tint(color, 20) }, { tint: tint(color, 40) }];
  const medium: Palette = {
    header: solid(color),
    plain: {},
    band: pale,
    totals: { format: { bold: true, borderTop: `double ${color}` } },
  };
  const filled = { ...medium, plain: pale, band: deep };
  const light = {
    ...medium,
    header: { format: { bold: true, borderTop: line, borderBottom: line } },
  } as const;
  const sevens: Record<string, Partial<Palette>[]> = {
    Light: [light, { band: { format: { borderTop: line, borderBottom: line } } }, light],
    Medium: [
      medium,
      { ...filled, totals: solid(color) },
      { band: { tint: tint('#808080', 28) } },
      { ...filled, header: { ...pale, format: { bold: true } } },
    ],
    Dark: [
      {
        header: solid('#000'),
        plain: { format: { background: color } },
        band: { format: { background: `color-mix(in srgb, ${color} 75%, #000)` } },
        totals: solid(`color-mix(in srgb, ${color} 50%, #000)`),
      },
      filled,
    ],
  };
  return { ...medium, ...sevens[family][Math.floor(index / 7)] };
}
