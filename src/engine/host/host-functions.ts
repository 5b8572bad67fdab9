import { findFunction } from '../../functions/library.ts';
import { CellError } from '../../functions/runtime/cell-error.ts';
import { type Declaration, define } from '../../functions/runtime/declaration.ts';
import { optional, rest, whole } from '../../functions/runtime/params.ts';
import { isList, type Value } from '../../functions/runtime/value.ts';
import { parseAddress } from '../../language/cell/reference.ts';
import { Concern } from '../formulas/evaluation.ts';
import type { Caller } from './caller.ts';
import type { HostValues } from './host-values.ts';

/** What a host function gets as `this`. */
export interface CallContext {
  /** Aborted when the answer to its promise is no longer wanted. */
  readonly signal: AbortSignal;
}

// oxlint-disable-next-line typescript/no-explicit-any -- only the host knows what its formulas pass
export type HostFunction = (this: CallContext, ...args: any[]) => unknown;

export interface FunctionOptions {
  /** Calls it again on each `recalculate()`. */
  volatile?: boolean;
  /** A line for completion and signature help. */
  help?: string;
  /** The parameters' names, for signature help. */
  params?: readonly string[];
}

export interface HostDefinition {
  readonly name: string;
  readonly fn: HostFunction;
  readonly options: FunctionOptions;
}

const FUNCTION_NAME = /^(?:[\p{L}_][\p{L}\p{M}\p{N}_]*|[A-Za-z_]\w*(?:\.\w+){1,16})$/u;

/** The functions that formulas can call. The host's win, so that a new built-in never changes an existing program. */
export class HostFunctions {
  private readonly evaluation: Caller;
  private readonly host: HostValues;
  private readonly onDefine: (key: string) => void;
  private readonly byName = new Map<string, HostDefinition & { declaration: Declaration }>();

  /** `onDefine` is told the name of each function that is defined, in upper case. */
  constructor(evaluation: Caller, host: HostValues, onDefine: (key: string) => void) {
    this.evaluation = evaluation;
    this.host = host;
    this.onDefine = onDefine;
  }

  find(name: string): Declaration | undefined {
    return (
      (this.byName.size > 0 ? this.byName.get(name.toUpperCase())?.declaration : undefined) ??
      findFunction(name)
    );
  }

  list(): HostDefinition[] {
    return [...this.byName.values()];
  }

  /** For signature help: the host's functions with the parameters that it named. */
  described(): Declaration[] {
    return [...this.byName.values()].map(({ declaration, options }) => ({
      ...declaration,
      params: options.params?.map(whole) ?? declaration.params,
    }));
  }

  define(definition: HostDefinition): void {
    const { name, fn, options } = definition;
    if (
      typeof name !== 'string' ||
      !FUNCTION_NAME.test(name) ||
      parseAddress(name) ||
      /^(?:let|lambda)$/i.test(name)
    ) {
      throw new TypeError(
        `"${name}" cannot name a function. Use letters, digits, _ and dots, and no address, LET or LAMBDA.`,
      );
    }
    if (typeof fn !== 'function') throw new TypeError(`defineFunction("${name}") needs a function.`);
    const declaration = define({
      name,
      help: options.help ?? '',
      params: [rest(optional(whole('value'), null), 0)],
      run: (args) => this.call(definition, args),
    });
    const key = name.toUpperCase();
    this.byName.set(key, { ...definition, declaration });
    this.onDefine(key);
  }

  private call({ fn, options }: HostDefinition, args: Value[]): Value {
    const { evaluation, host } = this;
    // Host code must not see arguments that are made from stale cells or are still to come.
    if (evaluation.isVoid) return null;
    const awaited = findBusy(args);
    if (awaited) return awaited;
    if (options.volatile) evaluation.concern(Concern.volatile);
    return evaluation.call(fn, args, (call) => {
      const context: CallContext = {
        get signal() {
          return call.signal;
        },
      };
      call.isVolatile = options.volatile ?? false;
      call.owner.live.start(call, () => fn.apply(context, args.map(host.expose)), host.adopt);
    });
  }
}

export function findBusy(value: Value): CellError | undefined {
  if (!isList(value)) return value instanceof CellError && value.code === '#BUSY!' ? value : undefined;
  for (const item of value) {
    const busy = typeof item === 'object' && findBusy(item);
    if (busy) return busy;
  }
  return undefined;
}
