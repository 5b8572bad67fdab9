import type { Declaration } from '../../functions/runtime/declaration.ts';
import type { Value } from '../../functions/runtime/value.ts';
import type { Limits } from '../../language/budget.ts';
import type { Vocabulary } from '../../language/cell/vocabulary.ts';
import type { Directory } from '../cells/directory.ts';
import type { Evaluation } from './evaluation.ts';

/** What formulas are parsed and compiled against. */
export interface Environment {
  readonly limits: Readonly<Limits>;
  readonly directory: Directory;
  readonly vocabulary: Vocabulary;
  readonly evaluation: Evaluation;
  readonly functions: {
    find(name: string): Declaration | undefined;
    /** Those that are not built in. */
    list(): readonly { name: string }[];
  };
  /** Converts from and to JavaScript's values, on which the typed language works. */
  readonly host: { adopt(given: unknown): Value; expose(value: Value): unknown };
  /** The name that an unknown one may be a slip for. */
  suggest(unknown: string): string | undefined;
}
