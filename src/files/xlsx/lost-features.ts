import { areaAt } from '../../language/cell/area.ts';
import { parseAddress, printArea } from '../../language/cell/reference.ts';
import type { OfficePackage, Relation } from '../container/office-package.ts';
import type { XmlElement } from '../container/xml-element.ts';
import type { Warnings } from '../warnings.ts';

/** Each with its default. */
const VIEW_OPTIONS = [
  ['rightToLeft', false, 'The sheet runs from left to right here.'],
  ['showZeros', true, "The sheet's zeros, which the file hides, are shown."],
  ['showFormulas', false, 'The sheet shows its results here, not its formulas.'],
] as const;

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
  const [view] = sheet.root.all('sheetViews', 'sheetView');
  for (const [attribute, usual, message] of VIEW_OPTIONS)
    if (view?.flag(attribute, usual) === !usual) warn(message);
  for (const { type, path } of sheet.links.filter((link) => parts.has(link.path))) {
    if (type === 'pivotTable') {
      warn(
        'A pivot table is kept as its values only.',
        (await parts.read(path)).child('location')?.get('ref'),
      );
    }
  }
}
