import type { Rule, Table, Workbook } from '../../src/index.ts';
import { contains, isSingleCell, parseReference } from '../../src/language/cell/index.ts';
import { locate } from '../shared/locate.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';

export interface SelectedColumn {
  readonly table: Table;
  readonly name: string;
  /** Such as `Orders[qty]`. */
  readonly ref: string;
  /** Its records' cells, and the first of them. */
  readonly range: string;
  readonly first: string;
}

/** What a column has besides its rule. */
const OWN_FIELDS = new Set(['name', 'formula', 'format', 'total', 'readOnly']);

/** The column of a table that the selection stands for: one of its cells, unless that has a rule of its own, or all. */
export function selectedColumn(view: WorkbookView): SelectedColumn | undefined {
  const { book } = view;
  const { area, others } = view.selection;
  const table = view.focusedName.value === undefined ? book.tableAt(view.ref) : null;
  if (!table?.size || others.length > 0 || area.left !== area.right) return undefined;
  const { top, left } = parseReference(table.range)!;
  const cells = { top: top + 1, bottom: top + table.size, left: area.left, right: area.left };
  const first = view.refOf({ ...cells, bottom: cells.top });
  const hasOwn = (): boolean =>
    book.rules().some(({ range }) =>
      range.split(',').some((part) => {
        const place = locate(book, part);
        return place?.sheet === view.sheet && contains(place.area, area);
      }),
    );
  if (isSingleCell(area) ? hasOwn() : !contains(area, cells)) return undefined;
  const { name } = table.columns[area.left - left];
  return { table, name, ref: `${table.name}[${name}]`, range: view.refOf(cells), first };
}

/** It then holds for the records of an application too, and for those that are added. */
export function setColumnRule(
  book: Workbook,
  { table, name, range }: SelectedColumn,
  rule: Rule | null,
): void {
  const old = Object.keys(table.columns.find((column) => column.name === name)!).filter(
    (key) => !OWN_FIELDS.has(key),
  );
  const { formula: check, ...rest } = rule ?? {};
  book.setRule(range, null);
  table.updateColumn(name, { ...Object.fromEntries(old.map((key) => [key, null])), ...rest, check });
}
