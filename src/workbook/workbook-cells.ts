import { identical } from '../functions/runtime/compare.ts';
import type { Value } from '../functions/runtime/value.ts';
import type { Change } from '../document/changes/core-change.ts';
import {
  type Clearable,
  clearing,
  entering,
  formatting,
  plainArea,
  setting,
  settingRows,
} from '../document/edits/content-edits.ts';
import { type Format, type FormatPatch, sameFormat } from '../document/features/formats/format.ts';
import type { CellValue } from '../engine/host/host-values.ts';
import { Binding } from '../engine/host/binding.ts';
import type { Model } from '../engine/model.ts';
import { createParts, PARTS, type Parts, type WorkbookOptions } from './parts.ts';
import { contentOf, editTextOf, formatOf, rowsOf, spillAt, textOf, valueOf } from './reads/values.ts';
import { cellTargetOf, nameCalled, nameIn, placeOf, regionOf, targetOf } from '../document/contents/refs.ts';
import { dependentsOf, precedentsOf } from './reads/relations.ts';

/** The part of `Workbook` that reads and writes cells and names. */
export class WorkbookCells {
  /** @internal */
  readonly [PARTS]: Parts;

  constructor(options: WorkbookOptions = {}) {
    this[PARTS] = createParts(options);
  }

  /** Stores a value, or a formula: a string that starts with `=` or `:=`. A leading `'` forces text; `null` clears. */
  set(ref: string, content: unknown): void {
    this[PARTS].journal.apply(setting(this.model, ref, content));
  }

  /** Reads text as a person types it (`12%`, `$5`, `2026-03-01`), and sets the number format that goes with it. */
  enter(ref: string, text: string): void {
    this[PARTS].journal.apply(entering(this.model, ref, text));
  }

  setRange(topLeft: string, rows: readonly (readonly unknown[])[]): void {
    this[PARTS].journal.apply(settingRows(this.model, topLeft, rows));
  }

  clear(range: string, what: Clearable = 'contents'): void {
    this.edit(clearing(targetOf(this.model, range), what));
  }

  /** The current value; `null` for a blank or an unknown name. A fault in a formula is a `CellError`. */
  get(ref: string): CellValue {
    const { model, reactivity } = this[PARTS];
    if (reactivity.isObserved)
      return model.host.expose(this.ofValues(`get ${ref}`, () => valueOf(model, ref)));
    reactivity.refresh();
    return model.host.expose(valueOf(model, ref));
  }

  getRange(range: string): CellValue[][] {
    const rows = this.ofValues(`getRange ${range}`, (model) => rowsOf(model, range)) as Value[][];
    return rows.map((row) => row.map(this.model.host.expose));
  }

  /** The value as displayed. */
  text(ref: string): string {
    return this.ofValues(`text ${ref}`, (model) => textOf(model, ref));
  }

  /** What `set` would take to restore the cell. */
  content(ref: string): CellValue {
    return this.model.host.expose(this.ofContents(`content ${ref}`, (model) => contentOf(model, ref)));
  }

  /** What `enter` would take to restore the cell: the text that an editor starts with. */
  editText(ref: string): string {
    return this.ofContents(`editText ${ref}`, (model) => editTextOf(model, ref));
  }

  /** The range of the spilled array that covers a cell. */
  spillRange(ref: string): string | null {
    return this.ofValues(`spillRange ${ref}`, (model) => {
      const target = cellTargetOf(model, ref);
      const spill = 'store' in target && spillAt(placeOf(model, target)!);
      return spill ? target.store.rangeOf(spill) : null;
    });
  }

  /** The names and ranges that a cell reads directly. */
  precedents(ref: string): string[] {
    return [...this.ofValues(`precedents ${ref}`, (model) => precedentsOf(model, ref))];
  }

  /** The cells that read this one directly. */
  dependents(ref: string): string[] {
    return [...this.ofValues(`dependents ${ref}`, (model) => dependentsOf(model, ref))];
  }

  /** Sets the given fields and leaves the others; `null` restores a default. */
  setFormat(range: string, patch: FormatPatch): void {
    this.edit(formatting(targetOf(this.model, range), patch));
  }

  format(ref: string): Format {
    const read = (): Format => formatOf(targetOf(this.model, ref));
    return this[PARTS].reactivity.observe({
      key: `format ${ref}`,
      needsValues: false,
      read,
      equals: sameFormat,
    });
  }

  names(): string[] {
    return [...this.ofContents('names', (model) => model.names.list.map(({ name }) => name))];
  }

  has(name: string): boolean {
    return this.ofContents(`has ${name}`, (model) => model.names.exact(name) !== undefined);
  }

  /** Names grid cells, so that reads and writes of the name go to them. Such a name may be pointed elsewhere later. */
  defineName(name: string, range: string): void {
    const { model } = this;
    const { store, area } = regionOf(model, range);
    const plain = nameIn(model, name);
    const entry = model.names.exact(plain);
    if (entry && entry.range === undefined)
      throw new Error(`The name \`${plain}\` is already taken by a named cell.`);
    this.edit([{ type: 'name', name: plain, range: { sheet: store.name, ...plainArea(area) } }]);
  }

  /** The range that a name stands for; `null` for a named cell. */
  definition(name: string): string | null {
    return this.ofContents(`definition ${name}`, (model) => {
      const range = model.names.exact(nameIn(model, name))?.range;
      return range ? range.store.rangeOf(range.area) : null;
    });
  }

  /** Also rewrites every formula that uses the name. */
  rename(from: string, to: string): void {
    const [old, next] = [this.existing(from), nameIn(this.model, to)];
    if (old !== next) this.edit([{ type: 'rename', from: old, to: next }]);
  }

  /** Removes a name, ending its binding. Given an address, clears the cell. */
  delete(name: string): void {
    const { model, journal } = this[PARTS];
    const target = targetOf(model, name);
    const entry = model.names.exact('name' in target ? target.name : name);
    if (!entry) return this.clear(name);
    const binding = model.names.formulaAt(entry.row, 0);
    journal.batch(() => {
      journal.apply([{ type: 'delete-name', name: entry.name }]);
      if (binding instanceof Binding) binding.lostName = undefined;
    });
  }

  moveName(name: string, index: number): void {
    this.edit([{ type: 'move-name', name: this.existing(name), index }]);
  }

  setNote(name: string, note: string): void {
    this.edit([{ type: 'name', name: this.existing(name), note: note ?? '' }]);
  }

  note(name: string): string {
    return this.ofContents(`note ${name}`, (model) => model.names.exact(nameIn(model, name))?.note ?? '');
  }

  /** @internal */
  protected get model(): Model {
    return this[PARTS].model;
  }

  /** @internal */
  protected edit(changes: readonly Change[]): void {
    this[PARTS].journal.applyChecked(changes);
  }

  /** An observable reading that needs results. @internal */
  protected ofValues<T extends Value>(key: string, read: (model: Model) => T): T {
    return this[PARTS].reactivity.observe<T>({
      key,
      needsValues: true,
      read: () => read(this.model),
      equals: identical,
    });
  }

  /** An observable reading that needs no recalculation. @internal */
  protected ofContents<T extends Value>(key: string, read: (model: Model) => T): T {
    return this[PARTS].reactivity.observe<T>({
      key,
      needsValues: false,
      read: () => read(this.model),
      equals: identical,
    });
  }

  private existing(name: string): string {
    return nameCalled(this.model, nameIn(this.model, name)).name;
  }
}
