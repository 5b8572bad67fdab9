import { areaAt } from '../../language/cell/area.ts';
import { isOnSheet, parseAddress, printArea } from '../../language/cell/reference.ts';
import type { OfficePackage, Relation } from '../container/office-package.ts';
import type { XmlElement } from '../container/xml-element.ts';
import type { Warnings } from '../warnings.ts';

/** By the type of the workbook's link to them. */
const WORKBOOK_PARTS = new Map([
  ['vbaProject', 'Macros are not kept.'],
  ['connections', 'Data connections are not kept.'],
]);

/** By the name of their element, at any depth of a worksheet. */
const SHEET_ELEMENTS = new Map([
  ['sparkline', 'A sparkline is not kept.'],
  ['control', 'A form control is not kept.'],
  ['oleObject', 'An embedded object is not kept.'],
  ['scenario', 'A scenario is not kept.'],
]);

/** By the name of their element in a drawing. */
const DRAWN_ELEMENTS = new Map([
  ['graphicFrame', 'A chart is not kept.'],
  ['pic', 'A picture is not kept.'],
]);

export function warnOfWorkbookFeatures(
  workbook: XmlElement,
  links: readonly Relation[],
  warnings: Warnings,
): void {
  for (const { type } of links) {
    const message = WORKBOOK_PARTS.get(type);
    if (message) warnings.addOnce(message);
  }
  if (workbook.child('calcPr')?.flag('fullPrecision', true) === false) {
    warnings.add(
      '"Precision as displayed" is not kept: formulas use whole values, not the rounded ones shown.',
    );
  }
}

/** Lists what a worksheet holds beyond its cells, each with its place. */
export async function warnOfSheetFeatures(
  sheet: { name: string; root: XmlElement; links: readonly Relation[] },
  parts: OfficePackage,
  warnings: Warnings,
): Promise<void> {
  const warn = (message: string, cells = ''): void => {
    const area = parseAddress(cells.split(' ')[0]) ?? areaAt(0, 0);
    warnings.add(message, printArea(area, sheet.name));
  };
  for (const element of descendants(sheet.root)) {
    const message = SHEET_ELEMENTS.get(element.name);
    if (message) warn(message, element.get('ref') ?? element.get('sqref') ?? element.child('sqref')?.text);
  }
  for (const { type, path } of sheet.links.filter((link) => parts.has(link.path))) {
    if (type === 'drawing') {
      for (const anchor of (await parts.read(path)).children) warn(describeDrawn(anchor), anchorCell(anchor));
    } else if (type === 'pivotTable') {
      warn(
        'A pivot table is kept as its values only.',
        (await parts.read(path)).child('location')?.get('ref'),
      );
    }
  }
}

function descendants(element: XmlElement): XmlElement[] {
  return element.children.flatMap((child) => [child, ...descendants(child)]);
}

function describeDrawn(anchor: XmlElement): string {
  const drawn = descendants(anchor).find(({ name }) => DRAWN_ELEMENTS.has(name));
  return DRAWN_ELEMENTS.get(drawn?.name ?? '') ?? 'A shape is not kept.';
}

function anchorCell(anchor: XmlElement): string | undefined {
  const from = descendants(anchor).find(({ name }) => name === 'from');
  const cell = areaAt(Number(from?.child('row')?.text), Number(from?.child('col')?.text));
  return isOnSheet(cell) ? printArea(cell) : undefined;
}
