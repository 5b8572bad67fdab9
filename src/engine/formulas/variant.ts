import type { Operand } from '../../functions/runtime/value.ts';
import type { Frame } from './formula.ts';
import { type Shape, Written } from './shape.ts';
import { Template } from './template.ts';

/** A formula that differs from a shape only in its numbers. It shares that shape's code, runs and edges. */
export class Variant extends Written {
  override readonly base: Shape;
  readonly numbers: readonly number[];

  constructor(base: Shape, numbers: readonly number[]) {
    super();
    this.base = base;
    this.numbers = numbers;
  }

  get template(): Template {
    const { template, pattern } = this.base;
    return new Template(pattern.piecesWith(this.numbers), template.references, template.hasPinned);
  }

  evaluate(frame: Frame): Operand {
    const { base } = this;
    if (!base.hasSpans) return base.run(frame, this.numbers);
    // Longer numbers move the spans of errors, so it needs code of its own.
    const { row, column } = frame;
    const own = base.model.shapes.parse(this.template.textAt(row, column), {
      store: base.store,
      row,
      column,
    });
    own.link();
    return own.evaluate({ ...frame, inputs: own.inputs });
  }

  override retain(cells?: number): void {
    this.base.retain(cells);
  }

  override release(cells?: number): void {
    this.base.release(cells);
  }
}
