import type { Item } from '../../document/features/item-list.ts';
import type { WorkbookJSON } from '../../document/snapshot.ts';
import { type Area, type Axis, isSingleCell } from '../../language/cell/area.ts';
import { columnName } from '../../language/cell/reference.ts';
import { type Attributes, tag } from '../container/write-xml.ts';
import type { Exporting } from './collect-cells.ts';
import { Namespace } from './namespaces.ts';
import type { OutSheet } from './out-sheet.ts';
import { Links, type PartList } from './write-parts.ts';
import type { StyleTable } from './write-styles.ts';

/** The children of a worksheet that follow its cells, in the schema's order. Excel refuses any other. */
const AFTER_CELLS = [
  'sheetProtection',
  'protectedRanges',
  'autoFilter',
  'sortState',
  'mergeCells',
  'conditionalFormatting',
  'dataValidations',
  'hyperlinks',
  'printOptions',
  'pageMargins',
  'pageSetup',
  'headerFooter',
  'rowBreaks',
  'colBreaks',
  'ignoredErrors',
  'drawing',
  'legacyDrawing',
  'tableParts',
  'extLst',
] as const;
const IN_PROPERTIES = ['tabColor', 'outlinePr', 'pageSetUpPr'] as const;

type ElementName = (typeof AFTER_CELLS)[number] | (typeof IN_PROPERTIES)[number] | 'pane';

/** What the features of all the sheets in one export share. */
export interface FileOutput extends Exporting {
  saved: WorkbookJSON;
  styles: StyleTable;
  parts: PartList;
  /** A hidden sheet for what Excel can only read from cells. It is added when first asked for. */
  spareSheet(): OutSheet;
}

/** What features add to one worksheet, in any order. */
export class SheetOutput {
  readonly file: FileOutput;
  /** The sheet's name in the workbook; `cells.layout.name` is that in the file. */
  readonly name: string;
  readonly cells: OutSheet;
  /** The sheet's links to other parts and to addresses. */
  readonly links = new Links();
  /** Attributes of the elements that every sheet has. */
  readonly attributes: Record<'sheetPr' | 'sheetView' | 'sheetFormatPr' | 'tab', Attributes> = {
    sheetPr: {},
    sheetView: {},
    sheetFormatPr: {},
    tab: {},
  };
  /** Further attributes of `row` and `col` elements, by their index. */
  readonly lines: Record<Axis, Map<number, Attributes>> = { rows: new Map(), columns: new Map() };
  /** The formulas of names that belong to this sheet, such as `_xlnm.Print_Area`. */
  readonly definedNames = new Map<string, string>();
  /** Whether it is written as a chart sheet, which has a drawing and no cells. */
  isChartSheet = false;
  readonly #elements = new Map<ElementName, string[]>();

  constructor(file: FileOutput, name: string, cells: OutSheet) {
    this.file = file;
    this.name = name;
    this.cells = cells;
  }

  /** Those of a feature's saved items that lie on this sheet. */
  itemsOf<I extends Item>(entries: readonly { item: I }[] = []): I[] {
    return entries.flatMap(({ item }) => (item.at?.sheet === this.name ? [item] : []));
  }

  /** Adds a whole element. For `extLst`, which features share, give one `ext`. */
  add(name: ElementName, xml: string): void {
    if (!this.#elements.has(name)) this.#elements.set(name, []);
    this.#elements.get(name)!.push(xml);
  }

  markLines(axis: Axis, first: number, last: number, attributes: Attributes): void {
    const lines = this.lines[axis];
    for (let at = first; at <= last; at++) lines.set(at, { ...lines.get(at), ...attributes });
  }

  /** All that comes before the columns. `extent` covers the cells. */
  beforeColumns(extent: Area): string {
    const { sheetPr, sheetView, sheetFormatPr } = this.attributes;
    const hasFormat = Object.keys(sheetFormatPr).length > 0;
    return [
      tag('sheetPr', sheetPr, this.#print(IN_PROPERTIES)),
      tag('dimension', { ref: printCells(extent) }),
      tag('sheetViews', {}, tag('sheetView', { ...sheetView, workbookViewId: 0 }, this.#print(['pane']))),
      hasFormat ? tag('sheetFormatPr', { defaultRowHeight: 15, ...sheetFormatPr }) : '',
    ].join('');
  }

  /** The whole part of a chart sheet. */
  asChartSheet(): string {
    return tag('chartsheet', { xmlns: Namespace.main, 'xmlns:r': Namespace.links }, [
      tag('sheetPr', {}, this.#print(['tabColor'])),
      tag('sheetViews', {}, tag('sheetView', { workbookViewId: 0, zoomToFit: true })),
      this.#print(['pageMargins', 'pageSetup', 'headerFooter', 'drawing']),
    ]);
  }

  afterCells(): string {
    return this.#print(AFTER_CELLS);
  }

  #print(names: readonly ElementName[]): string {
    const printed = names.map((name) => {
      const xml = this.#elements.get(name)?.join('') ?? '';
      return name === 'extLst' && xml ? tag(name, {}, xml) : xml;
    });
    return printed.join('');
  }
}

/** Always by its corners, since `ref` attributes do not take whole columns. */
export function printCells(area: Area): string {
  const first = columnName(area.left) + (area.top + 1);
  return isSingleCell(area) ? first : `${first}:${columnName(area.right)}${area.bottom + 1}`;
}
