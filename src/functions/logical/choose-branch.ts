import type { Budget } from '../../language/budget.ts';
import { broadcast } from '../runtime/broadcast.ts';
import { caught } from '../runtime/cell-error.ts';
import { toBoolean } from '../runtime/coerce.ts';
import { Loop } from '../runtime/combine-packed.ts';
import { firstOf, isMany } from '../runtime/grid.ts';
import { choiceLaw } from '../runtime/tail.ts';
import type { Operand } from '../runtime/value.ts';

export const testLaw = choiceLaw((test) => (toBoolean(test) ? 1 : 2));

/** `IF` and `? :`. A single test evaluates one branch; an array of tests picks from both, element by element. */
export function chooseBranch(test: Operand, yes: () => Operand, no: () => Operand, budget: Budget): Operand {
  if (isMany(test))
    return broadcast(
      [test, yes(), no()],
      budget,
      ([each, a, b]) => (toBoolean(each) ? a : b),
      testLaw,
      Loop.choose,
    );
  let passes: boolean;
  try {
    passes = toBoolean(firstOf(test));
  } catch (thrown) {
    return caught(thrown);
  }
  return passes ? yes() : no();
}
