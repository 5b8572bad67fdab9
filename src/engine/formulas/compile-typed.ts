import { CellError } from '../../functions/runtime/cell-error.ts';
import { toValue } from '../../functions/runtime/grid.ts';
import { Lambda } from '../../functions/runtime/value.ts';
import type { Variable } from '../../language/cell/cell-expression.ts';
import { offsetReference, parseAddress, printAddress } from '../../language/cell/reference.ts';
import { functionNamed } from './compile-call.ts';
import type { Compiled, Frame } from './producer.ts';
import type { Linker } from './linker.ts';
import type { Scope } from './scope.ts';
import { isCalled, type Source } from './source.ts';

/** The typed language works on JavaScript's values, so it meets the workbook at the same border as the host. */
export function compileTyped(source: Extract<Source, { typed: unknown }>, scope: Scope): Compiled {
  const { budget } = scope.evaluation;
  const { environment, home, template } = scope.linker;
  const { host } = environment;
  const { typed, occurrences } = source;
  const readers = new Map(
    typed.variables.map(({ name }, i) => [name, readerOf(occurrences[i], source, scope)]),
  );
  return (running) => {
    // A subroutine may read cells long after this evaluation.
    const frame = { ...running };
    const read = (name: string): unknown => {
      const value = toValue(readers.get(name)!(frame), budget);
      if (value instanceof CellError) throw value;
      return host.expose(value);
    };
    try {
      return host.adopt(typed.run(read, budget));
    } catch (thrown) {
      if (thrown instanceof Error) thrown.message = readdress(thrown.message, { home, template }, frame);
      throw thrown;
    }
  };
}

/** A word that is called, and is no cell, is one of the workbook's functions. */
function readerOf(variable: Variable, source: Source, scope: Scope): Compiled {
  const named = variable.kind === 'name' && isCalled(source, variable) && functionNamed(variable, scope);
  const fn = named && new Lambda(Infinity, named.call);
  return fn ? () => fn : scope.value(variable);
}

/** A message names addresses as they read where the formula was first written. Its copies need their own. */
function readdress(
  message: string,
  { home, template }: Pick<Linker, 'home' | 'template'>,
  { row, column }: Frame,
): string {
  if (template.references.length === 0) return message;
  return message.replace(/(?<=`)[A-Z]+\d+(?=`)/g, (word) => {
    const address = parseAddress(word);
    return address ? printAddress(offsetReference(address, row - home.row, column - home.column)) : word;
  });
}
