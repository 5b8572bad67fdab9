import { children, type Node, type NodeOf } from '../../language/tree.ts';

const ZERO = 48;
const POINT = 46;

/** The numbers in a formula that could be other numbers without changing how it is read. */
export function freeNumbers(text: string, tree: Node): NodeOf<'literal'>[] {
  const found: NodeOf<'literal'>[] = [];
  const visit = (node: Node): void => {
    if (node.kind !== 'literal') return children(node).forEach(visit);
    const [start, end] = [node.start, node.end];
    // Beside a colon, a whole number may be half of a range of rows.
    if (text[start - 1] !== ':' && text[end] !== ':' && numberAt(text, start, end) === node.value)
      found.push(node);
  };
  visit(tree);
  return found.sort((a, b) => a.start - b.start);
}

/** The number that prints as exactly this part of the text, or NaN. It must be plain digits, 15 at most. */
export function numberAt(text: string, start: number, end: number): number {
  let digits = 0;
  let scale = 0;
  for (let at = start; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code === POINT && scale === 0 && at > start) scale = 1;
    else if (!isDigit(code)) return NaN;
    else {
      digits = digits * 10 + code - ZERO;
      scale *= 10;
    }
  }
  const hasSpareZero =
    (text.charCodeAt(start) === ZERO && end > start + 1 && text.charCodeAt(start + 1) !== POINT) ||
    (scale > 0 && digits % 10 === 0);
  // Both are exact, so their quotient is the number that the text spells.
  const number = digits / (scale || 1);
  const isPlain = end > start && end - start <= 15 && scale !== 1 && (number >= 1e-6 || scale === 0);
  return isPlain && !hasSpareZero ? number : NaN;
}

/** Where the digits and points from `start` on end. */
export function digitsEnd(text: string, start: number): number {
  let at = start;
  while (at < text.length && (isDigit(text.charCodeAt(at)) || text.charCodeAt(at) === POINT)) at++;
  return at;
}

export function isDigit(code: number): boolean {
  return code >= ZERO && code <= ZERO + 9;
}
