import type { Vocabulary } from '../language/cell/vocabulary.ts';
import { Cells } from './calculation/contents.ts';
import { Evaluator } from './calculation/evaluator.ts';
import { Graph } from './calculation/graph.ts';
import { Scheduler } from './calculation/scheduler.ts';
import { Traces } from './calculation/trace.ts';
import { type CellStore, EVERY_CELL } from './cells/cell-store.ts';
import { Directory } from './cells/directory.ts';
import type { Sheet } from './cells/sheet.ts';
import { Concern } from './formulas/evaluation.ts';
import { Shapes } from './formulas/shapes.ts';
import { HostFunctions } from './host/host-functions.ts';
import { HostValues } from './host/host-values.ts';
import { Live } from './host/live.ts';
import type { WorkbookLimits } from './limits.ts';
import type { Settings, Solving } from './settings.ts';
import { tablesOn } from './cells/table-layout.ts';

/** Puts the engine's parts together, giving each only those that it needs. Contents go in, and values come out. */
export class Engine {
  readonly limits: Readonly<WorkbookLimits>;
  settings: Readonly<Settings>;
  readonly directory = new Directory();
  readonly sheets = this.directory.sheets;
  readonly names = this.directory.names;
  readonly graph = new Graph(this.names);
  readonly cells = new Cells(this.graph);
  readonly live = new Live();
  readonly traces = new Traces(this.graph, this.live);
  readonly evaluation: Evaluator;
  readonly host: HostValues;
  readonly functions: HostFunctions;
  readonly shapes: Shapes;
  readonly vocabulary: Vocabulary = {
    isName: (word) => this.names.find(word) !== undefined,
    isFunction: (word) => this.functions.find(word) !== undefined,
    isTable: (word) => this.names.find(word)?.table !== undefined,
    // Text that is rewritten or coloured has no place, so it may stand in any table. See `wordsIn`.
    isColumn: (name) =>
      this.sheets.some((sheet) => tablesOn(sheet).some((table) => table.indexOf(name) >= 0)),
  };
  /** Excel goes on from its last results at each recalculation, so its files hold cycles that are solved closely. */
  refinesCycles = false;
  private readonly scheduler: Scheduler;
  private raisedConcerns = 0;

  constructor(settings: Readonly<Settings>, limits: Readonly<WorkbookLimits>) {
    const { directory, graph, live, traces, vocabulary } = this;
    const evaluation = new Evaluator({
      limits,
      directory,
      graph,
      traces,
      live,
      settings: () => this.settings,
    });
    const host = new HostValues(evaluation);
    const functions = new HostFunctions(evaluation, host, (key) => this.relinkCallers(key));
    this.settings = settings;
    this.limits = limits;
    this.evaluation = evaluation;
    this.host = host;
    this.functions = functions;
    this.shapes = new Shapes({ limits, directory, vocabulary, evaluation, functions, host }, (shape) =>
      graph.dirtyProducer(shape),
    );
    this.scheduler = new Scheduler(directory, graph, traces, evaluation);
  }

  get stores(): CellStore[] {
    return this.directory.stores;
  }

  findSheet(name: string): Sheet | undefined {
    return this.directory.findSheet(name);
  }

  sheetsAcross(written: string | undefined): Sheet[] | undefined {
    return this.directory.sheetsAcross(written);
  }

  /** The sheet that a reference in `home` means. With none written, a named cell means the first. */
  sheetFor(written: string | undefined, home: CellStore): Sheet | undefined {
    return this.directory.sheetFor(written, home);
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
    const { graph } = this;
    this.shapes.relinkWhere(() => true);
    for (const store of this.stores) {
      store.someChunk(EVERY_CELL, (chunk) => {
        for (const { from, to } of graph.edges.runsIn(chunk))
          for (let i = from; i <= to; i++) graph.dirty(chunk, i);
      });
    }
    this.keepCalls();
  }

  recalculate(): void {
    this.live.poll();
    this.evaluation.sharedResults.clear();
    const retries = this.cells.formulasRemoved || (this.raisedConcerns & Concern.volatile) !== 0;
    if (this.cells.formulasChanged) this.raise(Concern.formulas);
    if (this.raisedConcerns) this.traces.wake(this.raisedConcerns);
    this.raisedConcerns = 0;
    this.cells.formulasChanged = this.cells.formulasRemoved = false;
    const { iteration } = this.settings;
    this.scheduler.run(
      iteration && this.refinesCycles ? ({ ...iteration, refines: true } as Solving) : iteration,
      retries,
    );
  }

  private relinkCallers(key: string): void {
    this.shapes.relinkWhere(({ template }) =>
      template.pieces.some((piece) => piece.toUpperCase().includes(key)),
    );
  }
}
