import { defaultLimits } from '../../language/budget.ts';
import { joinRanges, RANGE_OPERATOR } from '../../language/cell/join-ranges.ts';
import { scanFormula } from '../../language/cell/scan-formula.ts';
import { INTERSECT, PERCENT, UNION } from '../../language/cell/tokenize-formula.ts';
import type { Vocabulary } from '../../language/cell/vocabulary.ts';
import { type Grammar, level, Precedence } from '../../language/grammar.ts';
import { parse } from '../../language/parse.ts';
import { isSymbol, type Token, token } from '../../language/token.ts';
import { tokenize } from '../../language/tokenize.ts';
import type { Node, NodeOf } from '../../language/tree.ts';

/** Unlike ours, Excel's `^` groups from the left, and a sign binds more tightly than it. */
export const excelGrammar: Grammar = {
  infix: new Map([
    ...level('= <> < <= > >=', Precedence.comparison),
    ...level('&', Precedence.join),
    ...level('+ -', Precedence.sum),
    ...level('* /', Precedence.product),
    ...level('^', Precedence.power),
    ...level(UNION, Precedence.postfix),
    ...level(INTERSECT, Precedence.intersection),
    ...level(RANGE_OPERATOR, Precedence.range),
  ]),
  prefix: new Map([
    ['-', Precedence.postfix],
    ['+', Precedence.postfix],
    ['@', Precedence.postfix],
  ]),
  postfix: new Set([PERCENT, '#']),
  assignment: '',
  omittedArguments: true,
};

/** In Excel any word may be a name or a table, and any word before a `(` is a function. */
export const ANY_WORD: Vocabulary = { isName: () => true, isFunction: () => true, isTable: () => true };

/** The tree that Excel makes of a respelled formula, or a ParseError. */
export function parseExcel(source: string): Node {
  return parse(source, tokenizeExcel, excelGrammar, defaultLimits);
}

function tokenizeExcel(source: string): Token[] {
  const scanned = tokenize(source, (text, start) => scanFormula(text, start, ANY_WORD));
  const tokens: Token[] = [];
  /** For each open bracket, whether it only groups: commas in it then join references. */
  const isGroup: boolean[] = [];
  for (const current of source.includes(':')
    ? joinRanges(source, scanned, ({ kind }) => kind === 'name')
    : scanned) {
    const before = tokens.at(-1);
    const followsOperand = before !== undefined && (before.kind !== 'symbol' || before.text === ')');
    const intersects = followsOperand && before.end < current.start && startsReference(current);
    if (intersects) tokens.push(token('symbol', INTERSECT, before.end, current.start));
    if (current.kind === 'symbol') {
      if ('([{'.includes(current.text)) isGroup.push(current.text === '(' && (intersects || !followsOperand));
      else if (')]}'.includes(current.text)) isGroup.pop();
      else if (current.text === '%') current.text = PERCENT;
      else if (current.text === ',' && isGroup.at(-1) !== false) current.text = UNION;
    }
    tokens.push(current);
  }
  return tokens;
}

function startsReference(candidate: Token): boolean {
  return ['reference', 'name', 'quoted-name', 'error'].includes(candidate.kind) || isSymbol(candidate, '(');
}

/** The name of the built-in function that a call may go to; empty if it calls something else. */
export function calledName({ callee }: NodeOf<'call'>): string {
  return callee.kind === 'name' && !callee.quoted ? callee.name : '';
}

/** Whether a node joins references, with `:`, a space or a comma. */
export function joinsReferences(node: Node): boolean {
  return node.kind === 'infix' && [RANGE_OPERATOR, INTERSECT, UNION].includes(node.operators[0]);
}

export function isUnion(node: Node): boolean {
  return node.kind === 'infix' && node.operators[0] === UNION;
}
