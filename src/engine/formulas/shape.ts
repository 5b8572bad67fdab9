import type { Operand } from '../../functions/runtime/value.ts';
import type { Node } from '../../language/tree.ts';
import { compileKernel, type Kernel } from '../kernels/compile-kernel.ts';
import type { Model } from '../model.ts';
import type { CellStore, Place } from '../cells/cell-store.ts';
import type { Name } from '../cells/names.ts';
import { compileSource } from './compile-source.ts';
import { Formula, type Frame } from './formula.ts';
import { type Compiled, Linker } from './linker.ts';
import { Pattern } from './pattern.ts';
import { mayBeAddress, parseSource, type Source } from './source.ts';
import type { Stencil } from './stencil.ts';
import { addressSpans, type Template, templateOf, textTemplate } from './template.ts';

/** A formula that someone wrote. */
export abstract class Written extends Formula {
  declare readonly base: Shape;
  abstract readonly template: Template;
  /** The values of `Source.numbers`. */
  abstract readonly numbers: readonly number[];
}

/** A written formula, compiled once for all the cells of a store that hold a copy of it. */
export class Shape extends Written {
  readonly model: Model;
  readonly template: Template;
  readonly numbers: readonly number[];
  /** The cell that it was first written in. */
  readonly home: Place;
  /** How many cells hold it or a variant of it. */
  uses = 0;
  /** The names that it mentions or that decided how it was read, in lower case. */
  words: readonly string[] = [];
  key = '';
  /** Whether it can give an error that points into its text. */
  hasSpans = false;
  /** Sees the value of each part as it is evaluated. Set before linking. */
  onStep: ((node: Node, value: Operand) => void) | undefined = undefined;
  /** Where its numbers stand in the text of its home. */
  private numberStarts: readonly number[] | undefined = undefined;
  /** Kept from parsing until linking. */
  private parsed: Source | undefined = undefined;
  private compiled: Compiled | undefined = undefined;
  private knownPattern: Pattern | undefined = undefined;
  private knownKernel: Kernel | null | undefined = undefined;

  private constructor(model: Model, home: Place, template: Template, numbers: readonly number[]) {
    super();
    this.model = model;
    this.home = home;
    this.template = template;
    this.numbers = numbers;
  }

  static of(model: Model, source: Source, home: Place): Shape {
    const isNamed = home.store === model.names;
    const numbers = source.numbers.map(({ value }) => value as number);
    const shape = new Shape(model, home, templateOf(source, isNamed ? undefined : home), numbers);
    if (!isNamed) shape.numberStarts = source.numbers.map(({ start }) => source.prefix.length + start);
    shape.parsed = source;
    shape.blank = source.prefix === '=' ? 0 : null;
    return shape;
  }

  /** A named cell's formula that runs this one's code on other named cells and numbers, if that code is current. */
  lendTo(text: string, home: Place, { cells, numbers }: Stencil): Shape | undefined {
    if (this.mayBeBroken) return undefined;
    // A copy is the same kind of array to the JavaScript engine, which one made by `map` is not.
    const inputs = this.inputs.slice();
    let hasPinned = false;
    for (let i = 0; i < cells.length; i++) {
      inputs[i] = cells[i].input;
      hasPinned ||= mayBeAddress(cells[i].name);
    }
    let own = this.numbers;
    for (let i = 0; i < numbers.length; i++) if (numbers[i] !== own[i]) own = numbers.slice();
    const shape = new Shape(this.model, home, textTemplate(text, hasPinned), own);
    shape.words = cells.map(foldedName);
    shape.inputs = inputs;
    shape.compiled = this.compiled;
    shape.knownKernel = this.kernel;
    shape.blank = this.blank;
    return shape;
  }

  get store(): CellStore {
    return this.home.store;
  }

  /** False if all that it mentions is known to exist. */
  get mayBeBroken(): boolean {
    return !this.compiled || this.hasSpans;
  }

  /** For a shape on a sheet. */
  get pattern(): Pattern {
    return (this.knownPattern ??= this.makePattern());
  }

  private makePattern(): Pattern {
    const { template, home, numbers } = this;
    const holes = this.numberStarts!.map((start, hole) => ({
      start,
      end: start + String(numbers[hole]).length,
      hole,
    }));
    const text = template.textAt(home.row, home.column);
    return new Pattern(text, [...addressSpans(template, home), ...holes], numbers);
  }

  /** Its form for a block of rows at a time, if it has one. */
  get kernel(): Kernel | null {
    if (this.knownKernel !== undefined) return this.knownKernel;
    const source = this.source();
    return (this.knownKernel = compileKernel(source, new Linker(this.model, this, source)));
  }

  /** Its kernel if it has needed or been lent one. Named cells of one form have the same. */
  get readyKernel(): Kernel | undefined {
    return this.knownKernel ?? undefined;
  }

  evaluate(frame: Frame): Operand {
    return this.run(frame, this.numbers);
  }

  run(frame: Frame, numbers: readonly number[]): Operand {
    frame.numbers = numbers;
    return this.compiled!(frame);
  }

  override link(): void {
    if (this.compiled) return;
    const source = this.source();
    const linker = new Linker(this.model, this, source);
    this.inputs = linker.inputs;
    this.hasSpans = false;
    this.compiled = compileSource(linker, source);
    this.parsed = undefined;
  }

  /** Links now if that will not have to be done again, so that a large import does not keep every syntax tree until the end. */
  linkIfKnown(): void {
    const { vocabulary } = this.model;
    if (this.compiled) return;
    if (
      this.source().occurrences.every(
        (variable) => variable.kind !== 'name' || vocabulary.isName(variable.name),
      )
    )
      this.link();
  }

  /** Forgets what its names, sheets and functions stood for. */
  unlink(): void {
    this.parsed = this.compiled = this.knownKernel = undefined;
    this.inputs = [];
  }

  override retain(cells = 1): void {
    this.uses += cells;
  }

  override release(cells = 1): void {
    this.uses -= cells;
    if (this.uses === 0) this.model.shapes.mayDrop(this);
  }

  source(): Source {
    const { model, template, home } = this;
    return this.parsed ?? parseSource(template.textAt(home.row, home.column), model.vocabulary, model.limits);
  }
}

const foldedName = ({ folded }: Name): string => folded;
