import { type Declaration, findFunction, signature } from '../../src/functions/index.ts';
import { isSymbol } from '../../src/language/cell/index.ts';
import { hostFunctionsOf } from '../../src/workbook/internals.ts';
import type { Draft } from './draft.ts';
import { openBrackets } from './formula-tokens.ts';
import { helpOf } from './function-help.ts';
import { separatorOf } from './notation.ts';

/** A function's signature, cut around the parameter that is being typed. */
export interface SignatureHelp {
  readonly before: string;
  /** Empty if the function takes no argument at that place. */
  readonly current: string;
  readonly after: string;
  readonly help: string;
}

/** Help for the innermost known function whose arguments hold the caret. */
export function signatureHelp({ tokens, end, book, text }: Draft): SignatureHelp | undefined {
  if (text.startsWith(':=')) return undefined;
  for (const { index, closer, commas } of openBrackets(tokens, end).reverse()) {
    const callee = tokens[index - 1];
    if (closer !== ')' || callee?.kind !== 'name' || isSymbol(tokens[index - 2], '.')) continue;
    const declaration =
      hostFunctionsOf(book).find(({ name }) => name.toUpperCase() === callee.text.toUpperCase()) ??
      findFunction(callee.text);
    if (!declaration) continue;
    const typed = text.slice(callee.start, callee.end);
    const name = typed === callee.text ? declaration.name : typed.toUpperCase();
    return helpFor(declaration, name, commas, separatorOf(book));
  }
  return undefined;
}

function helpFor(declaration: Declaration, name: string, argument: number, separator: string): SignatureHelp {
  const text = signature({ ...declaration, name }).replaceAll(',', separator);
  const open = text.indexOf('(');
  const written = [...text.slice(open).matchAll(/[^\s,;()[\]…][^,;()[\]]*/g)];
  const current = written[paramIndex(declaration, argument)];
  const start = current ? open + current.index : text.length;
  const end = start + (current?.[0].length ?? 0);
  return {
    before: text.slice(0, start),
    current: text.slice(start, end),
    after: text.slice(end),
    help: helpOf(declaration),
  };
}

/** Arguments past the end go round the repeating group again. */
function paramIndex({ params }: Declaration, argument: number): number {
  const shown = params.filter((param) => param.takes !== 'context');
  const first = shown.findIndex((param) => param.repeats);
  if (first < 0 || argument < first) return argument;
  return first + ((argument - first) % shown[first].repeats!.params.length);
}
