import {
  faultOf,
  type ColumnDefinition,
  dataOf,
  type TableDefinition,
  TOTALS,
} from '../../../document/features/tables/definition.ts';
import { heightOf, sameArea } from '../../../language/cell/area.ts';
import { printArea } from '../../../language/cell/reference.ts';
import { printSelector } from '../../../language/cell/table-reference.ts';
import { tag } from '../../container/write-xml.ts';
import type { XmlElement } from '../../container/xml-element.ts';
import { encodeText } from '../../container/xml-text.ts';
import { importFormula } from '../../excel/import-formula.ts';
import type { Table } from '../../excel/table-reference.ts';
import { Namespace } from '../namespaces.ts';
import type { SheetInput } from '../sheet-input.ts';
import { printCells, type SheetOutput } from '../sheet-output.ts';
import { isBuiltInStyle, readTableStyle, USUAL_STYLE } from '../table-styles.ts';
import { takeFilter } from './filters.ts';
import type { XlsxFeature } from './xlsx-feature.ts';
import { sheetNamed } from '../../../document/contents/refs.ts';
import { mapFormulas, placedOn, without } from '../../../document/features/rules/ranged.ts';
import { columnArea } from '../../../document/features/tables/column-edits.ts';
import { withAddresses } from '../../../document/features/tables/formula-edits.ts';
import { layoutNamed } from '../../../document/features/tables/rename-column.ts';
import { parseIn } from '../../../document/features/tables/respell-columns.ts';
import { insertingRows, obstacleIn, rowsUnder } from '../../../document/features/tables/row-edits.ts';
import { tablesOf } from '../../../document/features/tables/tables.ts';
import { PARTS } from '../../../workbook/parts.ts';
import { tryOut } from '../../../workbook/rules/breaches.ts';
import type { Workbook } from '../../../workbook/workbook.ts';

const PATH = 'tables/table#.xml';
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.table+xml';
/** Marks the extension for what Excel's tables lack: the key, and each column's type. Other programs pass it by. */
const EXTENSION = 'urn:cellwise:table';
const STYLE_FLAGS = [
  ['firstColumn', 'showFirstColumn'],
  ['lastColumn', 'showLastColumn'],
  ['rowStripes', 'showRowStripes'],
  ['columnStripes', 'showColumnStripes'],
] as const;
/** Where Excel's word for a total is not ours. */
const TOTAL_WORDS: Record<string, string | undefined> = { countNumbers: 'countNums', stdev: 'stdDev' };
const TYPES = ['text', 'number', 'boolean', 'date'] as const;

export const tables: XlsxFeature = {
  name: 'tables',
  read(sheet) {
    for (const table of sheet.file.context.scope.tables) {
      if (table.sheet !== sheet.name) continue;
      if (table.keptAs) sheet.add('tables', readTable(sheet, table, table.element!));
      else sheet.warn(`The table ${table.name} is kept as plain cells: ${table.fault}.`, table.area);
    }
  },
  write(sheet) {
    const own = sheet.file.saved.tables?.filter(({ item }) => item.sheet === sheet.name) ?? [];
    for (const { item } of own) lendRules(sheet, item);
    const links = own.map(({ item }) => {
      const content = writeTable(sheet, item, sheet.file.parts.nextNumber(PATH));
      const target = sheet.file.parts.add({ path: PATH, contentType: CONTENT_TYPE, content });
      return tag('tablePart', { 'r:id': sheet.links.add('table', target) });
    });
    if (links.length > 0) sheet.add('tableParts', tag('tableParts', { count: links.length }, links));
  },
};

/** Makes a rule that covers just the records of a column that column's, so that it holds for records that are added. */
export const columnRules: XlsxFeature = {
  name: 'tables',
  read({ name: sheet, file: { features } }) {
    for (const entry of features.tables?.filter(({ item }) => item.sheet === sheet) ?? []) {
      const { area, hasTotals } = entry.item;
      const data = dataOf(entry.item);
      const records = { ...data, bottom: hasTotals ? data.bottom : Math.max(area.bottom, data.top) };
      const columns = entry.item.columns.map((column, i) => {
        const cells = columnArea(records, i);
        const own = features.rules?.find(
          ({ item }) => item.sheet === sheet && item.areas.length === 1 && sameArea(item.areas[0], cells),
        );
        if (own) features.rules = features.rules!.filter((other) => other !== own);
        return own ? { ...column, rule: { ...own.item.rule, ...column.rule } } : column;
      });
      entry.item = { ...entry.item, columns };
    }
  },
  write() {},
};

/** Runs `read` while each table that has no records has one blank row, since Excel has no table without. */
export function withInsertRows<T>(workbook: Workbook, read: () => T): T {
  const { engine, journal } = workbook[PARTS];
  const empty = tablesOf(engine).entries.filter(({ item }) => heightOf(dataOf(item)) === 0);
  if (empty.length === 0) return read();
  return tryOut(workbook[PARTS], () => {
    for (const { id } of empty) {
      const table = tablesOf(engine).get(id)!;
      const { sheet, area } = table;
      if (obstacleIn(sheetNamed(engine, sheet), rowsUnder(table, 1)))
        workbook.insertRows(area.bottom + 2, 1, sheet);
      journal.apply(insertingRows(engine, table, area.top + 1, 1));
    }
    return read();
  });
}

/** A column's rule is written as that of its cells, with addresses, since Excel takes no structured reference there. */
function lendRules({ file }: SheetOutput, table: TableDefinition): void {
  const { engine } = file.workbook[PARTS];
  const layout = layoutNamed(engine, table.name);
  const lent = table.columns.flatMap(({ rule }, i) => {
    if (!rule || (rule.type === 'text' && Object.keys(rule).length === 1)) return [];
    const cells = columnArea(layout.data, i);
    const taken =
      file.saved.rules?.flatMap(({ item }) => (item.sheet === table.sheet ? item.areas : [])) ?? [];
    const place = { store: layout.store, row: cells.top, column: cells.left };
    const addressed = mapFormulas(rule, (text) =>
      withAddresses(engine, parseIn(layout, text, engine.vocabulary), layout, place),
    );
    const item = placedOn(
      { sheet: table.sheet, areas: [cells], rule: addressed },
      without([cells], taken),
      engine.vocabulary,
    );
    return item ? [{ id: `${layout.id} ${i}`, item }] : [];
  });
  if (lent.length > 0) (file.saved.rules ??= []).push(...lent);
}

function readTable(sheet: SheetInput, table: Table, element: XmlElement): TableDefinition {
  const { area, totalRows } = table;
  const own = element
    .all('extLst', 'ext')
    .find((ext) => ext.get('uri') === EXTENSION)
    ?.child('table');
  const columns = element.all('tableColumns', 'tableColumn').map((column, i): ColumnDefinition => {
    const name = table.columns[i];
    const formulaIn = (child: string, row: number): string | undefined => {
      const written = column.child(child);
      const place = { sheet: sheet.name, row, column: area.left + i };
      const evaluation = written?.flag('array') ? 'dynamic' : 'plain';
      return written?.text.trim()
        ? importFormula(written.text, evaluation, place, sheet.file.context.scope).text
        : undefined;
    };
    const extra = own?.all('column').find((each) => each.get('name') === name);
    const type = TYPES.find((known) => known === extra?.get('type'));
    const summary = Object.keys(TOTALS).find(
      (key) => (TOTAL_WORDS[key] ?? key) === column.get('totalsRowFunction'),
    );
    return {
      name,
      formula: formulaIn('calculatedColumnFormula', area.top + 1),
      format: sheet.file.differentials[column.number('dataDxfId') ?? -1]?.number,
      total: summary ?? formulaIn('totalsRowFormula', area.bottom),
      readOnly: extra?.flag('readOnly') || undefined,
      rule: type && { type },
    };
  });
  const info = element.child('tableStyleInfo');
  const styleName = info?.get('name');
  if (styleName && !isBuiltInStyle(styleName))
    sheet.warn("A table's custom style is replaced by the nearest built-in one.", area);
  // Excel keeps one blank row in a table that has no records.
  const isEmpty = element.flag('insertRow') && heightOf(area) === 2 && totalRows === 0;
  const definition: TableDefinition = {
    name: table.keptAs!,
    sheet: sheet.name,
    area: isEmpty ? { ...area, bottom: area.top } : area,
    columns,
    hasTotals: totalRows > 0,
    style: {
      ...readTableStyle(sheet.file, styleName),
      ...Object.fromEntries(STYLE_FLAGS.filter(([, flag]) => info?.flag(flag)).map(([key]) => [key, true])),
    },
  };
  const keyed = { ...definition, key: own?.get('key') };
  return JSON.parse(JSON.stringify(faultOf(keyed) ? definition : keyed));
}

function writeTable(sheet: SheetOutput, table: TableDefinition, id: number): string {
  const { area, columns, hasTotals, key, style } = table;
  const { names, warnings } = sheet.file;
  const name = names.spell(table.name);
  if (name !== table.name)
    warnings.add(
      `Excel does not allow the name ${table.name}, so it is written as ${name}.`,
      printArea(area, sheet.name),
    );
  const data = dataOf(table);
  const headed = { ...data, top: area.top };
  const look: NonNullable<typeof style> = style ?? USUAL_STYLE;
  const extras = columns.flatMap(({ name, readOnly, rule }) => {
    const type = TYPES.find((known) => known === rule?.type);
    return type || readOnly ? [tag('column', { name, type, readOnly })] : [];
  });
  const isEmpty =
    heightOf(data) === 1 && !sheet.cells.rows[data.top]?.slice(area.left, area.right + 1).some(Boolean);
  const attributes = {
    id,
    name,
    displayName: name,
    ref: printCells(area),
    insertRow: isEmpty,
    totalsRowCount: hasTotals,
  };
  return tag('table', { xmlns: Namespace.main, ...attributes }, [
    // A table with a style of its own has filter buttons only if it has a filter, as when it came from a file.
    takeFilter(sheet, headed) || (style ? '' : tag('autoFilter', { ref: printCells(headed) })),
    tag(
      'tableColumns',
      { count: columns.length },
      columns.map((_, i) => writeColumn(sheet, table, i)),
    ),
    tag('tableStyleInfo', {
      name: look.name,
      ...Object.fromEntries(STYLE_FLAGS.map(([field, flag]) => [flag, look[field] ? 1 : 0])),
    }),
    key || extras.length > 0
      ? tag('extLst', {}, tag('ext', { uri: EXTENSION }, tag('table', { xmlns: EXTENSION, key }, extras)))
      : '',
  ]);
}

/** Excel repairs a file in which a header or a total is not what its table says, so both go by one source. */
function writeColumn(
  { file, cells, name: sheet }: SheetOutput,
  table: TableDefinition,
  offset: number,
): string {
  const { area, hasTotals } = table;
  const { name, formula, format, total } = table.columns[offset];
  const column = area.left + offset;
  cells.set(area.top, column, { value: name });
  const first = printArea({ top: area.top + 1, bottom: area.top + 1, left: column, right: column }, sheet);
  const translated = formula && file.formulas.translate(formula, first);
  const last = hasTotals ? cells.rows[area.bottom]?.[column] : undefined;
  // A total is a label or a formula, and as a label a number would drop out of sums.
  if (last && !last.formula && ['number', 'boolean'].includes(typeof last.value))
    last.formula = { kind: 'plain', text: String(last.value).toUpperCase() };
  const whole = printSelector({ table: file.names.spell(table.name), parts: [], columns: [name] });
  const [summary] =
    Object.entries(TOTALS).find(([key, code]) =>
      hasTotals ? last?.formula?.text === `SUBTOTAL(${code},${whole})` : key === total,
    ) ?? [];
  const custom = summary ? undefined : last?.formula?.text;
  const label = last && !last.formula && last.value !== null ? String(last.value) : undefined;
  if (label) cells.set(area.bottom, column, { value: label });
  const formulaTag = (element: string, text: string, array?: boolean): string =>
    tag(element, { array }, encodeText(text));
  return tag(
    'tableColumn',
    {
      id: offset + 1,
      name,
      totalsRowFunction: custom ? 'custom' : summary && (TOTAL_WORDS[summary] ?? summary),
      totalsRowLabel: label,
      dataDxfId: format ? file.styles.differential({ number: format }) : undefined,
    },
    [
      typeof translated === 'object'
        ? formulaTag('calculatedColumnFormula', translated.text(), translated.isDynamic)
        : '',
      custom ? formulaTag('totalsRowFormula', custom, last!.formula!.kind === 'dynamic') : '',
    ],
  );
}
