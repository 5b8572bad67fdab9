import type { Workbook } from '../../workbook/workbook.ts';
import { XML_HEADER } from '../container/write-xml.ts';
import { ZipWriter } from '../container/zip-writer.ts';
import { FormulaExporter } from '../excel/export-formula.ts';
import { ExportNames } from '../excel/export-names.ts';
import type { ProgressOptions } from '../../workbook/progress.ts';
import { Warnings } from '../warnings.ts';
import { startWriting, type WriteResult } from '../writing.ts';
import { SheetCollector } from './collect-cells.ts';
import { NameCollector, type OutName } from './collect-names.ts';
import { XLSX_FEATURES } from './features/index.ts';
import { writeLinkedBooks } from './linked-books.ts';
import { warnOfLostSpills } from './lost-spills.ts';
import { OutSheet } from './out-sheet.ts';
import { type FileOutput, SheetOutput } from './sheet-output.ts';
import { writeTheme } from './table-styles.ts';
import {
  contentTypes,
  METADATA,
  type Part,
  relationships,
  sharedStrings,
  workbookPart,
} from './write-package.ts';
import { type Links, PartList } from './write-parts.ts';
import { SheetWriter } from './write-sheet.ts';
import { Catalog, StyleTable } from './write-styles.ts';
import { withInsertRows } from './features/tables.ts';

const SHARED_PARTS: readonly Part[] = [
  { type: 'styles', path: 'styles.xml' },
  { type: 'sharedStrings', path: 'sharedStrings.xml' },
  { type: 'sheetMetadata', path: 'metadata.xml' },
];

/** Writes a workbook as xlsx: formulas with their results, names and formats. Waits for pending results first. */
export async function writeXlsx(workbook: Workbook, options: ProgressOptions = {}): Promise<WriteResult> {
  const progress = await startWriting(workbook, options);
  const warnings = new Warnings();
  const { sheets, names, file } = withInsertRows(workbook, () => collect(workbook, warnings));
  const activeTab = Math.max(
    0,
    sheets.findIndex(({ cells }) => !cells.layout.hidden),
    sheets.findIndex(({ cells }) => !cells.layout.hidden && cells.rows.length > 0),
  );
  const linked = writeLinkedBooks(file.names.outside.books, file.parts).map((path) => ({
    type: 'externalLink',
    path,
  }));
  const theme = writeTheme(file);
  const sheetParts = sheets.map(({ isChartSheet }, i): Part => {
    const type = isChartSheet ? 'chartsheet' : 'worksheet';
    return { type, path: `${type}s/sheet${i + 1}.xml` };
  });
  const parts = [...sheetParts, ...SHARED_PARTS];
  const linkIds = linked.map((_, i) => `rId${parts.length + i + 1}`);
  const main = workbookPart(sheets, activeTab, names, workbook.settings, linkIds);

  const zip = new ZipWriter();
  const pause = (): Promise<void> => progress.reach(0);
  const add = (path: string, xml: string): Promise<void> => zip.add(path, [XML_HEADER, xml], pause);
  await add('[Content_Types].xml', contentTypes(parts, file.parts.parts));
  await add('_rels/.rels', relationships([{ type: 'officeDocument', path: 'xl/workbook.xml' }]));
  await add('xl/workbook.xml', main);
  await add('xl/_rels/workbook.xml.rels', relationships([...parts, ...linked, ...theme]));
  const addLinks = async (path: string, links?: Links): Promise<void> => {
    if (links && !links.isEmpty) await add(`xl/${path}`.replace(/[^/]+$/, '_rels/$&.rels'), links.toXml());
  };
  const strings = new Catalog();
  for (const [i, sheet] of sheets.entries()) {
    const writer = new SheetWriter(sheet, strings);
    await zip.add(
      `xl/${parts[i].path}`,
      sheet.isChartSheet ? [XML_HEADER, sheet.asChartSheet()] : writer.pieces(),
      () => progress.reach((i + writer.done) / sheets.length),
    );
    await addLinks(parts[i].path, sheet.links);
  }
  for (const { path, content, links } of file.parts.parts) {
    if (typeof content === 'string') await add(`xl/${path}`, content);
    else zip.addBytes(`xl/${path}`, content);
    await addLinks(path, links);
  }
  await add('xl/styles.xml', file.styles.toXml());
  await zip.add('xl/sharedStrings.xml', sharedStrings(strings.items), pause);
  await add('xl/metadata.xml', METADATA);
  await progress.reach(1);
  return { bytes: zip.finish(), warnings: warnings.list() };
}

/** Reads the whole workbook at once, so that an edit during the export cannot leave the file half old and half new. */
function collect(
  workbook: Workbook,
  warnings: Warnings,
): { sheets: SheetOutput[]; names: OutName[]; file: FileOutput } {
  const saved = workbook.toJSON();
  const names = new ExportNames(workbook);
  const exporting = { workbook, names, warnings, formulas: new FormulaExporter(workbook, names) };
  for (const sheet of names.sheets) {
    const spelled = names.spellSheet(sheet);
    if (spelled !== sheet)
      warnings.add(`Excel does not allow the sheet name ${sheet}, so it is written as ${spelled}.`);
  }
  if (saved.passages)
    warnings.add(
      "The report's title, headings and paragraphs are left out, since xlsx has no place for them.",
    );
  if (saved.scenarios) warnings.add('The saved scenarios are left out. A Cellwise file keeps them.');
  const named = new NameCollector(saved.names, exporting).collect();
  const sheets = saved.sheets.map((sheet) => new SheetCollector(sheet, exporting).collect());
  if (named.sheet) sheets.push(named.sheet);
  warnOfLostSpills(sheets, warnings);
  let spare: OutSheet | undefined;
  const file: FileOutput = {
    ...exporting,
    saved,
    styles: new StyleTable(warnings, saved.defaultFormat),
    parts: new PartList(),
    spareSheet() {
      if (spare) return spare;
      const name = names.spareSheet;
      spare = new OutSheet({
        name,
        formats: [],
        widths: [],
        heights: [],
        frozen: { rows: 0, columns: 0 },
        hidden: true,
      });
      outputs.push(new SheetOutput(file, name, spare));
      return spare;
    },
  };
  const outputs = sheets.map(
    (sheet, i) => new SheetOutput(file, (saved.sheets[i] ?? sheet.layout).name, sheet),
  );
  for (const output of outputs) for (const feature of XLSX_FEATURES) feature.write(output);
  return { sheets: outputs, names: named.names, file };
}
