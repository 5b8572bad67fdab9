import type { SavedContent } from '../../document/changes/core-change.ts';
import { loadValue, saveValue } from '../../document/contents/saved-content.ts';
import type { LinkedBook } from '../../document/features/imported/imported.ts';
import { CellError } from '../../functions/runtime/cell-error.ts';
import { columnName, parseAddress } from '../../language/cell/reference.ts';
import type { OfficePackage, Relation } from '../container/office-package.ts';
import { listTag, tag } from '../container/write-xml.ts';
import type { XmlElement } from '../container/xml-element.ts';
import { encodeText } from '../container/xml-text.ts';
import { type LinkedSheet, Outside } from '../excel/outside.ts';
import { FileError } from '../file-error.ts';
import type { Reading } from '../reading.ts';
import { SheetBuilder } from '../sheet-builder.ts';
import { Namespace } from './namespaces.ts';
import { readValue } from './read-value.ts';
import { Links, type PartList } from './write-parts.ts';

/** The workbooks that formulas call `[1]`, `[2]` and so on, with the values that the file holds of them. */
export async function readLinkedBooks(
  workbook: XmlElement,
  links: readonly Relation[],
  parts: OfficePackage,
  reading: Reading,
): Promise<Outside> {
  const outside = new Outside();
  for (const reference of workbook.all('externalReferences', 'externalReference')) {
    const path = links.find(({ id }) => id === reference.get('id'))?.path ?? '';
    try {
      const { name, dde, ole } = outside.add(await readBook(path, parts, reading, outside));
      const kind = (dde ?? ole) ? 'another program' : 'another workbook';
      reading.warnings.add(
        `The external link to ${name}, ${kind}, is not live: formulas use the values that were saved in this file.`,
      );
    } catch (error) {
      if (!(error instanceof FileError) || error.code !== 'damaged') throw error;
      outside.add({ path: `Link ${outside.books.length + 1}`, sheets: [], names: [] });
      reading.warnings.add('An external link is damaged. Its formulas show their saved results.');
    }
  }
  return outside;
}

async function readBook(
  path: string,
  parts: OfficePackage,
  reading: Reading,
  outside: Outside,
): Promise<Omit<LinkedBook, 'name'>> {
  const builders = new Map<XmlElement, SheetBuilder>();
  const listed = new Map<XmlElement, Set<string>>();
  const take = (row: XmlElement, root: XmlElement): void => {
    const sheet = root.all('externalBook', 'sheetDataSet')[0]?.children.at(-1);
    if (sheet && !builders.has(sheet)) builders.set(sheet, new SheetBuilder());
    if (sheet?.flag('refreshError') && !listed.has(sheet)) listed.set(sheet, new Set());
    for (const cell of sheet ? row.all('cell') : []) {
      const [at, value] = [parseAddress(cell.get('r') ?? ''), readValue(cell, [], 1900) ?? null];
      if (at && value !== null) builders.get(sheet!)!.put(at.top, at.left, saveValue(value));
      listed.get(sheet!)?.add(cell.get('r') ?? '');
      reading.countCells(1);
    }
  };
  const root = await parts.read(path, { name: 'row', take });
  const link = root.child('externalBook') ?? root.child('ddeLink') ?? root.child('oleLink') ?? root;
  const target = (await parts.relations(path)).find(({ id }) => id === link.get('id'))?.target;
  const sheets = link
    .all('sheetNames', 'sheetName')
    .map((name): LinkedSheet => ({ name: name.get('val') ?? '' }));
  for (const data of link.all('sheetDataSet', 'sheetData')) {
    const [sheet, builder] = [sheets[data.number('sheetId') ?? -1], builders.get(data)];
    if (sheet && listed.has(data)) outside.listed.set(sheet, listed.get(data)!);
    if (sheet && builder) sheet.strips = builder.strips as LinkedSheet['strips'];
  }
  const named = [
    link.all('definedNames', 'definedName'),
    link.all('ddeItems', 'ddeItem'),
    link.all('oleItems', 'oleItem'),
  ].flat();
  return {
    path: target ?? link.get('ddeTopic') ?? '',
    ...present({ dde: link.get('ddeService'), ole: link.get('progId') }),
    sheets,
    names: named.map((item) => ({
      name: item.get('name') ?? '',
      ...present({ refersTo: item.get('refersTo'), sheet: item.number('sheetId') }),
    })),
  };
}

function present<T extends object>(fields: T): Partial<T> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as Partial<T>;
}

/** Adds a part for each link, and returns their paths below `xl/`. */
export function writeLinkedBooks(books: readonly LinkedBook[], parts: PartList): string[] {
  return books.map((book) => {
    const links = new Links();
    const target = parts.add({
      path: 'externalLinks/externalLink#.xml',
      contentType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.externalLink+xml',
      content: tag(
        'externalLink',
        { xmlns: Namespace.main, 'xmlns:r': Namespace.links },
        printLink(book, links),
      ),
      links,
    });
    return target.slice('../'.length);
  });
}

function printLink({ path, dde, ole, sheets, names }: LinkedBook, links: Links): string {
  const items = (kind: string): string =>
    listTag(
      `${kind}Items`,
      names.map(({ name }) => tag(`${kind}Item`, { name, advise: true })),
      false,
    );
  if (dde !== undefined) return tag('ddeLink', { ddeService: dde, ddeTopic: path }, items('dde'));
  const id = links.add(ole === undefined ? 'externalLinkPath' : 'oleObject', path || 'Workbook', true);
  if (ole !== undefined) return tag('oleLink', { 'r:id': id, progId: ole }, items('ole'));
  const defined = names.map(({ name, refersTo, sheet }) =>
    tag('definedName', { name, refersTo, sheetId: sheet }),
  );
  return tag('externalBook', { 'r:id': id }, [
    listTag(
      'sheetNames',
      sheets.map(({ name }) => tag('sheetName', { val: name })),
      false,
    ),
    listTag('definedNames', defined, false),
    listTag('sheetDataSet', sheets.map(printSheet), false),
  ]);
}

function printSheet({ strips }: LinkedSheet, sheetId: number): string {
  const rows = new Map<number, string[]>();
  for (const { column, row: top, cells } of strips?.toSorted((a, b) => a.column - b.column) ?? []) {
    for (const [i, cell] of cells.entries()) {
      const row = top + i + 1;
      if (!rows.has(row)) rows.set(row, []);
      rows.get(row)!.push(printCell(columnName(column) + row, cell));
    }
  }
  const printed = [...rows].sort(([a], [b]) => a - b).map(([r, cells]) => tag('row', { r }, cells));
  return tag('sheetData', { sheetId, refreshError: !strips }, printed);
}

function printCell(r: string, saved: SavedContent): string {
  const value = loadValue(saved);
  const typed = (t: string | undefined, text: string): string =>
    tag('cell', { r, t }, tag('v', {}, encodeText(text)));
  if (value instanceof CellError) return typed('e', value.code);
  if (typeof value === 'boolean') return typed('b', value ? '1' : '0');
  return typed(typeof value === 'number' ? undefined : 'str', String(value));
}
