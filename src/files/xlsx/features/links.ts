import type { CellText } from '../../../document/features/notes/cell-texts.ts';
import { areaAt, heightOf, widthOf } from '../../../language/cell/area.ts';
import { parseReference, printArea, printReference } from '../../../language/cell/reference.ts';
import { listTag, tag } from '../../container/write-xml.ts';
import { readAreas, type SheetInput } from '../sheet-input.ts';
import { printCells, type SheetOutput } from '../sheet-output.ts';
import type { XlsxFeature } from './xlsx-feature.ts';

/** Excel's limits. */
const MOST_LINKS = 65_530;
const LONGEST = 2079;

export const links: XlsxFeature = {
  name: 'hyperlinks',
  read(sheet) {
    const targets = new Map(sheet.links.map(({ id, target }) => [id, target]));
    const found: CellText[] = [];
    for (const link of sheet.root.all('hyperlinks', 'hyperlink')) {
      const [[area], location] = [readAreas(link.get('ref')), link.get('location')?.replace(/^#/, '')];
      const target = targets.get(link.get('id') ?? '') ?? '';
      const text = target + (location ? `#${target ? location : placeFor(location, sheet)}` : '');
      if (!area || !text || text.length > 32_767) {
        sheet.warn('A hyperlink is damaged, and is skipped.', area);
        continue;
      }
      if (link.get('tooltip')) sheet.warn("A hyperlink's screen tip is not kept.", area);
      const isVast = found.length + heightOf(area) * widthOf(area) > MOST_LINKS;
      if (isVast) sheet.warn('A hyperlink on a large range is kept in its first cell only.', area);
      const { top, left, bottom, right } = isVast ? areaAt(area.top, area.left) : area;
      for (let row = top; row <= bottom; row++)
        for (let column = left; column <= right; column++) found.push({ row, column, text });
    }
    if (found.length > 0) sheet.saved.links = found;
  },
  write(sheet) {
    const written = (sheet.cells.layout.links ?? []).flatMap(({ row, column, text }, i) => {
      const cell = areaAt(row, column);
      const ref = printCells(cell);
      const [, address, fragment] = /^([^#]*)#?(.*)$/s.exec(text)!;
      if (!address) return tag('hyperlink', { ref, location: locationFor(fragment, sheet) });
      if (i < MOST_LINKS && text.length <= LONGEST) {
        const id = sheet.links.add('hyperlink', address.replace(/[\0- "<>]/g, encodeURIComponent), true);
        return tag('hyperlink', { ref, 'r:id': id, location: fragment || undefined });
      }
      sheet.file.warnings.add(
        'A link is left out, since Excel takes none so long, or no more on one sheet.',
        printArea(cell, sheet.name),
      );
      return [];
    });
    sheet.add('hyperlinks', listTag('hyperlinks', written, false));
  },
};

function placeFor(location: string, { name, file }: SheetInput): string {
  return parseReference(location) ? location : (file.context.scope.find(location, name)?.name ?? location);
}

function locationFor(place: string, { name, file: { names, workbook } }: SheetOutput): string {
  const reference = parseReference(place);
  if (!reference) return workbook.names().includes(place) ? names.spell(place) : place;
  return printReference({
    ...reference,
    sheet: names.spellSheet(reference.sheet ?? name) ?? reference.sheet,
  });
}
