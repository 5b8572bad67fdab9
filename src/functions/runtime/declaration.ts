import type { Arguments, Param } from './params.ts';
import type { Operand } from './value.ts';

/**
 * What it takes to call one function. A built-in has its help and its example in a doc comment above it, of the form
 * `NAME: One line. @example formula → shown text`, from which `npm run docs:functions` writes help.ts and the reference.
 */
export interface Declaration<P extends readonly Param[] = readonly Param[]> {
  /** In upper case it is found under any spelling; any other name is a word of the math language, found only as spelled. */
  readonly name: string;
  /** Further names for the same function. */
  readonly aliases?: readonly string[];
  /** The line that a host gave for its own function. */
  readonly help?: string;
  readonly params: P;
  /**
   * How it differs when it is lifted over arrays: it gives an array of `references`; it is `random`, so equal elements
   * do not give equal results; or it is `numeric`, and whether it fails never depends on which number its first argument is.
   */
  readonly lifted?: 'references' | 'random' | 'numeric';
  /** Gets converted arguments. To give an error, call `fail`. A Grid becomes an array; a Range stays a reference. */
  run(...args: Arguments<P>): Operand;
}

/** Ties the types of the body's arguments to the parameters. */
export function define<const P extends readonly Param[]>(declaration: Declaration<P>): Declaration {
  return declaration as unknown as Declaration;
}

/** The parameters that arguments fill, with a repeating group written out once. */
export function visibleParams({ params }: Declaration): Param[] {
  return params.flatMap((param) => (param.takes === 'context' ? [] : (param.repeats?.params ?? [param])));
}

/** `ROUND(value, [digits])` */
export function signature({ name, params }: Declaration): string {
  const shown = params.filter((param) => param.takes !== 'context').map(printParam);
  return `${name}(${shown.join(', ')})`;
}

function printParam({ name, fallback, repeats }: Param): string {
  const written = repeats ? `${repeats.params.map((param) => param.name).join(', ')}, …` : name;
  return fallback || repeats?.least === 0 ? `[${written}]` : written;
}

/** The parameter of each of `count` arguments, or undefined if the function does not take that many. */
export function matchParams({ params }: Declaration, count: number): Param[] | undefined {
  const matched: Param[] = [];
  for (const param of params) {
    const left = count - matched.length;
    if (param.repeats) {
      const { params: group, least } = param.repeats;
      if (left % group.length !== 0 || left < least * group.length) return undefined;
      for (let i = 0; i < left; i++) matched.push(group[i % group.length]);
    } else if (param.takes === 'context') continue;
    else if (left > 0) matched.push(param);
    else if (!param.fallback) return undefined;
  }
  return matched.length === count ? matched : undefined;
}
