import { CHARACTERS_PER_STEP } from '../../functions/runtime/grid.ts';
import type { Operand } from '../../functions/runtime/value.ts';
import type { CellStore, Place } from '../cells/cell-store.ts';
import { compileSource, type Wrapper } from './compile-source.ts';
import type { Environment } from './environment.ts';
import { type Compiled, Producer, type Frame } from './producer.ts';
import { Linker } from './linker.ts';
import { Reads } from './reads.ts';
import { savedResultReader } from './saved-results.ts';
import { parseSource, type Source } from './source.ts';
import { type Template, templateOf } from './template.ts';
import type { TableLayout } from '../cells/table-layout.ts';
import { wordsIn } from './table-words.ts';

export interface ShapeEnvironment extends Environment {
  /** Called when no cell holds a formula of this shape any more. */
  mayDrop(shape: Shape): void;
}

/** A template, compiled once for all the formulas of a store that are copies of it, at most with other numbers. */
export class Shape extends Producer {
  readonly template: Template;
  /** The cell that it was first written in. */
  readonly home: Place;
  /** The table that all its cells stand in, whose columns are words of it. */
  readonly table: TableLayout | undefined;
  /** The tables whose number of records decides what it reads. */
  measured: readonly TableLayout[] | undefined = undefined;
  /** The formula that has the template's own numbers. */
  readonly plain: Formula;
  /** How many cells hold a formula of it. */
  uses = 0;
  /** The names that it mentions or that decided how it was read, in lower case. */
  words: readonly string[] = [];
  key = '';
  /** Set before linking. */
  wrap: Wrapper | undefined = undefined;
  /** What the kernels have made of it since it was linked; null if it does not suit them. */
  kernel: object | null | undefined = undefined;
  private readonly environment: ShapeEnvironment;
  /** Whether it can give an error that points into its text. */
  private hasSpans = false;
  /** Kept from parsing until linking. */
  private parsed: Source | undefined;
  private compiled: Compiled | undefined = undefined;

  constructor(environment: ShapeEnvironment, source: Source, home: Place, table: TableLayout | undefined) {
    super();
    this.environment = environment;
    this.home = home;
    this.table = table;
    this.template = templateOf(source, home.store === environment.directory.names ? undefined : home);
    this.plain = new Formula(this, this.template.numbers);
    this.parsed = source;
    this.cost = source.text.length / CHARACTERS_PER_STEP;
    this.blank = source.prefix === '=' ? 0 : null;
  }

  get store(): CellStore {
    return this.home.store;
  }

  /** False if all that it mentions is known to exist. */
  get mayBeBroken(): boolean {
    return !this.compiled || this.hasSpans;
  }

  evaluate(frame: Frame, numbers = this.template.numbers): Operand {
    if (this.hasSpans && numbers !== this.template.numbers) return this.evaluateApart(frame, numbers);
    frame.numbers = numbers;
    return this.compiled!(frame);
  }

  /** Longer numbers move the spans of errors, so such a formula needs code of its own. */
  private evaluateApart(frame: Frame, numbers: readonly number[]): Operand {
    const { row, column } = frame;
    const source = this.parse(this.template.withNumbers(numbers).textAt(row, column));
    const own = new Shape(this.environment, source, { store: this.store, row, column }, this.table);
    own.link();
    return own.evaluate({ ...frame, inputs: own.inputs });
  }

  override link(): void {
    if (this.compiled) return;
    const linker = this.linker();
    this.inputs = linker.inputs;
    this.reads = linker.hasFixedRange ? new Reads() : undefined;
    this.compile(linker, this.wrap);
    this.hasSpans = linker.hasSpans;
    this.measured = linker.measured;
    this.parsed = undefined;
  }

  compile(linker: Linker, wrap: Wrapper | undefined): void {
    const compiled = compileSource(linker, wrap);
    const saved = linker.hasSpans ? savedResultReader(linker) : undefined;
    // A saved result depends on every input, whether the formula would read it or not.
    if (saved) this.reads = undefined;
    this.compiled = saved ? (frame) => saved(frame) ?? compiled(frame) : compiled;
  }

  /** Links now if that will not have to be done again, so that a large import does not keep every syntax tree until the end. */
  linkIfKnown(): void {
    const { isName } = this.environment.vocabulary;
    if (this.parsed?.occurrences.every((variable) => variable.kind !== 'name' || isName(variable.name)))
      this.link();
  }

  /** Forgets what its names, sheets and functions stood for. */
  unlink(): void {
    this.parsed = this.compiled = this.kernel = undefined;
    this.inputs = [];
  }

  /** Its source, and what the variables in it stand for now. */
  linker(): Linker {
    const { environment, template, home } = this;
    const source = this.parsed ?? this.parse(template.textAt(home.row, home.column));
    return new Linker(environment, source, template, home, this.table);
  }

  override retain(cells = 1): void {
    this.uses += cells;
  }

  override release(cells = 1): void {
    this.uses -= cells;
    if (this.uses === 0) this.environment.mayDrop(this);
  }

  private parse(text: string): Source {
    return parseSource(text, wordsIn(this.table, this.environment.vocabulary), this.environment.limits);
  }
}

/** A formula as cells hold it: a shape, and its numbers. `=A1*2` above `=A2*3` share their code and their edges. */
export class Formula extends Producer {
  override readonly base: Shape;
  readonly numbers: readonly number[];

  constructor(base: Shape, numbers: readonly number[]) {
    super();
    this.base = base;
    this.numbers = numbers;
  }

  get template(): Template {
    return this.base.template.withNumbers(this.numbers);
  }

  evaluate(frame: Frame): Operand {
    return this.base.evaluate(frame, this.numbers);
  }

  override retain(cells?: number): void {
    this.base.retain(cells);
  }

  override release(cells?: number): void {
    this.base.release(cells);
  }
}
