import { caught } from '../../functions/runtime/cell-error.ts';
import type { Context } from '../../functions/runtime/context.ts';
import type { Declaration } from '../../functions/runtime/declaration.ts';
import { type Argument, checkResult, convert, isLifted } from '../../functions/runtime/runner.ts';
import type { Operand } from '../../functions/runtime/value.ts';
import type { Closure } from '../../language/compile.ts';
import type { Compiled, Frame } from './producer.ts';
import { needsRule } from '../../functions/runtime/unit-rules.ts';

/**
 * A fast path for functions with no repeating parameter. Where each argument goes, and what fills the other places, is
 * worked out once, and one list serves every call. Arguments to lift over go to `general`.
 */
export function plainCall(
  { name, params, run }: Declaration,
  readers: readonly Closure<Frame, Argument>[],
  context: Context,
  general: (args: Argument[]) => Operand,
): Compiled | undefined {
  const first = params[0]?.takes === 'context' ? 1 : 0;
  if (params.some((param, i) => param.repeats || (param.takes === 'context' && i >= first))) return undefined;
  const blank = params.map((param, i): unknown => (i < first ? context : param.fallback?.value));
  const end = first + readers.length;
  const call = (given: unknown[], frame: Frame): Operand => {
    let isPlain = true;
    for (let i = first; i < end; i++) {
      const argument = (given[i] = readers[i - first](frame));
      if (
        typeof argument === 'object' &&
        (isLifted(params[i], argument) || needsRule(name, params[i], argument))
      )
        isPlain = false;
    }
    if (!isPlain) return general(given.slice(first, end) as Argument[]);
    context.budget.spend(1);
    try {
      for (let i = first; i < end; i++) given[i] = convert(params[i], given[i] as Argument, context);
      return checkResult(run(...given), context);
    } catch (thrown) {
      return caught(thrown);
    }
  };
  /** Taken while it is in use, since a recursive function comes here again. */
  let spare: unknown[] | undefined;
  return (frame) => {
    const given = spare ?? blank.slice();
    spare = undefined;
    const result = call(given, frame);
    for (let i = first; i < end; i++) given[i] = undefined;
    spare = given;
    return result;
  };
}
