import { sheetNamed } from '../../../document/contents/refs.ts';
import { checkCondition, isValueList } from '../../../document/features/filters/condition.ts';
import { extentOf } from '../../../document/features/filters/filtering.ts';
import type { ColumnCondition, Filter } from '../../../document/features/filters/filters.ts';
import { attach } from '../../../document/features/feature.ts';
import { LineSet } from '../../../document/features/line-set.ts';
import { type Area, areaAt, overlaps, widthOf } from '../../../language/cell/area.ts';
import { Fixed, printArea, printReference } from '../../../language/cell/reference.ts';
import { PARTS } from '../../../workbook/parts.ts';
import { tag } from '../../container/write-xml.ts';
import type { XmlElement } from '../../container/xml-element.ts';
import { readCondition } from '../read-condition.ts';
import { readAreas, type SheetInput } from '../sheet-input.ts';
import { printCells, type SheetOutput } from '../sheet-output.ts';
import { writeTests, writeValues } from '../write-condition.ts';
import type { XlsxFeature } from './xlsx-feature.ts';

/** The filters that a table's part has taken. */
const taken = attach<SheetOutput, Set<Filter>>(() => new Set());

/** Reads the filters of a sheet and of its tables. It writes the one that a sheet can have outside its tables. */
export const filters: XlsxFeature = {
  name: 'filters',
  async read(sheet) {
    const { parts } = sheet.file;
    const tables = sheet.links.filter(({ type, path }) => type === 'table' && parts.has(path));
    readFilter(sheet, sheet.root);
    for (const { path } of tables) readFilter(sheet, await parts.read(path));
  },
  write(sheet) {
    const { engine } = sheet.file.workbook[PARTS];
    const [filter, ...others] = sheet
      .itemsOf(sheet.file.saved.filters)
      .filter((each) => !taken(sheet).has(each))
      .sort((a, b) => b.conditions.length - a.conditions.length);
    if (!filter) return;
    const area = extentOf(engine, sheetNamed(engine, sheet.name), filter);
    const range = { ...area, sheet: sheet.cells.layout.name, form: 'range', fixed: Fixed.all } as const;
    sheet.add('autoFilter', writeFilter(sheet, filter, area));
    sheet.definedNames.set('_xlnm._FilterDatabase', printReference(range));
    if (filter.conditions.length > 0) sheet.attributes.sheetPr.filterMode = true;
    for (const { at } of others) {
      const message =
        'Excel has one filter on a sheet, outside its tables. Of a further one, only the hidden rows are kept.';
      sheet.file.warnings.add(message, printArea(at.area, sheet.name));
    }
  },
};

/** The `autoFilter` for a table's header and records; empty if they have none. The table's feature must be listed before this one. */
export function takeFilter(sheet: SheetOutput, area: Area): string {
  const filter = sheet.itemsOf(sheet.file.saved.filters).find(({ at }) => overlaps(at.area, area));
  if (!filter) return '';
  taken(sheet).add(filter);
  return writeFilter(sheet, filter, area);
}

/** The file does not say why a row is hidden. Under a filter with conditions, Excel takes it for the filter's. */
function readFilter(sheet: SheetInput, parent: XmlElement): void {
  const element = parent.child('autoFilter');
  const [area] = readAreas(element?.get('ref'));
  if (!element || !area) return;
  const others = sheet.file.features.filters ?? [];
  if (others.some(({ item: { at } }) => at.sheet === sheet.name && overlaps(at.area, area))) return;
  const columns = element.all('filterColumn').filter(({ children }) => children.length > 0);
  const conditions = columns.flatMap((column): ColumnCondition[] => {
    const offset = column.number('colId') ?? -1;
    const condition = readCondition(column, sheet.file.context.dateSystem);
    const isInside = Number.isInteger(offset) && offset >= 0 && offset < widthOf(area);
    if (isInside && condition && !checkCondition(condition)) return [{ offset, condition }];
    const message =
      'A filter by colour or icon, or a damaged one, is not kept. Its rows stay hidden until the filter is changed.';
    sheet.warn(message, areaAt(area.top, area.left + (isInside ? offset : 0)));
    return [];
  });
  const isHidden = (offset: number): boolean =>
    sheet.markedRows.get(area.top + offset)?.flag('hidden') ?? false;
  const hidden = columns.length > 0 ? LineSet.where(1, area.bottom - area.top, isHidden).edges : [];
  sheet.add('filters', { at: { sheet: sheet.name, area }, conditions, hidden });
}

function writeFilter({ file, name }: SheetOutput, { at, conditions }: Filter, area: Area): string {
  const { engine } = file.workbook[PARTS];
  const rows = { engine, sheet: sheetNamed(engine, name), first: area.top + 1, last: area.bottom };
  const columns = conditions
    .toSorted((a, b) => a.offset - b.offset)
    .flatMap(({ offset, condition }) => {
      const column = at.area.left + offset;
      if (column < area.left || column > area.right) return [];
      const tests = isValueList(condition) ? undefined : writeTests(condition);
      if (!tests && !isValueList(condition))
        file.warnings.add(
          'A filter is written as the list of the values that meet its condition.',
          printArea(areaAt(area.top, column), name),
        );
      return tag(
        'filterColumn',
        { colId: column - area.left },
        tests ?? writeValues(condition, { ...rows, column }),
      );
    });
  return tag('autoFilter', { ref: printCells(area) }, columns);
}
