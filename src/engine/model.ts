import type { Limits } from '../language/budget.ts';
import type { Vocabulary } from '../language/cell/vocabulary.ts';
import { Evaluation } from './formulas/evaluation.ts';
import { Shapes } from './formulas/shapes.ts';
import { Graph } from './calculation/graph.ts';
import { Scheduler } from './calculation/scheduler.ts';
import { Concern, type Trace } from './calculation/trace.ts';
import { HostValues } from './host/host-values.ts';
import { HostFunctions } from './host/host-functions.ts';
import { Live } from './host/live.ts';
import type { Settings } from './settings.ts';
import { type CellStore, EVERY_CELL } from './cells/cell-store.ts';
import { Cells } from './cells/cells.ts';
import { fold, Names } from './cells/names.ts';
import { Sheet } from './cells/sheet.ts';

/** Everything that a workbook holds, and the parts that calculate it. It knows nothing of undo or observers. */
export class Model {
  readonly limits: Readonly<Limits>;
  settings: Readonly<Settings>;
  readonly sheets: Sheet[] = [];
  readonly names = new Names();
  readonly graph = new Graph(this.names);
  readonly cells = new Cells(this.graph);
  readonly shapes = new Shapes(this);
  readonly functions = new HostFunctions(this);
  readonly host = new HostValues(this);
  readonly live = new Live();
  readonly evaluation: Evaluation;
  readonly traces = new Set<Trace>();
  /** The cells whose results have each concern. */
  readonly concerned = new Map<number, Set<Trace>>(
    Object.values(Concern).map((concern) => [concern, new Set()]),
  );
  readonly vocabulary: Vocabulary = {
    isName: (word) => this.names.find(word) !== undefined,
    isFunction: (word) => this.functions.find(word) !== undefined,
  };
  private readonly scheduler = new Scheduler(this);
  private raisedConcerns = 0;

  constructor(settings: Readonly<Settings>, limits: Readonly<Limits>) {
    this.settings = settings;
    this.limits = limits;
    this.evaluation = new Evaluation(this);
  }

  get stores(): CellStore[] {
    return [this.names, ...this.sheets];
  }

  findSheet(name: string): Sheet | undefined {
    return (
      this.sheets.find((sheet) => sheet.name === name) ??
      this.sheets.find((sheet) => fold(sheet.name) === fold(name))
    );
  }

  /** The sheet that a reference in `home` means. With none written, a named cell means the first. */
  sheetFor(written: string | undefined, home: CellStore): Sheet | undefined {
    if (written !== undefined) return this.findSheet(written);
    return home instanceof Sheet ? home : this.sheets.at(0);
  }

  /** Has the next recalculation evaluate the cells with this concern. */
  raise(concern: number): void {
    this.raisedConcerns |= concern;
  }

  /** For edits that only rearrange: the next recalculation keeps random numbers and the answers of host functions. */
  keepCalls(): void {
    for (const { calls } of this.traces)
      calls.keptUntil = Math.max(calls.keptUntil, this.live.recalculations + 1);
  }

  /** Links and evaluates every formula anew, keeping the results of calls. */
  reevaluateAll(): void {
    this.shapes.relinkWhere(() => true);
    for (const store of this.stores) {
      store.someChunk(EVERY_CELL, ({ runs }) => {
        for (const { chunk, from, to } of runs) for (let i = from; i <= to; i++) this.graph.dirty(chunk, i);
      });
    }
    this.keepCalls();
  }

  recalculate(): void {
    this.live.poll();
    if (this.cells.formulasChanged) this.raise(Concern.formulas);
    for (const [concern, traces] of this.concerned) {
      if (this.raisedConcerns & concern) for (const trace of traces) trace.wake();
    }
    this.raisedConcerns = 0;
    this.cells.formulasChanged = false;
    if (this.graph.hasEdits) this.scheduler.run();
  }
}
