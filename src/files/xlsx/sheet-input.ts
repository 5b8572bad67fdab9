import { type Change, checkChange } from '../../document/change.ts';
import type { Format } from '../../document/features/formats/format.ts';
import type { SavedFeatures } from '../../document/features/index.ts';
import type { Entry } from '../../document/features/item-list.ts';
import type { SavedSheet } from '../../document/saved-sheet.ts';
import { type Area, areaAt, ordered, plainArea } from '../../language/cell/area.ts';
import { parseAddress, printArea } from '../../language/cell/reference.ts';
import type { OfficePackage, Relation } from '../container/office-package.ts';
import type { XmlElement } from '../container/xml-element.ts';
import { ourSheetName } from '../excel/excel-names.ts';
import type { Palette } from './read-colors.ts';
import type { SheetContext } from './read-sheet.ts';

type ItemOf<Type extends keyof SavedFeatures> =
  NonNullable<SavedFeatures[Type]> extends readonly Entry<infer I>[] ? I : never;

/** What the features of all the sheets in one file share. */
export interface FileParts {
  parts: OfficePackage;
  /** The root of `workbook.xml`. */
  workbook: XmlElement;
  styleSheet: XmlElement;
  context: SheetContext;
  palette: Palette;
  /** The formats that rules and tables refer to by `dxfId`. */
  differentials: readonly Format[];
  /** What the workbook's JSON will hold beside its sheets. */
  features: SavedFeatures;
}

/** A worksheet whose cells have been read, as a feature sees it. */
export class SheetInput {
  readonly file: FileParts;
  /** The sheet's JSON, to which a feature that is saved `inSheet` adds its fields. */
  readonly saved: SavedSheet;
  /** The `worksheet` element, without its rows. */
  readonly root: XmlElement;
  readonly links: readonly Relation[];
  /** The `row` elements that are hidden or in an outline, by their index, without their cells. Where rows are hidden by default, all. */
  readonly markedRows: ReadonlyMap<number, XmlElement>;

  constructor(file: FileParts, sheet: Pick<SheetInput, 'saved' | 'root' | 'links' | 'markedRows'>) {
    this.file = file;
    this.saved = sheet.saved;
    this.root = sheet.root;
    this.links = sheet.links;
    this.markedRows = sheet.markedRows;
  }

  get name(): string {
    return this.saved.name;
  }

  /** The sheet's element in the workbook's list. */
  get tab(): XmlElement | undefined {
    return this.file.workbook
      .all('sheets', 'sheet')
      .find((tab) => ourSheetName(tab.get('name') ?? '') === this.name);
  }

  /** Adds an item of a feature made by `defineItems`. One that fails the feature's checks is skipped with a warning. */
  add<Type extends keyof SavedFeatures>(type: Type, item: ItemOf<Type>): void {
    const entries = ((this.file.features as Record<string, Entry<unknown>[]>)[type] ??= []);
    const entry = { id: `${entries.length + 1}-xlsx`, item };
    try {
      checkChange({ type, items: [entry] } as unknown as Change);
      entries.push(entry);
    } catch (error) {
      this.warn(`One of the sheet's ${String(type)} is damaged, and is skipped. ${(error as Error).message}`);
    }
  }

  /** The formula of a name that belongs to this sheet, such as `_xlnm.Print_Area`. */
  definedName(name: string): string | undefined {
    const { workbook } = this.file;
    const tab = workbook.all('sheets', 'sheet').indexOf(this.tab!);
    return workbook
      .all('definedNames', 'definedName')
      .find((defined) => defined.get('name') === name && defined.number('localSheetId') === tab)?.text;
  }

  warn(message: string, area: Area = areaAt(0, 0)): void {
    this.file.context.reading.warnings.add(message, printArea(area, this.name));
  }
}

/** The areas in a `ref` or `sqref` attribute, less any that cannot be read. */
export function readAreas(list: string | undefined): Area[] {
  return (list ?? '').split(' ').flatMap((text) => {
    const area = parseAddress(text);
    return area ? [plainArea(ordered(area))] : [];
  });
}
