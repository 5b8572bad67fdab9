import { CellError } from '../../functions/runtime/cell-error.ts';
import { Lambda } from '../../functions/runtime/value.ts';
import type { NodeOf } from '../../language/tree.ts';
import type { Compiled } from './producer.ts';
import type { Scope } from './scope.ts';

/** A function value keeps the position and the locals of the formula that made it. */
export function compileLambda(node: NodeOf<'lambda'>, { locals, cells, evaluation }: Scope): Compiled {
  const { name, params, required = params.length } = node;
  const ownSlot = name === undefined ? -1 : locals.push(name) - 1;
  const firstSlot = locals.length;
  for (const param of params) locals.push(param);
  const body = cells(node.body);
  locals.length = firstSlot;
  const { budget } = evaluation;

  return (frame) => {
    const { row, column, inputs, numbers } = frame;
    const captured = frame.locals.slice(0, firstSlot);
    const lambda = new Lambda(params.length, (args) => {
      if (args.length < required || args.length > params.length) {
        return new CellError(
          '#VALUE!',
          `${name ?? 'The function'} takes (${params.join(', ')}), but got ${args.length}.`,
        );
      }
      const own = captured.slice();
      for (let i = 0; i < params.length; i++) own[firstSlot + i] = args[i];
      budget.spend(1);
      budget.enter();
      try {
        return body({ row, column, locals: own, inputs, numbers });
      } finally {
        budget.leave();
      }
    });
    if (ownSlot >= 0) frame.locals[ownSlot] = captured[ownSlot] = lambda;
    return lambda;
  };
}
