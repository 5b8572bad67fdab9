import type { FormulaTable, RecordsChange } from '../../../components/index.ts';
import { click, painted, until } from '../support/input.ts';
import { control, find, findAll, mount, textOf, texts } from '../support/page.ts';

export const COLUMNS = [
  'sku',
  { name: 'qty', label: 'Quantity', type: 'number', min: 0, total: 'sum' },
  { name: 'price', readOnly: true },
  { name: 'amount', formula: '=qty * price', total: 'sum' },
] as const;

export const lines = (): { id: number; sku: string; qty: number; price: number }[] => [
  { id: 1, sku: '007', qty: 2, price: 10 },
  { id: 2, sku: 'B', qty: 1, price: 5 },
  { id: 3, sku: 'C', qty: 4, price: 1 },
];

/** A focused table, and the changes that it reports. */
export async function openTable(
  properties: Partial<FormulaTable> = { columns: COLUMNS, records: lines() },
): Promise<{ table: FormulaTable; changes: RecordsChange[] }> {
  const table = await mount('formula-table', properties);
  const changes: RecordsChange[] = [];
  table.addEventListener('cellwise-change', ({ detail }) => changes.push(detail));
  table.style.cssText = 'width: 600px; height: 240px';
  await table.updateComplete;
  table.focus();
  await painted();
  return { table, changes };
}

const byIndex = (name: 'ariaRowIndex' | 'ariaColIndex') => (a: Element, b: Element) =>
  Number(a[name]) - Number(b[name]);

/** Each drawn row of records, then the row for adding and the totals. */
export function rows(): string[] {
  return findAll('.body .row, .foot .row')
    .sort(byIndex('ariaRowIndex'))
    .map((row) => findAll('.cell', row).sort(byIndex('ariaColIndex')).map(textOf).join('|'));
}

/** Counted from 1. */
export function cell(row: number, column: number): HTMLElement {
  return find(`[aria-rowindex="${row + 1}"] [aria-colindex="${column + 1}"]`);
}

export function notice(): string | undefined {
  return texts('.notice')[0];
}

export async function chooseInHeader(column: number, label: string): Promise<void> {
  await click(find('.filter', cell(0, column)));
  await until(() => findAll('[role=dialog]').length > 0);
  await painted();
  await click(control(label));
}
