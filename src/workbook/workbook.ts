import { reaction, untracked } from 'mobx';
import { CellError } from '../functions/runtime/cell-error.ts';
import { identical } from '../functions/runtime/compare.ts';
import type { Value } from '../functions/runtime/value.ts';
import { displayText } from '../document/contents/display.ts';
import { requireObject } from '../document/edits/content-edits.ts';
import { Concern } from '../engine/calculation/trace.ts';
import type { CellValue } from '../engine/host/host-values.ts';
import { bindCell, releaseSources } from './live/bind.ts';
import { Binding, type LiveSource } from '../engine/host/binding.ts';
import type { FunctionOptions, HostFunction } from '../engine/host/host-functions.ts';
import { configuring, PARTS, type SettingsPatch, type WorkbookOptions } from './parts.ts';
import { nameCalled, placeOf, targetOf } from '../document/contents/refs.ts';
import type { Settings } from '../engine/settings.ts';
import { loadSnapshot, snapshotOf, type WorkbookJSON } from '../document/snapshot.ts';
import { checkFormulaIn, type CheckOptions, type FormulaCheck } from './tools/check.ts';
import { explainCell, type Explanation } from './tools/explain.ts';
import { type Goal, seekGoal } from './tools/goal-seek.ts';
import { Probe } from './tools/probe.ts';
import { withTrial } from './tools/trial.ts';
import { WorkbookSheets } from './workbook-sheets.ts';

export interface EvaluateOptions {
  /** The cell to evaluate it in, which decides the sheet of `B2` and the result of `ROW()`. */
  at?: string;
  /** Gives the result as text, in this number format; `''` is the general one. */
  format?: string;
}

/**
 * Named cells and sheets whose formulas follow their inputs. Every read is current, and observable by MobX. A fault in a
 * formula is a value; misuse of the API throws, and changes nothing.
 */
export class Workbook extends WorkbookSheets {
  /** Throws if the data is damaged or of a newer format. `options` override the saved settings. */
  static fromJSON(json: WorkbookJSON | string, options: WorkbookOptions = {}): Workbook {
    const book = new Workbook(options);
    loadSnapshot(book.model, json, configuring(options));
    return book;
  }

  /** Contents, never results. */
  toJSON(): WorkbookJSON {
    this[PARTS].reactivity.observeEdits();
    return snapshotOf(this.model);
  }

  get settings(): Readonly<Settings> {
    const read = (): Readonly<Settings> => this.model.settings;
    return this[PARTS].reactivity.observe({ key: 'settings', needsValues: false, read, equals: Object.is });
  }

  configure(settings: SettingsPatch): void {
    requireObject(settings, "settings such as { locale: 'de-DE' }");
    this.edit([configuring(settings)]);
  }

  /** One recalculation, one notification and one undo step. If `edit` throws, nothing is changed. */
  batch<T>(edit: () => T): T {
    return this[PARTS].journal.batch(edit);
  }

  /** False if there was nothing to undo. */
  undo(): boolean {
    return this[PARTS].journal.undo();
  }

  redo(): boolean {
    return this[PARTS].journal.redo();
  }

  get canUndo(): boolean {
    return this.ofContents('canUndo', () => this[PARTS].journal.done.length > 0);
  }

  get canRedo(): boolean {
    return this.ofContents('canRedo', () => this[PARTS].journal.undone.length > 0);
  }

  clearHistory(): void {
    this[PARTS].journal.clear();
  }

  /**
   * Has a cell show a live input instead of its own content, until the returned function is called. Bound values are
   * never read as formulas, saved or undone.
   */
  bind(ref: string, source: LiveSource): () => void {
    return bindCell(this[PARTS], ref, source);
  }

  isBound(ref: string): boolean {
    return this.ofContents(`isBound ${ref}`, (model) => {
      const place = placeOf(model, targetOf(model, ref));
      return place?.store.formulaAt(place.row, place.column) instanceof Binding;
    });
  }

  /** Calls `listener` on each change of the value, until the returned function is called. */
  subscribe(ref: string, listener: (value: CellValue) => void): () => void {
    if (typeof listener !== 'function') throw new TypeError('subscribe needs a function to call.');
    let last = untracked(() => this.get(ref));
    const read = (): CellValue => {
      try {
        return this.get(ref);
      } catch (error) {
        // Its sheet has since been renamed or removed.
        return new CellError('#REF!', (error as Error).message, { origin: ref });
      }
    };
    // Inside a batch or an action the first read is put off, so it may already find a change.
    const report = (value: CellValue): void => {
      if (!identical(last as Value, value as Value)) listener((last = value));
    };
    return reaction(read, report, { name: `Workbook.subscribe ${ref}`, fireImmediately: true });
  }

  /** Lets formulas call `fn`, under this name in any case. It may read MobX observables, and may return a promise. */
  defineFunction(name: string, fn: HostFunction, options: FunctionOptions = {}): void {
    this[PARTS].reactivity.change(() => this.model.functions.define({ name, fn, options }));
  }

  /** Resolves when no cell waits for a promise. */
  async settled(): Promise<void> {
    const { model, reactivity } = this[PARTS];
    for (reactivity.refresh(); model.live.isBusy; reactivity.refresh()) await model.live.nextAnswer();
  }

  /** Gives volatile functions, such as NOW and RAND, new values. */
  recalculate(): void {
    this[PARTS].reactivity.change(() => {
      this.model.live.generation++;
      this.model.raise(Concern.volatile);
    });
  }

  /** Ends every binding, aborts pending calls and lets go of the host's observables, which keep the workbook in memory. */
  dispose(): void {
    releaseSources(this[PARTS]);
  }

  /** The result of a formula that is in no cell; the `=` is optional. Inside a MobX reaction it is followed like a cell. */
  evaluate(formula: string, options: EvaluateOptions & { format: string }): string;
  evaluate(formula: string, options?: EvaluateOptions): CellValue;
  evaluate(formula: string, { at, format }: EvaluateOptions = {}): CellValue {
    const { model, reactivity } = this[PARTS];
    const probe = new Probe(model);
    const value = reactivity.observe<Value>({
      key: `evaluate ${JSON.stringify([formula, at])}`,
      needsValues: true,
      read: () => probe.evaluate(formula, at),
      equals: identical,
      release: () => probe.calls.release(),
    });
    return format === undefined ? model.host.expose(value) : displayText(value, format, this.settings);
  }

  /** The faults of a draft in all its branches, and the names that it mentions. It is not evaluated; the `=` is optional. */
  check(formula: string, options?: CheckOptions): FormulaCheck {
    this[PARTS].reactivity.observeEdits();
    return checkFormulaIn(this.model, formula, options);
  }

  /** The values that `refs` would have with other contents in some cells. The workbook is not changed. */
  whatIf<Ref extends string>(
    contents: Readonly<Record<string, unknown>>,
    refs: readonly Ref[],
  ): Record<Ref, CellValue> {
    requireObject(contents, 'contents such as { rate: 0.05 }');
    if (!Array.isArray(refs))
      throw new TypeError("whatIf needs a list of the refs to read, such as ['payment'].");
    const { model, reactivity } = this[PARTS];
    reactivity.refresh();
    return withTrial(model, (trial) => {
      for (const [ref, content] of Object.entries(contents)) {
        const target = targetOf(model, ref);
        if ('name' in target && model.shapes.mentions(target.name).size === 0) nameCalled(model, target.name);
        trial.set(ref, content);
      }
      return Object.fromEntries(refs.map((ref) => [ref, trial.expose(ref)])) as Record<Ref, CellValue>;
    });
  }

  /** The input that brings the target to the value, or an error that says why none was found. The workbook is not changed. */
  goalSeek(goal: Goal): number | CellError {
    requireObject(goal, 'a goal with target, value and input');
    this[PARTS].reactivity.refresh();
    return seekGoal(this.model, goal);
  }

  /** A cell's formula with the values of its parts; `null` if it has none. */
  explain(ref: string): Explanation | null {
    this[PARTS].reactivity.refresh();
    return explainCell(this.model, ref);
  }
}
