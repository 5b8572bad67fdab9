import type { DefaultFormat } from '../../../document/features/look/default-format.ts';
import { PIXELS_PER_POINT, pixelsPerDigit, PLAIN_COLUMN_WIDTH } from '../units.ts';
import type { XlsxFeature } from './xlsx-feature.ts';

/** Gridlines, zoom, the tab's colour, and the size of rows and columns that have none of their own. */
export const look: XlsxFeature = {
  name: 'view settings',
  read({ root, saved, file }) {
    const { defaults } = file.context;
    const [[view], sizes] = [root.all('sheetViews', 'sheetView'), root.child('sheetFormatPr')];
    const digit = pixelsPerDigit(defaults);
    const height = (sizes?.number('defaultRowHeight') ?? 0) * PIXELS_PER_POINT;
    // Without a width of its own, a column has some digits and padding, up to a multiple of 8 pixels.
    const width =
      (sizes?.number('defaultColWidth') ?? 0) * digit ||
      Math.ceil(((sizes?.number('baseColWidth') ?? 8) * digit + 5) / 8) * 8;
    const isPlain = !defaults.fontFamily;
    const hasWidth = !isPlain || (sizes?.get('defaultColWidth') && Math.round(width) !== PLAIN_COLUMN_WIDTH);
    saved.look = {
      gridlines: view?.flag('showGridLines', true) ?? true,
      zoom: within(view?.number('zoomScale') || 100, 10, 400) / 100,
      tabColor: file.palette(root.child('sheetPr')?.child('tabColor')),
      rowHeight:
        !isPlain || sizes?.flag('customHeight') ? within(height || lineOf(defaults), 4, 2000) : undefined,
      columnWidth: hasWidth ? within(width, 4, 2000) : undefined,
    };
  },
  write(sheet) {
    const { gridlines, zoom, tabColor, rowHeight, columnWidth } = sheet.cells.layout.look ?? {};
    const { saved, styles } = sheet.file;
    const defaults = saved.defaultFormat ?? {};
    const { sheetView, sheetFormatPr } = sheet.attributes;
    if (gridlines === false) sheetView.showGridLines = 0;
    if (zoom) sheetView.zoomScale = Math.round(zoom * 100);
    sheet.add('tabColor', styles.color('tabColor', tabColor));
    sheetFormatPr.defaultColWidth = Math.min(
      255,
      (columnWidth ?? PLAIN_COLUMN_WIDTH) / pixelsPerDigit(defaults),
    );
    sheetFormatPr.defaultRowHeight = Math.min(409, (rowHeight ?? lineOf(defaults)) / PIXELS_PER_POINT);
    // Rows of a height that is set do not grow with their text, so it is set only where the font does not explain it.
    sheetFormatPr.customHeight =
      !!rowHeight && (!defaults.fontFamily || Math.abs(rowHeight - lineOf(defaults)) > 3);
  },
};

/** The height in pixels that Excel gives a row for the default font. */
function lineOf({ fontSize = 10 }: DefaultFormat): number {
  return Math.round(fontSize * PIXELS_PER_POINT * 1.2) + 2;
}

function within(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, Math.round(value)));
}
