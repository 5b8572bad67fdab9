import { type Amount, amountOf, bare, isAmount, unitIn } from '../../functions/runtime/quantity-operators.ts';
import { conversionOf, scaling } from '../../language/units/conversion.ts';
import type { Node } from '../../language/tree.ts';
import type { Unit } from '../../language/units/unit.ts';
import { infixNode, literalNode } from './excel-nodes.ts';
import { Untranslatable } from './scope.ts';

/** A part of a formula that works on plain numbers, and what its number 1 stands for. */
export interface Scaled {
  readonly node: Node;
  readonly scale: Amount;
}

export const plainly = (node: Node): Scaled => ({ node, scale: 1 });
export const measured = (node: Node, unit: Unit | undefined): Scaled => ({ node, scale: amountOf(1, unit) });

export function noEqual(): never {
  throw new Untranslatable('Excel has no equal for what it does with units');
}

/** Adds to a chain of operators of the same level, which keeps brackets out of the file. */
export function joined(left: Node, operator: string, right: Node): Node {
  const level = '*/'.includes(operator) ? '*/' : '+-'.includes(operator) ? '+-' : '';
  return left.kind === 'infix' && level && left.operators.every((each) => level.includes(each))
    ? { ...left, operators: [...left.operators, operator], operands: [...left.operands, right] }
    : infixNode(operator, [left, right]);
}

/** How many of `unit` one of this scale is. With no unit, an angle counts in radians. */
export function ratioOf(scale: Amount, unit: Unit | undefined): number {
  const own = unitIn(scale);
  if (!own || !unit)
    return (own ?? unit)?.dimension ? noEqual() : (bare(scale) * (own?.size ?? 1)) / (unit?.size ?? 1);
  const { times, over } = conversionOf(own, unit) ?? noEqual();
  return (bare(scale) * times) / over;
}

/** The node with the factor, and for a temperature the offsets, that give it in `unit`. */
export function inUnit({ node, scale }: Scaled, unit: Unit | undefined): Node {
  const own = unitIn(scale);
  if (!own && unit) {
    // This is a blank, a zero or a text, unless the formula is in error.
    const isOther = node.kind === 'literal' && isAmount(node.value) && node.value !== 0;
    return isOther ? noEqual() : node;
  }
  return converting(node, scale, unit);
}

export function converting(node: Node, scale: Amount, unit: Unit | undefined): Node {
  const own = unitIn(scale);
  const { times, over } = scaling(ratioOf(scale, unit));
  const { before = 0, after = 0 } = (own && unit && conversionOf(own, unit)) ?? {};
  let result = before ? joined(node, '-', literalNode(before / bare(scale))) : node;
  if (times !== 1) result = joined(result, '*', literalNode(times));
  if (over !== 1) result = joined(result, '/', literalNode(over));
  return after ? joined(result, '+', literalNode(after)) : result;
}

/** All in the unit of the first that has one. */
export function together(
  parts: readonly Scaled[],
  unit = parts.map(({ scale }) => unitIn(scale)).find(Boolean),
): Scaled[] {
  return parts.map((part) => measured(inUnit(part, unit), unit));
}
