import { isSymbol, type Token, token } from '../token.ts';
import { POWER, readUnit, termOf, WORD } from '../units/unit.ts';
import { INFIX_WORDS } from './vocabulary.ts';
import { children, type Node } from '../tree.ts';

/** The operator of the postfix node of `6 m`. */
export const UNIT = 'unit';
/** The symbol, and the operator of the postfix node, of `x to mm`. */
export const TO = 'to';

const FIRST = new RegExp(`(?:1/)?(${WORD})${POWER}`, 'uy');
const FURTHER = new RegExp(
  `[*·⋅/](?:(${WORD})${POWER}|\\((${WORD})${POWER}(?:[*·⋅]${WORD}${POWER})*\\))`,
  'uy',
);
const CONSTANT = /^(?:PI|E|TRUE|FALSE)$/i;

/**
 * Makes one token of the unit after a number or after `to`. All such text was unreadable before there were units, except
 * where `in` can be the operator: `6 in - x` keeps that meaning unless the formula has another unit.
 */
export function markUnits(source: string, tokens: Token[], isKnown: (word: Token) => boolean): Token[] {
  /** For the first token of each unit, the index of its last. */
  let units: Map<number, number> | undefined;
  let isSure = false;
  for (let i = 1; i < tokens.length - 1; i++) {
    const isTarget = isConversion(tokens, i - 1, isKnown);
    if (!isTarget && tokens[i - 1].kind !== 'number') continue;
    if (tokens[i].kind === 'symbol' || isConversion(tokens, i, isKnown)) continue;
    const last = lastOfUnit(source, tokens, i, isKnown);
    if (last < 0) continue;
    const after = tokens[last + 1];
    const mayBeOperator = !isTarget && last === i && INFIX_WORDS.has(tokens[i].text);
    if (mayBeOperator && (tokens[i].text !== 'in' || startsValue(tokens, i + 1, isKnown))) continue;
    isSure ||= !mayBeOperator || !(isSymbol(after, '+') || isSymbol(after, '-'));
    if (isTarget) tokens[i - 1].kind = 'symbol';
    (units ??= new Map()).set(i, last);
    i = last + 1;
  }
  if (!units || !isSure) return tokens;
  const marked: Token[] = [];
  for (let i = 0; i < tokens.length; i++) {
    const last = units.get(i);
    marked.push(last === undefined ? tokens[i] : unitToken(source, tokens.slice(i, last + 1), isKnown));
    i = last ?? i;
  }
  return marked;
}

function unitToken(source: string, parts: readonly Token[], isKnown: (word: Token) => boolean): Token {
  const [{ start }, { end }] = [parts[0], parts.at(-1)!];
  const text = source.slice(start, end);
  const unit = readUnit(text);
  const made = (value: UnitValue): Token => token('unit', text, start, end, value);
  if (typeof unit === 'string') {
    const isName = parts.length === 1 && isKnown(parts[0]);
    return made({
      fault: isName ? `Unknown unit \`${text}\`. To multiply, put \`*\` before it` : unit.replace(/\.$/, ''),
    });
  }
  // Few mean litres by the `L` of `2 kN/m*L`, where that is a name. Most do mean metres by the `m` of `5 kN*m`.
  const doubt = parts.find(
    (word, i) =>
      isSymbol(parts[i - 1], '*') && /^[^ms]$/.test(word.text) && !text.includes('(') && isKnown(word),
  )?.text;
  if (!doubt) return made({ name: unit.name });
  return made({
    fault: `\`${doubt}\` is a name and a unit. Write \` * ${doubt}\`, with spaces, for the name, or \`·${doubt}\` for the unit`,
  });
}

export function hasUnit(node: Node): boolean {
  return 'unit' in node || children(node).some(hasUnit);
}

/** What a token of the kind `unit` has as its value. */
export type UnitValue = { name: string } | { fault: string };

function isConversion(tokens: readonly Token[], at: number, isKnown: (word: Token) => boolean): boolean {
  const word = tokens[at];
  if (word.text !== TO || word.kind !== 'name' || at === 0) return false;
  const [before, after] = [tokens[at - 1], tokens[at + 1]];
  const isAfterValue =
    before.kind === 'symbol'
      ? ')]}!#%'.includes(before.text)
      : before.kind !== 'name' || !INFIX_WORDS.has(before.text) || tokens[at - 2]?.kind === 'number';
  // `rows to columns` intersects three names, and `sqrt to in xs` reads one.
  const readsName =
    isKnown(word) && (INFIX_WORDS.has(after.text) ? startsValue(tokens, at + 2, isKnown) : isKnown(after));
  return isAfterValue && !readsName && ['name', 'number', 'invalid'].includes(after.kind);
}

function startsValue(tokens: readonly Token[], at: number, isKnown: (word: Token) => boolean): boolean {
  const { kind, text } = tokens[at];
  if (kind === 'symbol') return '([{@'.includes(text);
  return kind !== 'end' && !(kind === 'name' && INFIX_WORDS.has(text)) && !isConversion(tokens, at, isKnown);
}

/** The index of the last token of the unit that starts at `first`, or -1. In `6 m/t`, `t` is a unit; in `6 m/n`, a name. */
function lastOfUnit(
  source: string,
  tokens: readonly Token[],
  first: number,
  isKnown: (word: Token) => boolean,
): number {
  let last = -1;
  for (let next = first, pattern = FIRST; ; pattern = FURTHER) {
    pattern.lastIndex = last < 0 ? tokens[first].start : tokens[last].end;
    const match = pattern.exec(source);
    if (!match) return last;
    const word = tokens[last < 0 ? next : next + (match[2] ? 2 : 1)];
    const isOperand = word.kind === 'reference' || (last >= 0 && (isKnown(word) || CONSTANT.test(word.text)));
    if (isOperand && (word.kind === 'reference' || !termOf(word.text))) return last;
    while (tokens[next].end < pattern.lastIndex) next++;
    if (tokens[next].end > pattern.lastIndex || (isSymbol(tokens[next + 1], '(') && word.text !== 'in'))
      return last;
    last = next++;
  }
}
