import { tag } from '../../container/write-xml.ts';
import { readAreas } from '../sheet-input.ts';
import type { XlsxFeature } from './xlsx-feature.ts';

/** The password's hash in its old and its new form, and what Excel allows in spite of the protection. */
const PASSED_ON =
  `password algorithmName hashValue saltValue spinCount objects scenarios formatCells formatColumns
  formatRows insertColumns insertRows insertHyperlinks deleteColumns deleteRows selectLockedCells sort autoFilter
  pivotTables selectUnlockedCells`.split(/\s+/);

export const protection: XlsxFeature = {
  name: 'protection settings',
  read(sheet) {
    const element = sheet.root.child('sheetProtection');
    if (!element?.flag('sheet')) return;
    const entries = PASSED_ON.flatMap((name) => (element.get(name) ? [[name, element.get(name)]] : []));
    sheet.saved.protection = { on: true, ...(entries.length > 0 && { xlsx: Object.fromEntries(entries) }) };
    for (const range of sheet.root.all('protectedRanges', 'protectedRange'))
      sheet.warn(
        'A range that some people may edit is locked like the rest of the sheet.',
        readAreas(range.get('sqref'))[0],
      );
  },
  write(sheet) {
    const { on, xlsx = {} } = sheet.cells.layout.protection ?? {};
    const passed = Object.fromEntries(PASSED_ON.map((name) => [name, xlsx[name]]));
    if (on) sheet.add('sheetProtection', tag('sheetProtection', { sheet: 1, ...passed }));
  },
};
