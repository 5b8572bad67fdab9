import type { Limits } from '../budget.ts';
import type { Callable } from '../math/value.ts';
import { checked, type Kinds, UNKNOWN } from './kinds.ts';
import { constants, functions } from './library/index.ts';
import type { Vocabulary } from './scope.ts';
import { type LibraryFunction, requiredCount } from './signature.ts';
import { Type } from './type.ts';

export interface CustomFunction {
  /** Gets arguments that have passed their types, with `undefined` for void. */
  func: Callable;
  /** The type of the result; unknown by default. */
  type?: Type;
  /** The last one also stands for any further arguments. Without it, any arguments pass. */
  argTypes?: readonly Type[];
  /** By default, up to the last of `argTypes` that is not optional. */
  minArity?: number;
  /** By default, as many as `argTypes`. `Infinity` makes the function variadic. */
  maxArity?: number;
}

export interface ExpressionOptions {
  /** The type that the result must have. */
  type?: Type;
  /** Refuses inputs that are not in `variables`, and local variables that are declared without a type. */
  strict?: boolean;
  variables?: Readonly<Record<string, Type>>;
  // oxlint-disable-next-line typescript/no-explicit-any -- with `unknown`, an object typed by an interface is refused
  constants?: Readonly<Record<string, any>>;
  /** Called by name, or as a method of their first argument. They replace built-ins of the same name. */
  functions?: Readonly<Record<string, CustomFunction>>;
  /** Refuses to call a JavaScript function that arrives in a value instead of through `functions`. */
  registeredFunctionsOnly?: boolean;
  /** Replaces some of the default limits; `Infinity` lifts one. */
  limits?: Partial<Limits>;
}

export function vocabularyOf(options: ExpressionOptions): Vocabulary {
  const variables = extended(new Map(), options.variables, (type, name) =>
    kindsOf(type, `variables.${name}`),
  );
  return {
    functions: extended(functions, options.functions, libraryFunctionOf),
    constants: extended(constants, options.constants, (value, name) =>
      checked(value, UNKNOWN, `constants.${name}`),
    ),
    declared: (name) => variables.get(name),
  };
}

/** `option` names the place in the options, for the error. */
export function kindsOf(type: Type | undefined, option: string): Kinds {
  if (type === undefined) return UNKNOWN;
  if (type instanceof Type) return type.kinds;
  throw new TypeError(`${option} must be a Type, such as typeNumber`);
}

function extended<Given, Entry>(
  builtIn: ReadonlyMap<string, Entry>,
  given: Readonly<Record<string, Given>> | undefined,
  convert: (value: Given, name: string) => Entry,
): ReadonlyMap<string, Entry> {
  if (!given) return builtIn;
  const added = Object.entries(given).map(([name, value]) => [name, convert(value, name)] as const);
  return new Map([...builtIn, ...added]);
}

function libraryFunctionOf(custom: CustomFunction, name: string): LibraryFunction {
  const option = `functions.${name}`;
  if (typeof custom?.func !== 'function') throw new TypeError(`${option}.func must be a function`);
  const { func, argTypes } = custom;
  const params = (argTypes ?? []).map((type, i) => kindsOf(type, `${option}.argTypes[${i}]`));
  const returns = kindsOf(custom.type, `${option}.type`);
  const minArity = custom.minArity ?? Math.min(requiredCount(params), custom.maxArity ?? Infinity);
  const maxArity = custom.maxArity ?? Math.max(argTypes?.length ?? Infinity, minArity);
  if (!(minArity <= maxArity)) throw new TypeError(`${option}.minArity must not be more than its maxArity`);
  const result = `the result of \`${name}\``;
  return {
    params,
    minArity,
    maxArity,
    returns,
    body: (_, ...args) => checked(func(...args), returns, result),
  };
}
