import { runInAction } from 'mobx';
import { CellError, type Workbook } from '../../src/index.ts';
import { parseReference } from '../../src/language/cell/index.ts';
import { editUnrecorded } from '../../src/workbook/internals.ts';
import { emit, isPermitted } from '../shared/events.ts';
import { t } from '../words/t.ts';
import { FrameWatch } from './frame-watch.ts';
import { reportInvalid } from './invalid-fields.ts';
import { recordsIn, rowOf } from './row.ts';
import { isComputed } from '../shared/is-computed.ts';
import type { Fields } from './table-shape.ts';

const PARTS = 'input, select, textarea, output, formula-input, formula-output, formula-chart';
const FOCUSABLE = 'input:not([type="hidden"]), select, textarea, formula-input';

let stamps = 0;

/**
 * Keeps the rows in an element with `data-rows` and the records in a cell in step. A row that comes, goes or moves
 * takes its record with it. With a `<template>`, rows are also made and removed to match the records.
 */
export class RowList {
  readonly list: string;
  readonly #book: Workbook;
  readonly #container: HTMLElement;
  readonly #watch: FrameWatch<string>;
  #rows: Element[] = [];
  /** The records as the rows last showed them. If the cell differs, something other than the rows has changed it. */
  #shown = '';

  /** Throws if `data-rows` is no name. */
  constructor(book: Workbook, container: HTMLElement) {
    const list = (this.list = container.dataset.rows!);
    this.#book = book;
    this.#container = container;
    runInAction(() => {
      if (parseReference(list) || book.definition(list))
        throw new TypeError('Rows need a named cell, since the grid holds no records.');
      const isNew = !book.has(list);
      this.#rows = this.#find();
      if (isNew)
        editUnrecorded(book, () =>
          book.set(
            list,
            this.#rows.map(() => ({})),
          ),
        );
    });
    this.#watch = new FrameWatch(
      book,
      () => JSON.stringify(this.#records ?? null),
      (records) => {
        this.update();
        this.#shown = records;
        this.#follow();
      },
    );
  }

  stop(): void {
    this.#watch.stop();
    reportInvalid(this.#book, this, undefined);
    runInAction(() => this.#number([]));
  }

  /** Takes in the rows that were added, removed or moved in the page. */
  update(): void {
    const [before, rows] = [this.#rows, this.#find()];
    if (rows.length === before.length && rows.every((row, i) => row === before[i])) return;
    runInAction(() => {
      const records = this.#records;
      const isFollowing =
        rows.length === records?.length &&
        (rows.length !== before.length || JSON.stringify(records) !== this.#shown);
      if (records && !isFollowing && !isComputed(this.#book, this.list)) this.#carry(records, before, rows);
      this.#number(rows);
      this.#judge();
    });
  }

  /** For a button with `data-add-row`. */
  add(): void {
    const row = this.#allows('insert') ? this.#stamp(this.#rows.at(-1)) : undefined;
    if (!row) return;
    this.update();
    emit(this.#container, 'cellwise-edit', { kind: 'insert', ref: this.list });
    // An element has rendered its field by then.
    setTimeout(() => focusIn(row));
  }

  /** For a button with `data-remove-row`. */
  remove(row: Element): void {
    const index = this.#rows.indexOf(row);
    if (index < 0 || !this.#allows('delete')) return;
    row.remove();
    this.update();
    emit(this.#container, 'cellwise-edit', { kind: 'delete', ref: this.list });
    const next = this.#rows[index] ?? this.#rows.at(-1);
    const adders =
      this.#container.closest('formula-scope')?.querySelectorAll<HTMLElement>('[data-add-row]') ?? [];
    if (next) focusIn(next);
    else [...adders].find((button) => button.dataset.addRow === this.list)?.focus();
  }

  get #records(): readonly Fields[] | undefined {
    return recordsIn(this.#book, this.list);
  }

  #allows(kind: 'insert' | 'delete'): boolean {
    const isEditable = runInAction(() => !!this.#records && !isComputed(this.#book, this.list));
    return isEditable && isPermitted(this.#container, { kind, ref: this.list });
  }

  get #template(): HTMLTemplateElement | null {
    return this.#container.querySelector(':scope > template');
  }

  /** Headings, buttons and other children that show no field are no rows. */
  #find(): Element[] {
    return Array.from(this.#container.children).filter(
      (child) => !child.matches('[data-unbound]') && (child.matches(PARTS) || child.querySelector(PARTS)),
    );
  }

  /** New rows take the records that had no row, and otherwise start empty. Their fields then declare themselves. */
  #carry(records: readonly Fields[], before: readonly Element[], rows: readonly Element[]): void {
    const own = new Map(before.map((row, i) => [row, records[i] ?? {}]));
    const spare = records.slice(before.length);
    const next = [...rows.map((row) => own.get(row) ?? spare.shift() ?? {}), ...spare];
    if (JSON.stringify(next) !== JSON.stringify(records)) this.#book.set(this.list, next);
    this.#shown = JSON.stringify(next);
  }

  #follow(): void {
    const rows = [...this.#rows];
    const count = this.#template ? (this.#records?.length ?? rows.length) : rows.length;
    for (const row of rows.splice(count)) row.remove();
    for (let row; rows.length < count && (row = this.#stamp(rows.at(-1)));) rows.push(row);
    this.#number(rows);
    this.#judge();
  }

  #stamp(last: Element | undefined): Element | undefined {
    const template = this.#template;
    const model = template?.content.firstElementChild;
    if (!model?.matches(PARTS) && !model?.querySelector(PARTS)) return undefined;
    const row = document.importNode(model, true);
    const stamp = ++stamps;
    // To the browser, all radio buttons of one name are one group.
    for (const radio of row.querySelectorAll<HTMLInputElement>('input[type="radio"][name]')) {
      radio.dataset.name ??= radio.name;
      radio.name += `-${stamp}`;
    }
    (last ?? template!).after(row);
    return row;
  }

  #number(rows: Element[]): void {
    const { list } = this;
    const kept = new Set(rows);
    for (const gone of this.#rows) if (!kept.has(gone)) rowOf(gone).value = undefined;
    this.#rows = rows;
    for (const [index, row] of rows.map(rowOf).entries())
      if (row.value?.list !== list || row.value.index !== index) row.value = { list, index };
  }

  /** A result would count records that nobody can see. */
  #judge(): void {
    const value = this.#book.get(this.list);
    const [count, shown] = [this.#records?.length, this.#rows.length];
    const isFaulty = count === undefined ? !(value instanceof CellError) : count > shown;
    const message = count
      ? t(
          this.#container,
          'It has 1 record, and the page shows {shown}.|It has {count} records, and the page shows {shown}.',
          { count, shown },
        )
      : t(this.#container, 'It is no list of records.');
    const { list } = this;
    reportInvalid(this.#book, this, isFaulty ? { ref: list, name: list, label: list, message } : undefined);
  }
}

function focusIn(row: Element): void {
  (row.matches(FOCUSABLE) ? (row as HTMLElement) : row.querySelector<HTMLElement>(FOCUSABLE))?.focus();
}
