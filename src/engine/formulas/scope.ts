import type { Node } from '../../language/tree.ts';
import type { Evaluation } from './evaluation.ts';
import type { Compiled } from './producer.ts';
import type { Linker } from './linker.ts';

/** What the compiler knows about a node's surroundings. */
export interface Scope {
  readonly linker: Linker;
  readonly evaluation: Evaluation;
  /** The locals in reach, innermost last. A local's position here is its slot in the frame. */
  readonly locals: string[];
  /** Whether the node's user wants an address or a name as a reference, and not as its value. */
  readonly wantsCells: boolean;
  /** Compiles a node whose value is wanted. */
  value(node: Node): Compiled;
  /** Compiles a node that is to stay a reference if it is one. */
  cells(node: Node): Compiled;
  /** Compiles a node whose result is handed on to this node's user. */
  passed(node: Node): Compiled;
}
