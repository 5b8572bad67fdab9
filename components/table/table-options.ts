import type { Column } from '../../src/index.ts';

/** A column of `<formula-table>`. Its `name` is the records' field. */
export interface TableColumn extends Column {
  /** The header, if that is not the name. */
  readonly label?: string;
  /** In pixels. By default a column fits its cells, and the columns share what room is left. */
  readonly width?: number;
}

/** What a person's edit has done to the records. Records that the page gave keep their fields that are no columns. */
export interface RecordsChange<Item = Readonly<Record<string, unknown>>> {
  readonly added: readonly Item[];
  readonly updated: readonly { readonly before: Item; readonly after: Item }[];
  readonly removed: readonly Item[];
  /** All of them as they are now, in the order shown, and with those that a filter hides. */
  readonly records: readonly Item[];
}

declare global {
  interface GlobalEventHandlersEventMap {
    'cellwise-change': CustomEvent<RecordsChange>;
  }
}
