import { type Area, areaAt, overlaps } from '../../src/language/cell/index.ts';
import { CellSlot } from '../grid/paint/cell-slot.ts';
import type { Frame } from '../grid/paint/row-slot.ts';
import { Slot } from '../grid/paint/slot.ts';
import { webAddress } from '../notes/link-target.ts';
import { fontCss } from '../shared/format-css.ts';
import { selectionOf } from '../shared/selection.ts';
import { areaOf, type Layout, type Page } from './layout.ts';
import { type PageFacts, pageTexts } from './page-texts.ts';
import { lengthOf } from './paginate.ts';
import { hasInk, type PlacedDrawing, type PrintedSheet } from './printed-sheet.ts';
import type { CellLook } from '../grid/paint/cell-look.ts';

/** Makes the element of a chart or a picture. */
export type DrawPlaced = (placed: PlacedDrawing) => HTMLElement;

const LEAST_LEGIBLE = 0.4;
const NUMBERED = '&C&P / &N';
/** From the paper's edge to a header or a footer, where the margin allows. */
const TEXT_INSET = 29;

/** One sheet of paper. Its cells are drawn by the grid's own code, so they look as they do on screen. */
export function drawPage(layout: Layout, page: Page, facts: PageFacts, drawStill: DrawPlaced): HTMLElement {
  const { sheet, setup, paper } = layout;
  const { margins, room } = paper;
  const { defaults, padding } = sheet.reading;
  const cells = new Slot({ class: 'cells' });
  let [width, height] = [0, 0];
  for (const rows of page.rows) {
    width = 0;
    for (const columns of page.columns) {
      const pane = drawPane(layout, areaOf(rows, columns), drawStill);
      pane.box(width, height, lengthOf(sheet.columns, columns), lengthOf(sheet.rows, rows));
      cells.element.append(pane.element);
      width += lengthOf(sheet.columns, columns);
    }
    height += lengthOf(sheet.rows, rows);
  }
  // A single row or column that is larger than the page is shrunk, not cut.
  const scale = Math.min(layout.scale, room.width / width, room.height / height);
  const [x, y] = [
    setup.centerAcross ? room.width - width * scale : 0,
    setup.centerDown ? room.height - height * scale : 0,
  ];
  cells.box(margins.left + x / 2, margins.top + y / 2, width, height);
  cells.styles({
    ...fontCss(defaults),
    'line-height': sheet.ruler.font({}, defaults).lineHeight,
    '--_padding': padding,
    scale: String(scale),
  });
  cells.attribute('data-align', defaults.verticalAlign);
  cells.attribute('data-gridless', setup.gridlines ? undefined : '');

  const drawTexts = (codes: string, edge: 'top' | 'bottom'): HTMLElement => {
    const line = new Slot({ class: 'texts' });
    line.styles({
      left: margins.left,
      width: room.width,
      [edge]: Math.max(0, Math.min(TEXT_INSET, margins[edge] - 18)),
    });
    for (const text of pageTexts(codes, facts)) line.child(undefined, true, '')!.text(text);
    return line.element;
  };
  const whole = new Slot({ class: 'page' });
  // A little less than the paper, which rounding could otherwise overrun.
  whole.box(0, 0, paper.width - 2, paper.height - 2);
  whole.element.append(
    drawTexts(setup.header ?? '', 'top'),
    cells.element,
    drawTexts(setup.footer ?? (facts.pages > 1 ? NUMBERED : ''), 'bottom'),
  );
  return whole.element;
}

/** A window on the sheet, which cuts off what reaches beyond it. */
function drawPane({ sheet, setup }: Layout, area: Area, drawStill: DrawPlaced): Slot {
  const { rows, columns, viewport } = sheet;
  const [x, y] = [columns.start(area.left), rows.start(area.top)];
  const frame = frameOf(sheet);
  const pane = new Slot({ class: 'pane' });
  [viewport.rows.first, viewport.columns.first] = [area.top, area.left];
  for (const [row, looks, drawn] of sheet.looksIn(area)) {
    const line = pane.child(undefined, true, 'row')!;
    line.box(-x, rows.start(row) - y, undefined, rows.size(row));
    for (const column of drawn) {
      const look = looks.looks.get(column)!;
      const isBeside = column < area.left || column > area.right;
      if (isBeside ? !look.overflow : !setup.gridlines && !hasInk(look)) continue;
      if (look.isCut && look.text[0] === '#') shrinkNumber(sheet, look, look.merge ?? areaAt(row, column));
      const cell = new CellSlot();
      cell.draw(row, column, looks, frame);
      const href = webAddress(look.cell.link);
      if (href) cell.element.append(new Slot({ href }, document.createElement('a')).element);
      line.element.append(cell.element);
    }
  }
  for (const placed of sheet.drawings.filter((each) => overlaps(each.area, area))) {
    const holder = pane.child(undefined, true, 'drawing')!;
    holder.box(placed.box.x - x, placed.box.y - y);
    holder.element.append(drawStill(placed));
  }
  return pane;
}

/** On paper nobody can hover over `#####`, so a number that does not fit is made smaller. */
function shrinkNumber({ reading, ruler, columns }: PrintedSheet, look: CellLook, area: Area): void {
  const { kind, text, format } = look.cell;
  if (kind === 'text') return;
  const { left, right } = look.padding ?? { left: reading.padding, right: reading.padding };
  const room = columns.end(area.right) - columns.start(area.left) - left - right - 1;
  const scale = room / ruler.font(format, reading.defaults).width(text);
  if (scale >= LEAST_LEGIBLE) Object.assign(look, { text, scale: Math.min(1, scale) });
}

/** The grid with nothing selected, flagged or found. */
function frameOf({ reading, ruler, viewport }: PrintedSheet): Frame {
  const selection = selectionOf(areaAt(0, 0));
  const scene = {
    reading,
    flags: { at: () => [] },
    selection,
    marks: [],
    inputs: undefined,
    matches: undefined,
    isReadonly: true,
    canPoint: false,
  };
  return { scene, ruler, viewport, frozenColumns: [], scrolledColumns: [] };
}
