import { type Axis, dataOf, type TableDefinition } from '../../src/document/index.ts';
import type { Table, TableChange, Workbook } from '../../src/index.ts';
import {
  type Area,
  areaAt,
  heightOf,
  intersection,
  ROW_COUNT,
  sameArea,
} from '../../src/language/cell/index.ts';
import {
  deleteRecordsAt,
  historyOf,
  insertUnchecked,
  tableDefinition,
} from '../../src/workbook/internals.ts';
import type { Draft } from '../editor/draft.ts';
import { linesOf } from '../shared/areas.ts';
import type { EditDetail } from '../shared/events.ts';
import { locate } from '../shared/locate.ts';
import { type Selection, selectionOf } from '../shared/selection.ts';
import { type DraftPlace, type Edit, WorkbookView } from '../shared/workbook-view.ts';
import { t } from '../words/t.ts';
import type { OwnTable } from './own-table.ts';
import { PlaceKeeper } from './place-keeper.ts';
import { requireUniqueKeys, sparing } from './table-guards.ts';
import { WRITES } from '../shared/protection.ts';

/**
 * A view that has one table's records and nothing else. The row under them is the row for adding: it shows blank
 * whatever the sheet has there, the totals included, and an edit that reaches it makes records first.
 */
export class TableView extends WorkbookView {
  readonly table: Table;
  /** If the table is the element's own. */
  readonly own: OwnTable | undefined;
  readonly keeper = new PlaceKeeper(this);
  newRecord: (() => object) | undefined;
  readonly #tell: (change: TableChange | undefined) => void;
  /** The steps of the history that were made here. Others may change what this view does not show. */
  readonly #steps = new WeakSet<object>();
  #definition!: TableDefinition;
  #confined: { chosen: Selection; bounds: Area; selection: Selection } | undefined;

  /** `tell` is called after each of a person's edits. */
  constructor(
    book: Workbook,
    table: Table,
    own: OwnTable | undefined,
    tell: (change: TableChange | undefined) => void,
  ) {
    super(book);
    this.table = table;
    this.own = own;
    this.#tell = tell;
  }

  get exists(): boolean {
    try {
      this.#definition = tableDefinition(this.book, this.table.name);
      return true;
    } catch {
      return false;
    }
  }

  /** Of a table that has been removed, its last. */
  get definition(): TableDefinition {
    void this.exists;
    return this.#definition;
  }

  /** The records' cells in the columns that show. */
  get data(): Area {
    const data = dataOf(this.definition);
    return this.own ? { ...data, right: data.right - 1 } : data;
  }

  /** The cells that can be selected. With no row for adding and no records, one blank row. */
  get bounds(): Area {
    const { data } = this;
    return { ...data, bottom: this.readonly.value ? Math.max(data.top, data.bottom) : data.bottom + 1 };
  }

  override get sheet(): string {
    return this.definition.sheet;
  }

  override set sheet(_name: string) {}

  override get shownSheets(): string[] {
    return [this.sheet];
  }

  override get selection(): Selection {
    const [chosen, bounds] = [super.selection, this.bounds];
    const last = this.#confined;
    if (last?.chosen === chosen && sameArea(last.bounds, bounds)) return last.selection;
    const now = confined(chosen, bounds, this.data);
    // The grid scrolls to a selection that is a new object.
    const isSame = last?.chosen === chosen && JSON.stringify(now) === JSON.stringify(last.selection);
    return (this.#confined = { chosen, bounds, selection: isSame ? last.selection : now }).selection;
  }

  override set selection(selection: Selection) {
    super.selection = confined(selection, this.bounds, this.data);
    this.keeper.note();
  }

  override get isUnlocked(): boolean {
    return false;
  }

  override get inputs(): readonly string[] {
    const { bounds } = this;
    return linesOf(this.#columnsOf(bounds, true), 'columns').map(({ first, last }) =>
      this.refOf({ ...bounds, left: first, right: last }),
    );
  }

  override targets(areas?: readonly Area[]): Area[] {
    const { data } = this;
    return super.targets(areas).flatMap((area) => intersection(area, data) ?? []);
  }

  /** Whether it has cells that can be edited. An edit passes over its others. */
  override canEdit(ref: string): boolean {
    const place = locate(this.book, ref);
    return (
      place?.sheet === this.sheet && this.#fits(place.area) && this.#columnsOf(place.area, true).length > 0
    );
  }

  override canDefine(column: { readonly readOnly?: boolean }): boolean {
    return !this.readonly.value && !this.editable.value && !column.readOnly;
  }

  override canResize(axis: Axis): boolean {
    return axis === 'columns' && this.#canArrange;
  }

  override startDraft(place: DraftPlace, text?: string, isChoosing?: boolean): Draft | undefined {
    const draft = super.startDraft(place, text, isChoosing);
    const { row, column } = this.selection.active;
    const { top, bottom } = this.data;
    if (draft && row > bottom && bottom >= top) draft.likeRef = this.refOf(areaAt(bottom, column));
    return draft;
  }

  /** Inserting or deleting rows means records, so the sheet's way to do that, `change`, is not used. */
  override edit(source: Element, edit: Edit, change: () => void): boolean {
    const { book } = this;
    const { kind, ref, also = [] } = edit;
    const refs = [ref, also, (kind === 'enter' && this.draft.value?.ref) || []].flat();
    const areas = refs.flatMap((each) => locate(book, each)?.area ?? []);
    let [isSpared, records]: [boolean, TableChange | undefined] = [false, undefined];
    const apply = (): void => {
      if (kind === 'insert') for (const area of areas) this.#add(area.top, heightOf(area));
      else if (kind === 'delete') this.#remove(areas);
      else if (WRITES.includes(kind)) isSpared = this.#write(areas, kind === 'clear' ? undefined : change);
      else change();
    };
    const stack = (): object | undefined => historyOf(book)[kind === 'undo' ? 'undone' : 'done'].at(-1);
    const before = stack();
    const stop = this.table.onChange((each) => (records = each));
    const isDone = this.keeper.aside(() => super.edit(source, edit, apply));
    stop();
    if (!isDone) return false;
    if (stack() !== before) this.#steps.add(stack()!);
    if (isSpared) this.report(t(this, 'Read-only and calculated columns were left as they are.'));
    this.#tell(records);
    return true;
  }

  protected override editText(ref: string): string {
    return locate(this.book, ref)!.area.top > this.data.bottom ? '' : super.editText(ref);
  }

  /** The keeper moves a draft along with the selection. */
  protected override follow(): () => void {
    return () => {};
  }

  protected override allows({ kind, ref }: EditDetail): boolean {
    if (kind === 'sort' || kind === 'filter') return this.#canArrange;
    if (kind === 'layout')
      return this.#canArrange && heightOf(locate(this.book, ref)?.area ?? this.data) === ROW_COUNT;
    if (this.readonly.value) return false;
    if (kind === 'undo' || kind === 'redo')
      return this.#steps.has(historyOf(this.book)[kind === 'undo' ? 'done' : 'undone'].at(-1)!);
    if (kind === 'table') return !this.editable.value;
    return kind === 'insert' || kind === 'delete' || (WRITES.includes(kind) && this.canEdit(ref));
  }

  protected override refuse(edit: EditDetail): false {
    this.report(this.#reasonAgainst(edit));
    return false;
  }

  /** Sorts, filters and widths are a workbook's contents, but nobody else sees the element's own. */
  get #canArrange(): boolean {
    return !this.readonly.value || !!this.own;
  }

  #reasonAgainst({ kind, ref }: EditDetail): string {
    if (this.readonly.value) return t(this, 'This table is read-only.');
    if (kind === 'undo' || kind === 'redo') return t(this, 'The last change was not made in this table.');
    const area = WRITES.includes(kind) ? locate(this.book, ref)?.area : undefined;
    if (!area) return t(this, 'This change is not allowed.');
    if (!this.#fits(area)) return t(this, 'The cells do not fit: they would pass the table’s last column.');
    const { formula } = this.definition.columns[area.left - this.data.left];
    const values = { column: this.labelOf(area.left) };
    return formula
      ? t(this, '{column} is calculated by its formula.', values)
      : t(this, '{column} is read-only.', values);
  }

  /** The header of a column of the sheet. */
  labelOf(column: number): string {
    const { columns, area } = this.definition;
    return this.own?.columns[column]?.label ?? columns[column - area.left]?.name ?? '';
  }

  #fits({ top, left, right }: Area): boolean {
    const { data } = this;
    return top >= data.top && left >= data.left && right <= data.right;
  }

  /** The parts of an area that lie in columns that can be edited, or in those that cannot. */
  #columnsOf(area: Area, areOpen: boolean): Area[] {
    const { definition } = this;
    const editable = this.editable.value;
    return definition.columns.flatMap(({ name, formula, readOnly }, offset) => {
      const column = definition.area.left + offset;
      const isListed =
        !editable || editable.includes(name) || editable.includes(`${definition.name}[${name}]`);
      const isOpen = isListed && !formula && !readOnly && !this.readonly.value;
      const isInside = column >= area.left && column <= area.right;
      return isInside && isOpen === areOpen ? [{ ...area, left: column, right: column }] : [];
    });
  }

  #add(row: number, count: number): void {
    const { top, bottom } = this.data;
    const records = Array.from({ length: count }, () => this.newRecord?.() ?? {});
    const tagged = records.map((record) => this.own?.tagged(record) ?? record);
    insertUnchecked(this.book, this.table.name, Math.min(row, bottom + 1) - top, tagged);
  }

  #remove(areas: readonly Area[]): void {
    const rows = linesOf(this.targets(areas), 'rows').flatMap(({ first, last }) =>
      Array.from({ length: last - first + 1 }, (_, i) => first + i),
    );
    deleteRecordsAt(this.book, this.table.name, rows);
  }

  /** Writes in the columns that can be edited; with no `change`, clears them. Tells whether others had to be spared. */
  #write(areas: readonly Area[], change: (() => void) | undefined): boolean {
    const { book } = this;
    const partsOf = (list: readonly Area[], areOpen: boolean): Area[] =>
      list.flatMap((area) => this.#columnsOf(area, areOpen));
    if (!change) {
      for (const part of partsOf(this.targets(areas), true)) book.clear(this.refOf(part));
      return false;
    }
    const last = areas.reduce((row, { bottom }) => Math.max(row, bottom), -1);
    if (last > this.data.bottom) this.#add(last, last - this.data.bottom);
    const locked = partsOf(areas, false);
    sparing(this, locked, change);
    requireUniqueKeys(this, this.own?.keyField ?? this.definition.key, partsOf(areas, true));
    return locked.length > 0;
  }
}

/** A range of several rows leaves out the row for adding, so that what is done to a column makes no record. */
function confined({ area, active, others }: Selection, bounds: Area, data: Area): Selection {
  const within = (cells: Area, outer: Area): Area => {
    const row = (line: number): number => Math.min(Math.max(line, outer.top), outer.bottom);
    const column = (line: number): number => Math.min(Math.max(line, outer.left), outer.right);
    return {
      top: row(cells.top),
      bottom: row(cells.bottom),
      left: column(cells.left),
      right: column(cells.right),
    };
  };
  const kept = (cells: Area): Area =>
    within(cells, Math.max(cells.top, data.top) <= data.bottom ? data : bounds);
  const { top: row, left: column } = within(areaAt(active.row, active.column), kept(area));
  return selectionOf(kept(area), { row, column }, others.map(kept));
}
