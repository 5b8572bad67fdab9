import { caught } from '../../functions/runtime/cell-error.ts';
import type { Context } from '../../functions/runtime/context.ts';
import type { Declaration } from '../../functions/runtime/declaration.ts';
import { type Argument, checkResult } from '../../functions/runtime/runner.ts';
import type { Operand } from '../../functions/runtime/value.ts';
import type { Closure } from '../../language/compile.ts';
import type { Compiled, Frame } from './producer.ts';

/**
 * A fast path for functions of one or two single values, such as ROUND. Given plain numbers there is nothing to lift
 * and no error to pass on, so the runner's lists need not be built. Anything else goes to `general`.
 */
export function numericCall(
  declaration: Declaration,
  readers: readonly Closure<Frame, Argument>[],
  context: Context,
  general: (args: Argument[]) => Operand,
): Compiled | undefined {
  const { params, run } = declaration;
  const isPlain = params.every(
    (param) => param.takes === 'element' && param.type !== 'text' && !param.repeats,
  );
  if (!isPlain || params.length > 2 || readers.length === 0) return undefined;
  const [readFirst, readSecond] = readers;
  const [first, second] = params;
  const isPair = readers.length === 2;
  const fallback = params.at(1)?.fallback?.value;
  return (frame) => {
    const a = readFirst(frame);
    const b = isPair ? readSecond(frame) : 0;
    if (typeof a !== 'number' || typeof b !== 'number') return general(isPair ? [a, b] : [a]);
    try {
      return checkResult(
        run(first.convert(a, context), isPair ? second.convert(b, context) : fallback),
        context,
      );
    } catch (thrown) {
      return caught(thrown);
    }
  };
}
