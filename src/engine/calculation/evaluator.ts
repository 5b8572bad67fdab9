import { CellError, fail } from '../../functions/runtime/cell-error.ts';
import type { Context } from '../../functions/runtime/context.ts';
import { toValue } from '../../functions/runtime/grid.ts';
import { readTextBy } from '../../functions/runtime/text-to-number.ts';
import { type Grid, isList, type Operand, type Range, type Value } from '../../functions/runtime/value.ts';
import { type Area, areaAt, enclosing, ordered } from '../../language/cell/area.ts';
import { isOnSheet, parseReference } from '../../language/cell/reference.ts';
import type { Call, Calls } from '../host/calls.ts';
import { randomStream } from '../host/random-stream.ts';
import type { CellStore, Place } from '../cells/cell-store.ts';
import { type Chunk, CHUNK_MASK, PENDING } from '../cells/chunk.ts';
import { CellRange, NamedValue, peersOf } from '../formulas/cell-range.ts';
import { type Compiled, type Producer, producerIn, type Frame, NO_INPUTS } from '../formulas/producer.ts';
import { Input } from '../formulas/input.ts';
import { spilledRange } from '../formulas/reference-operators.ts';
import { chargeResult, errorOf, withOrigin } from '../formulas/result.ts';
import type { Reads } from '../formulas/reads.ts';
import type { Formula } from '../formulas/shape.ts';
import { SharedResults } from '../formulas/shared-results.ts';
import { LimitError } from '../../language/budget.ts';
import type { Directory } from '../cells/directory.ts';
import { Concern } from '../formulas/evaluation.ts';
import type { Caller } from '../host/caller.ts';
import type { Live } from '../host/live.ts';
import { CUT_SHORT, Work } from '../formulas/work.ts';
import type { WorkbookLimits } from '../limits.ts';
import type { Settings } from '../settings.ts';
import { formulaTextAt } from './contents.ts';
import type { Graph } from './graph.ts';
import { isSamePlace, isWorthKeeping } from './named-result.ts';
import type { Traces } from './trace.ts';
import { resolveTableText } from '../formulas/table-words.ts';

/** Past this many references made at run time, as by OFFSET over a column, those that touch share an edge. */
const MOST_SINGLE_EDGES = 16;

/** Ends the evaluation of a part that turns out to need its cell. */
const NOT_APART = new LimitError('steps', 'The part cannot be evaluated alone');

interface Surroundings {
  readonly limits: Readonly<WorkbookLimits>;
  readonly directory: Directory;
  readonly graph: Graph;
  readonly traces: Traces;
  readonly live: Live;
  settings(): Readonly<Settings>;
}

/** Evaluates one formula at a time, and notes what it reads and calls. */
export class Evaluator implements Caller {
  readonly budget: Work;
  id = 0;
  isRunning = false;
  effects = 0;
  readonly sharedResults = new SharedResults();
  reads: Reads | undefined = undefined;
  /** The pending cells that it read, in order. If there are any, its result is void. */
  missing: Input[] = [];
  /** The references that it made at run time. */
  dynamic: Input[] = [];
  private readonly directory: Directory;
  private readonly graph: Graph;
  private readonly traces: Traces;
  private readonly live: Live;
  private readonly settings: () => Readonly<Settings>;
  private readonly frame: Frame = { row: 0, column: 0, locals: [], inputs: NO_INPUTS, numbers: [] };
  private store!: CellStore;
  /** The result before it was read, if it was found with no cell missing and is worth keeping. */
  private unread: Grid | undefined = undefined;
  /** Whether only a part of a formula is evaluated, which may leave nothing behind. */
  private isApart = false;
  private concerns = 0;
  private calls: Calls | undefined = undefined;
  private nextRandom: (() => number) | undefined = undefined;

  constructor({ limits, directory, graph, traces, live, settings }: Surroundings) {
    this.budget = new Work(limits);
    this.directory = directory;
    this.graph = graph;
    this.traces = traces;
    this.live = live;
    this.settings = settings;
  }

  get wave(): number {
    return this.graph.wave;
  }

  get isVoid(): boolean {
    return this.missing.length > 0;
  }

  ofCell(chunk: Chunk, index: number, producer: Producer): Value {
    this.begin(chunk.store, chunk.top + index, chunk.column, this.traces.in(chunk, index)?.calls);
    chunk.forgetParts(index);
    const result = this.run(producer);
    this.reads?.end(
      chunk,
      index,
      !this.isVoid && (typeof result !== 'object' || result instanceof CellError),
    );
    if (chunk.store === this.directory.names) this.keep(chunk, index);
    if (this.calls || this.concerns || this.dynamic.length > 0) {
      this.traces.ensure(chunk, index).follow(this.dynamic, this.concerns);
    }
    return typeof result === 'object' && result !== this.budget.cut
      ? withOrigin(result, chunk, index)
      : result;
  }

  ofPart(part: Compiled, chunk: Chunk, index: number): number {
    // The cell is left to the scheduler, which can pause.
    if (this.budget.isDue) return NaN;
    const formula = producerIn(chunk, index) as Formula;
    this.begin(chunk.store, chunk.top + index, chunk.column, undefined);
    this.frame.numbers = formula.numbers;
    this.isApart = true;
    const result = this.run(formula, part);
    this.isApart = false;
    if (isList(result)) formula.base.kernel = null;
    return typeof result === 'number' && !this.isVoid ? result : NaN;
  }

  /** Evaluates a formula as if it stood in a cell. If it reads a pending cell, its result is still to come. */
  aside(producer: Producer, { store, row, column }: Place, calls: Calls): Value {
    producer.link();
    this.begin(store, row, column, calls);
    const result = this.run(producer);
    return this.isVoid ? new CellError('#BUSY!') : result;
  }

  private begin(store: CellStore, row: number, column: number, calls: Calls | undefined): void {
    this.id++;
    this.store = store;
    this.frame.row = row;
    this.frame.column = column;
    this.budget.reset();
    if (this.missing.length > 0) this.missing = [];
    if (this.dynamic.length > 0) this.dynamic = [];
    this.concerns = 0;
    this.unread = undefined;
    this.nextRandom = undefined;
    this.calls = calls && this.beginCalls(calls);
  }

  private beginCalls(own: Calls): Calls {
    const calls = this.live.standIn?.(own) ?? own;
    calls.begin();
    return calls;
  }

  private run(producer: Producer, part?: Compiled): Value {
    this.reads = producer.base.reads;
    this.reads?.begin();
    this.frame.inputs = producer.base.inputs;
    this.isRunning = true;
    const outer = readTextBy(this.settings());
    let result: Value;
    try {
      this.budget.charge(producer.base.cost);
      const operand = part ? part(this.frame) : producer.evaluate(this.frame);
      if (typeof operand === 'object' && !this.isVoid && isWorthKeeping(operand, this.dynamic.length > 0))
        this.unread = operand;
      result =
        typeof operand === 'object'
          ? (toValue(operand, this.budget) ?? (part ? null : producer.base.blank))
          : operand;
      if (typeof result === 'object') chargeResult(result, this.budget);
    } catch (thrown) {
      if (thrown === NOT_APART) (producer as Formula).base.kernel = null;
      result = thrown === CUT_SHORT ? this.budget.cut! : errorOf(thrown);
    }
    readTextBy(outer);
    this.isRunning = false;
    this.calls?.end(this.missing.length === 0);
    return result;
  }

  private keep(chunk: Chunk, index: number): void {
    const { unread: grid, wave } = this;
    const trace = grid ? this.traces.ensure(chunk, index) : this.traces.in(chunk, index);
    if (!trace) return;
    if (!isSamePlace(trace.named?.grid, grid)) chunk.flagChanged(index);
    trace.named = grid && { grid, wave };
  }

  readName(chunk: Chunk, index: number): Operand {
    const named = this.traces.in(chunk, index)?.named;
    if (!named) return this.read(chunk, index);
    const { grid, wave } = named;
    const isPending = (chunk.states[index] & PENDING) !== 0;
    // Where a range is may be known before its values are, so that its own cells can ask.
    if (isPending && !(grid instanceof CellRange && wave === this.wave)) return this.read(chunk, index);
    if (!(grid instanceof CellRange)) return grid;
    // A name that holds the values changes when they do, so the range needs no edge.
    return !isPending && isList(chunk.get(index))
      ? new CellRange(this, grid.store, grid.area, peersOf(grid.area, this.frame))
      : this.dynamicRange(grid.store, grid.area);
  }

  read(chunk: Chunk, index: number): Value {
    if (chunk.states[index] & PENDING) this.miss(chunk.store, areaAt(chunk.top + index, chunk.column));
    return chunk.get(index);
  }

  miss(store: CellStore, area: Area): void {
    this.effects++;
    this.missing.push(new Input(store, area));
  }

  concern(concern: number): void {
    this.noteEffect();
    this.concerns |= concern;
  }

  private noteEffect(): void {
    this.effects++;
    if (this.isApart) throw NOT_APART;
  }

  call(callee: object, args: readonly Value[], start: (call: Call) => void): Value {
    const { row, column } = this.frame;
    this.noteEffect();
    this.calls ??= this.beginCalls(
      this.traces.ensure(this.store.ensureChunk(row, column), row & CHUNK_MASK).calls,
    );
    return this.calls.resultOf(callee, args, start);
  }

  dynamicRange(store: CellStore, area: Area): Range {
    this.noteEffect();
    const last = this.dynamic.length > MOST_SINGLE_EDGES ? this.dynamic.at(-1) : undefined;
    const joins =
      last?.store === store &&
      last.left === area.left &&
      last.right === area.right &&
      area.top <= last.bottom + 1 &&
      last.top <= area.bottom + 1;
    if (joins) this.dynamic.pop();
    this.dynamic.push(new Input(store, joins ? enclosing(last, area) : area));
    return new CellRange(this, store, area, peersOf(area, this.frame));
  }

  formulaText(place: Place): string | undefined {
    return formulaTextAt(place);
  }

  spillOf(anchor: Place): Area | undefined {
    const spill = this.traces.at(anchor)?.spill;
    return spill?.status === 'placed' ? spill : undefined;
  }

  get locale(): string {
    return this.settings().locale;
  }

  get dateSystem(): Context['dateSystem'] {
    return this.settings().dateSystem;
  }

  caller(): Range | undefined {
    const { store, frame } = this;
    this.noteEffect();
    return store === this.directory.names
      ? undefined
      : new CellRange(this, store, areaAt(frame.row, frame.column));
  }

  sheets(): readonly string[] {
    this.concern(Concern.names);
    return this.directory.sheets.map((sheet) => sheet.name);
  }

  range(area: Area, sheet?: string): Range {
    const store = this.directory.sheetFor(sheet, this.store);
    if (!store) {
      this.concern(Concern.names);
      fail('#REF!', `There is no sheet "${sheet}".`);
    }
    const isValid = isOnSheet(area) && area.top <= area.bottom && area.left <= area.right;
    return isValid ? this.dynamicRange(store, area) : fail('#REF!', 'The reference is off the sheet.');
  }

  resolve(ref: string): Operand {
    const { names } = this.directory;
    if (/\w#$/.test(ref) && !names.find(ref)) return spilledRange(this.resolve(ref.slice(0, -1)), this);
    this.concern(Concern.names);
    const name = parseReference(ref) ? undefined : names.find(ref);
    if (name?.range) return this.dynamicRange(name.range.store, name.range.area);
    if (name && name.range !== null) {
      this.dynamic.push(new Input(names, areaAt(name.row, 0)));
      const chunk = names.chunkAt(name.row, 0);
      return chunk ? this.readName(chunk, name.row & CHUNK_MASK) : null;
    }
    const cells = resolveTableText(ref, names, {
      store: this.store,
      row: this.frame.row,
      column: this.frame.column,
    });
    if (cells instanceof CellError) throw cells;
    if (name?.table || (cells && cells.area.bottom < cells.area.top)) return new NamedValue(null);
    if (cells) return this.dynamicRange(cells.store, cells.area);
    const reference = parseReference(ref.replace(/[^!]*$/, (address) => address.toUpperCase()));
    if (!reference) fail('#REF!', `"${ref}" is neither a name nor an address.`);
    return this.range(ordered(reference), reference.sheet);
  }

  random(): number {
    return (this.nextRandom ??= randomStream(this.volatile(Math.random)))();
  }

  now(): number {
    return this.volatile(this.live.now);
  }

  private volatile(source: () => number): number {
    this.concern(Concern.volatile);
    return this.call(source, [], (call) => {
      call.isVolatile = true;
      call.result = source();
    }) as number;
  }
}
