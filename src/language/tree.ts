import type { Reference } from './cell/reference.ts';
import type { Selector } from './cell/table-reference.ts';

/** Offsets into the source text; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

interface Fields {
  literal: { value: unknown };
  /**
   * `quoted` marks a name in backticks, which is never read as an address or a built-in word. With a
   * `selector` it is a structured reference, and the name is its table's.
   */
  name: { name: string; quoted?: boolean; selector?: Selector };
  reference: { reference: Reference };
  /** An error written out, such as `#N/A`. */
  error: { code: string };
  /** The gap in `f(1, , 3)`, or an empty statement. */
  omitted: object;
  prefix: { operator: string; operand: Node };
  /** `6 m` has the operator `unit` and `x to m` the operator `to`, each with the unit's name. */
  postfix: { operator: string; operand: Node; unit?: string };
  /**
   * Operators of one precedence, applied from the left: `operators[i]` stands after `operands[i]`. The flat
   * form keeps a sum of 10,000 terms one level deep, so no pass over the tree runs out of stack.
   */
  infix: { operators: string[]; operands: Node[] };
  conditional: { test: Node; consequent: Node; alternate: Node };
  call: { callee: Node; args: Node[] };
  member: { object: Node; property: string };
  index: { object: Node; index: Node };
  /** With `keys`, one for each item, it is a record. */
  array: { items: Node[]; keys?: string[] };
  assign: { name: string; value: Node };
  /**
   * With a `name` it is a definition, `f(x) = ...`, which also assigns the function to that name.
   * `required` counts the parameters that a call must fill, where that is not all of them.
   */
  lambda: { name?: string; params: string[]; required?: number; body: Node };
  sequence: { statements: Node[] };
}

export type Kind = keyof Fields;
export type NodeOf<K extends Kind> = { [P in K]: Span & { readonly kind: P } & Readonly<Fields[P]> }[K];
export type Node = NodeOf<Kind>;

/** The nodes directly below this one, in source order. */
export function children(node: Node): readonly Node[] {
  switch (node.kind) {
    case 'prefix':
    case 'postfix':
      return [node.operand];
    case 'infix':
      return node.operands;
    case 'conditional':
      return [node.test, node.consequent, node.alternate];
    case 'call':
      return [node.callee, ...node.args];
    case 'member':
      return [node.object];
    case 'index':
      return [node.object, node.index];
    case 'array':
      return node.items;
    case 'assign':
      return [node.value];
    case 'lambda':
      return [node.body];
    case 'sequence':
      return node.statements;
    default:
      return [];
  }
}
