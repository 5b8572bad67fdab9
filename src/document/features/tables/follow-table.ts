import { type Area, areaAt, sameArea, widthOf } from '../../../language/cell/area.ts';
import { Fixed } from '../../../language/cell/reference.ts';
import type { After, Place } from '../../changes/kind.ts';
import { shiftAlong } from '../../changes/shift.ts';
import { blockAfter } from '../../changes/splice.ts';
import { sameSheet } from '../../contents/refs.ts';
import { redirect, respell } from '../../rewriting/respell.ts';
import { mapFormulas } from '../rules/ranged.ts';
import { type ColumnDefinition, freeColumnName, ownTable, type TableDefinition } from './definition.ts';
import { columnRenameIn } from './rename-column.ts';
import { isOwnColumn, parseIn, withRenamedColumn } from './respell-columns.ts';

/** A table after a change of structure. It ends with its header. */
export function followTable(table: TableDefinition, after: After): TableDefinition | undefined {
  const to = blockAfter(table, after);
  if (!to) return undefined;
  const { sheet, area } = table;
  const rename = columnRenameIn(after, table.name);
  const named = (name: string): string => (name === rename?.from ? rename.to : name);
  const columns = columnsAfter(table, to.area, after).map((column) => ({
    ...withFormulas(column, (text) => formulaAfter(text, table, to, after)),
    name: named(column.name),
  }));
  const losesTotals = after.of('shift') && !after.range({ sheet, area: { ...area, top: area.bottom } });
  return {
    ...table,
    sheet: to.sheet,
    area: to.area,
    name: after.name(table.name) ?? table.name,
    columns,
    ...(table.key && { key: columns.find(({ name }) => name === named(table.key!))?.name }),
    ...(table.hasTotals && losesTotals && { hasTotals: false }),
  };
}

export function withFormulas(column: ColumnDefinition, rewrite: (text: string) => string): ColumnDefinition {
  const { formula, total, rule } = column;
  return {
    ...column,
    ...(formula && { formula: rewrite(formula) }),
    ...(total?.includes('=') && { total: rewrite(total) }),
    ...(rule && { rule: mapFormulas(rule, rewrite) }),
  };
}

/** Columns of the sheet that are inserted among the table's become new ones of it. */
function columnsAfter(
  { sheet, area, columns }: TableDefinition,
  to: Area,
  after: After,
): readonly ColumnDefinition[] {
  if (!shiftAlong({ sheet, axis: 'columns' }, after)) return columns;
  const kept = Array.from<ColumnDefinition | undefined>({ length: widthOf(to) });
  for (const [i, column] of columns.entries()) {
    const header = after.range({ sheet, area: areaAt(area.top, area.left + i) });
    if (header) kept[header.area.left - to.left] = column;
  }
  const taken = columns.map(({ name }) => name);
  return kept.map((column) => column ?? { name: taken[taken.push(freeColumnName(taken)) - 1] });
}

function formulaAfter(text: string, table: TableDefinition, to: Place, after: After): string {
  if (!after.rewrites) return text;
  const { words } = after;
  const own = ownTable(table.columns);
  const source = parseIn(own, text, words);
  const rename = columnRenameIn(after, table.name);
  if (rename) return withRenamedColumn(source, own, rename, words);
  if (after.of('rename')) {
    return respell(source, (variable, written) => {
      if (isOwnColumn(variable, own, words)) return written;
      const renamed = after.formula(`=${written}`).slice(1);
      return renamed !== written && own.indexOf(renamed) >= 0 ? `\`${renamed}\`` : renamed;
    });
  }
  const headerOf = ({ area }: Place): Area => ({ ...area, bottom: area.top });
  const movesCells =
    after.of('move') ?? after.of('splice') ?? shiftAlong({ sheet: table.sheet, axis: 'rows' }, after);
  if (!movesCells || to.sheet !== table.sheet || !sameArea(headerOf(to), headerOf(table)))
    return after.formula(text, table.sheet, to.sheet);
  // The formula stands for every row, so what happens to the first one does not change what it reads beside itself.
  return redirect(source, words, (reference) => {
    const { sheet = table.sheet, fixed } = reference;
    const isBeside = sameSheet(sheet, table.sheet) && (fixed & Fixed.top && fixed & Fixed.bottom) === 0;
    const moved = isBeside ? { sheet, area: reference } : after.range({ sheet, area: reference });
    return (
      moved && { area: moved.area, sheet: sameSheet(moved.sheet, sheet) ? reference.sheet : moved.sheet }
    );
  });
}
