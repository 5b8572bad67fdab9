import type { Settings } from '../../engine/settings.ts';
import { listTag, startTag, tag, XML_HEADER } from '../container/write-xml.ts';
import { encodeText } from '../container/xml-text.ts';
import type { OutName } from './collect-names.ts';
import { Namespace } from './namespaces.ts';
import { ORIGINAL_NAME } from './read-names.ts';
import type { SheetOutput } from './sheet-output.ts';
import { type FeaturePart, Links } from './write-parts.ts';

/** A part that the workbook links to. Its path is relative to `xl/`. */
export interface Part {
  type: 'worksheet' | 'chartsheet' | 'styles' | 'sharedStrings' | 'sheetMetadata';
  path: string;
}

const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const MAX_NOTE_LENGTH = 255;

/** What `cm="1"` on a cell refers to: the mark of a dynamic array formula. */
export const METADATA = tag('metadata', { xmlns: Namespace.main, 'xmlns:xda': Namespace.dynamicArrays }, [
  listTag('metadataTypes', [
    tag('metadataType', {
      name: 'XLDAPR',
      minSupportedVersion: 120_000,
      ...Object.fromEntries(
        'copy pasteAll pasteValues merge splitFirst rowColShift clearFormats clearComments assign coerce cellMeta'
          .split(' ')
          .map((behaviour) => [behaviour, 1]),
      ),
    }),
  ]),
  '<futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}">',
  '<xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>',
  listTag('cellMetadata', ['<bk><rc t="1" v="0"/></bk>']),
]);

export function contentTypes(parts: readonly Part[], added: readonly FeaturePart[]): string {
  return tag('Types', { xmlns: Namespace.contentTypes }, [
    tag('Default', {
      Extension: 'rels',
      ContentType: 'application/vnd.openxmlformats-package.relationships+xml',
    }),
    tag('Default', { Extension: 'xml', ContentType: 'application/xml' }),
    ...[{ type: 'sheet.main', path: 'workbook.xml' }, ...parts].map(({ type, path }) =>
      tag('Override', { PartName: `/xl/${path}`, ContentType: `${CONTENT_TYPE}.${type}+xml` }),
    ),
    ...added.map(({ path, contentType }) =>
      tag('Override', { PartName: `/xl/${path}`, ContentType: contentType }),
    ),
  ]);
}

/** The link to the part at position `i` has the id `rId${i + 1}`. */
export function relationships(parts: readonly { type: string; path: string }[]): string {
  const links = new Links();
  for (const { type, path } of parts) links.add(type, path);
  return links.toXml();
}

/** The sheets must be the first of the workbook's links. It opens on the sheet at `activeTab`. */
export function workbookPart(
  sheets: readonly SheetOutput[],
  activeTab: number,
  names: readonly OutName[],
  { dateSystem, iteration }: Settings,
  linkIds: readonly string[],
): string {
  return tag('workbook', { xmlns: Namespace.main, 'xmlns:r': Namespace.links }, [
    tag('workbookPr', { date1904: dateSystem === 1904 }),
    tag('bookViews', {}, tag('workbookView', { activeTab })),
    tag(
      'sheets',
      {},
      sheets.map(({ cells, attributes }, i) =>
        tag('sheet', { name: cells.layout.name, sheetId: i + 1, ...attributes.tab, 'r:id': `rId${i + 1}` }),
      ),
    ),
    listTag(
      'externalReferences',
      linkIds.map((id) => tag('externalReference', { 'r:id': id })),
      false,
    ),
    listTag('definedNames', [...sheets.flatMap(namesOfSheet), ...names.map(definedName)], false),
    tag('calcPr', {
      fullCalcOnLoad: true,
      iterate: iteration !== null,
      iterateCount: iteration ? Math.min(32_767, iteration.maxIterations) : undefined,
      iterateDelta: iteration?.tolerance,
    }),
  ]);
}

function namesOfSheet({ definedNames }: SheetOutput, localSheetId: number): string[] {
  return Array.from(definedNames, ([name, formula]) =>
    tag('definedName', { name, localSheetId, hidden: name === '_xlnm._FilterDatabase' }, encodeText(formula)),
  );
}

function definedName({ word, name, formula, note, tab, isHidden }: OutName): string {
  const description = word !== name && ORIGINAL_NAME + name;
  return tag(
    'definedName',
    {
      name: word,
      localSheetId: tab,
      hidden: isHidden,
      comment: note?.slice(0, MAX_NOTE_LENGTH) || undefined,
      description,
    },
    encodeText(formula),
  );
}

export function* sharedStrings(texts: readonly string[]): Generator<string> {
  yield XML_HEADER + startTag('sst', { xmlns: Namespace.main, uniqueCount: texts.length });
  for (const text of texts) yield `<si><t xml:space="preserve">${encodeText(text)}</t></si>`;
  yield '</sst>';
}
