import type { Area } from '../../language/cell/area.ts';
import { CellStore } from './cell-store.ts';
import type { Sheet } from './sheet.ts';
import type { TableLayout } from './table-layout.ts';

export interface Name {
  name: string;
  folded: string;
  /** Its cell in the column of named cells. */
  readonly row: number;
  /** The grid cells that it stands for, if it is no cell itself; `null` once those are deleted. */
  range: { store: Sheet; area: Area } | null | undefined;
  /** Set if it is a table's. Its range is then the records, and it is not in the list. */
  readonly table: TableLayout | undefined;
}

/** The form in which names that differ only in case are equal. */
export function fold(name: string): string {
  return name.toLowerCase();
}

/** The named cells. They are rows of one column, so that the graph treats them like any other cell. */
export class Names extends CellStore {
  readonly name = '';
  /** In the order that people see. */
  readonly list: Name[] = [];
  private readonly byRow: (Name | undefined)[] = [];
  private readonly freeRows: number[] = [];
  private readonly byName = new Map<string, Name>();
  /** Only the names that folding changes. */
  private readonly byFolded = new Map<string, Name[]>();

  refOf(row: number): string {
    return this.byRow[row]?.name ?? '';
  }

  at(row: number): Name | undefined {
    return this.byRow[row];
  }

  exact(name: string): Name | undefined {
    return this.byName.get(name);
  }

  /** As a formula finds it: spelled exactly, or else the only one that differs in case. */
  find(name: string): Name | undefined {
    const exact = this.byName.get(name);
    if (exact) return exact;
    const [lower, others = []] = [this.byName.get(fold(name)), this.byFolded.get(fold(name))];
    return others.length + (lower ? 1 : 0) === 1 ? (lower ?? others[0]) : undefined;
  }

  add(name: string, index = this.list.length, table?: TableLayout): Name {
    const row = this.freeRows.pop() ?? this.byRow.length;
    const entry: Name = {
      name,
      folded: fold(name),
      row,
      range: undefined,
      table,
    };
    this.byRow[row] = entry;
    this.register(entry);
    if (table) return entry;
    if (index >= this.list.length) this.list.push(entry);
    else this.list.splice(index, 0, entry);
    return entry;
  }

  /** Returns the position that it had. */
  remove(entry: Name): number {
    this.unregister(entry);
    this.byRow[entry.row] = undefined;
    this.freeRows.push(entry.row);
    if (entry.table) return -1;
    const index = this.list.at(-1) === entry ? this.list.length - 1 : this.list.indexOf(entry);
    this.list.splice(index, 1);
    return index;
  }

  rename(entry: Name, name: string): void {
    this.unregister(entry);
    entry.name = name;
    if (entry.table) entry.table.name = name;
    entry.folded = fold(name);
    this.register(entry);
  }

  private register(entry: Name): void {
    const key = entry.folded;
    this.byName.set(entry.name, entry);
    if (key !== entry.name) this.byFolded.set(key, [...(this.byFolded.get(key) ?? []), entry]);
  }

  private unregister(entry: Name): void {
    const key = entry.folded;
    this.byName.delete(entry.name);
    const others = this.byFolded.get(key)?.filter((other) => other !== entry) ?? [];
    if (others.length > 0) this.byFolded.set(key, others);
    else this.byFolded.delete(key);
  }
}
