import { defaultLimits, type Limits } from '../budget.ts';
import { type Grammar, level, Precedence } from '../grammar.ts';
import { ParseError } from '../parse-error.ts';
import { parameterName, parse } from '../parse.ts';
import type { Node, NodeOf } from '../tree.ts';
import { RANGE_OPERATOR } from './join-ranges.ts';
import { ASSIGN, INTERSECT, PERCENT, tokenizeFormula, UNION } from './tokenize-formula.ts';
import { PREFIX_WORDS, type Vocabulary } from './vocabulary.ts';
import { TO } from './mark-units.ts';

const grammar: Grammar = {
  infix: new Map([
    ...level('or', Precedence.or),
    ...level('and', Precedence.and),
    ...level('= <> == != < <= > >= in', Precedence.comparison),
    ...level('&', Precedence.join),
    // Any level between that of a sum and the next takes the whole sum before it, and nothing after it but the unit.
    ...level(TO, Precedence.sum + 0.5),
    ...level('+ - ||', Precedence.sum),
    ...level('* / %', Precedence.product),
    ...level('^', Precedence.power, true),
    ...level(UNION, Precedence.postfix),
    ...level(INTERSECT, Precedence.intersection),
    ...level(RANGE_OPERATOR, Precedence.range),
  ]),
  prefix: new Map<string, number>([
    ...['-', '+', ...PREFIX_WORDS].map((operator) => [operator, Precedence.prefix] as const),
    ['@', Precedence.intersection],
  ]),
  postfix: new Set(['!', '#', PERCENT]),
  assignment: ASSIGN,
  omittedArguments: true,
  specialForm,
};

/** The tree of a formula (without its leading `=`), or a ParseError. */
export function parseFormula(
  source: string,
  words: Vocabulary,
  limits: Readonly<Limits> = defaultLimits,
): Node {
  try {
    return parse(source, (text) => tokenizeFormula(text, words), grammar, limits);
  } catch (error) {
    throw error instanceof ParseError ? withHint(error, source) : error;
  }
}

/** Habits from other locales and programs: what stands before the fault, what stands at it, and the advice. */
const HINTS: readonly (readonly [before: RegExp, at: RegExp, hint: string])[] = [
  [/[^\s(=*/+-]\s*$/, /^;/, 'Separate arguments with commas'],
  [/\d$/, /^,\d/, 'Write numbers with a decimal point and no separators'],
  [/$/, /^[“”„‘’]/, 'Put text in straight quotes'],
  [/\p{Ll} $/u, /^\p{L}/u, 'A name with spaces needs `backticks`'],
];

function withHint(error: ParseError, source: string): ParseError {
  const { start } = error.span;
  const [before, at] = [source.slice(Math.max(start - 8, 0), start), source.slice(start)];
  const hint = HINTS.find(([left, right]) => left.test(before) && right.test(at))?.[2];
  return hint && !/\bunit\b/.test(error.message)
    ? new ParseError(`${error.message}. ${hint}`, error.span)
    : error;
}

/** `LET` and `LAMBDA` are the spreadsheet's spellings of `x = ...;` and `x -> ...`. */
function specialForm(call: NodeOf<'call'>): Node {
  const name = call.callee.kind === 'name' && !call.callee.quoted ? call.callee.name.toUpperCase() : '';
  if (name === 'LET') return letSequence(call);
  return name === 'LAMBDA' ? lambda(call) : call;
}

function letSequence({ args, start, end }: NodeOf<'call'>): Node {
  if (args.length < 3 || args.length % 2 === 0) {
    throw new ParseError('LET takes pairs of a name and a value, then a result', { start, end });
  }
  const statements: Node[] = [];
  for (let i = 0; i < args.length - 1; i += 2) {
    const value = args[i + 1];
    statements.push({
      kind: 'assign',
      name: parameterName(args[i]),
      value,
      start: args[i].start,
      end: value.end,
    });
  }
  return { kind: 'sequence', statements: [...statements, args.at(-1)!], start, end };
}

function lambda({ args, start, end }: NodeOf<'call'>): Node {
  if (args.length === 0) throw new ParseError('LAMBDA takes parameter names, then a result', { start, end });
  const declared = args.slice(0, -1);
  const isOptional = (param: Node): param is NodeOf<'array'> =>
    param.kind === 'array' && param.items.length === 1;
  const params = declared.map((param) => parameterName(isOptional(param) ? param.items[0] : param));
  const required = declared.findLastIndex((param) => !isOptional(param)) + 1;
  return { kind: 'lambda', params, required, body: args.at(-1)!, start, end };
}
