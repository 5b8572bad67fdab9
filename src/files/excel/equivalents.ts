import { findFunction } from '../../functions/library.ts';
import { matchParams } from '../../functions/runtime/declaration.ts';
import { PERCENT } from '../../language/cell/tokenize-formula.ts';
import type { Node } from '../../language/tree.ts';
import { callNode, fillTemplate, infixNode, literalNode, NO_SPAN } from './excel-nodes.ts';
import { calledName, joinsReferences } from './parse-excel.ts';
import { isSingle, type Size, wordSet } from './result-size.ts';
import { Untranslatable } from './scope.ts';

export type SizeOf = (node: Node) => Size;

/** Excel's way to say what one of our functions says, by name and number of arguments. */
const FUNCTIONS = new Map([
  ['atan2/2', 'ATAN2(y,x)'],
  ['cbrt/1', 'SIGN(x)*ABS(x)^(1/3)'],
  ['ceil/1', 'CEILING.MATH(x)'],
  ['ceil/2', 'CEILING(x,y)'],
  ['expm1/1', '2*EXP(x/2)*SINH(x/2)'],
  ['fac/1', 'IF(x=INT(x),FACT(x),GAMMA(x+1))'],
  ['fold/3', 'REDUCE(y,z,x)'],
  ['join/2', 'TEXTJOIN(x,FALSE,y)'],
  ['log/1', 'LN(x)'],
  ['log1p/1', '2*ATANH(x/(2+x))'],
  ['log2/1', 'LOG(x,2)'],
  ['pow/2', 'x^y'],
  ['random/0', 'RAND()'],
  ['random/1', 'RAND()*IF(x=0,1,x)'],
  ['roundTo/1', 'ROUND(x,0)'],
  ['roundTo/2', 'ROUND(x,y)'],
  // Excel needs arguments that we let out.
  ['ROUND/1', 'ROUND(x,0)'],
  ['ROUNDDOWN/1', 'ROUNDDOWN(x,0)'],
  ['ROUNDUP/1', 'ROUNDUP(x,0)'],
  ['CEILING/1', 'CEILING.MATH(x)'],
  ['FLOOR/1', 'INT(x)'],
  ['COUNTUNIQUE/1', 'IFERROR(ROWS(UNIQUE(TOCOL(x,1))),0)'],
]);

/** Excel refuses a whole file in which one of these gets an array or a value in place of a range. */
const NEEDS_RANGES = wordSet(
  'AVERAGEIF AVERAGEIFS COUNTBLANK COUNTIF COUNTIFS MAXIFS MINIFS SUBTOTAL SUMIF SUMIFS RANK RANK.AVG RANK.EQ',
);
/** Once an add-in, these give #VALUE! for a range in place of a value, though they do take an array. */
const FORMER_ADD_INS = new RegExp(
  String.raw`^(?:ACCRINTM?|AMOR\w+|BESSEL.|(?:BIN|DEC|HEX|OCT)2\w+|COMPLEX|CONVERT|COUP\w+|CUM\w+|DELTA|DISC|DOLLAR..` +
    String.raw`|M?DURATION|EDATE|EFFECT|EOMONTH|ERFC?|FACTDOUBLE|GESTEP|IM\w+|INTRATE|ISEVEN|ISODD|MROUND|NOMINAL` +
    String.raw`|(?:NETWORKDAYS|WORKDAY)(?:\.INTL)?|ODD\w+|PRICE\w*|QUOTIENT|RANDBETWEEN|RECEIVED|SQRTPI|TBILL\w+` +
    String.raw`|WEEKNUM|YEARFRAC|YIELD\w*)$`,
);
const DATABASE = /^D(?:AVERAGE|COUNTA?|GET|MAX|MIN|PRODUCT|STDEVP?|SUM|VARP?)$/;
const COMPARISONS = wordSet('= <> < <= > >=');
const MAX_ARGUMENTS = 255;

/** A call of a built-in function, named as its declaration spells it. */
export function equivalentCall(name: string, args: Node[], sizeOf: SizeOf): Node {
  const template = FUNCTIONS.get(`${name}/${args.length}`) ?? byKind(name, args, sizeOf);
  if (name === 'fac' && args[0]?.kind === 'literal' && Number.isInteger(args[0].value))
    return callNode('FACT', args);
  if (template) return fillTemplate(template, args);
  if (name === 'hypot' || name === 'pyt') return callNode('SQRT', [callNode('SUMSQ', args)]);
  const upper = name.toUpperCase();
  const declaration = upper === 'COUNTUNIQUE' ? undefined : findFunction(upper);
  if (!declaration) throw new Untranslatable(`Excel has no function like ${name}`);
  const params = args.length > MAX_ARGUMENTS ? undefined : matchParams(declaration, args.length);
  if (!params) throw new Untranslatable(`Excel's ${upper} does not take ${args.length} arguments`);
  const needsRanges = NEEDS_RANGES.has(upper) || DATABASE.test(upper);
  const lacksRange = params.some(
    ({ type, takes }, i) =>
      (type === 'reference' || (takes === 'cells' && needsRanges)) && !mayBeRange(args[i]),
  );
  if (lacksRange) throw new Untranslatable(`Excel's ${upper} takes ranges only`);
  if (!FORMER_ADD_INS.test(upper)) return callNode(upper, args);
  return callNode(
    upper,
    args.map((argument, i) => (params[i].takes === 'element' ? asValues(argument, sizeOf) : argument)),
  );
}

/** For the words whose meaning depends on what they are given. */
function byKind(name: string, args: readonly Node[], sizeOf: SizeOf): string | undefined {
  if (name === 'length' && args.length === 1) return isSingle(sizeOf(args[0])) ? 'LEN(x)' : 'ROWS(x)';
  if (args.length !== 2) return undefined;
  const startsWithFunction =
    args[0].kind === 'call' ? calledName(args[0]) === 'LAMBDA' : isSingle(sizeOf(args[0]));
  if (name === 'map' && startsWithFunction) return 'MAP(y,x)';
  if (name === 'filter' && startsWithFunction) return 'FILTER(y,MAP(y,x))';
  if (name !== 'indexOf') return undefined;
  return isSingle(sizeOf(args[1])) ? 'IFERROR(FIND(x,y),0)-1' : 'IFNA(MATCH(TRUE,EXACT(x,y),0),0)-1';
}

/** A plus sign turns a range into its values. */
function asValues(node: Node, sizeOf: SizeOf): Node {
  const isOneCell = node.kind !== 'prefix' && isSingle(sizeOf(node));
  return mayBeRange(node) && !isOneCell ? fillTemplate('+x', [node]) : node;
}

function mayBeRange(node: Node): boolean {
  if (node.kind === 'call') {
    const name = calledName(node);
    return (
      !findFunction(name) ||
      /^(?:CHOOSE|DROP|IFS?|INDEX|INDIRECT|LET|OFFSET|SWITCH|TAKE|TRIMRANGE|XLOOKUP)$/.test(name)
    );
  }
  return (
    ['reference', 'name', 'error', 'omitted'].includes(node.kind) ||
    joinsReferences(node) ||
    (node.kind === 'prefix' && node.operator === '@')
  );
}

/** An infix operator that Excel lacks; undefined for one that it has. */
export function equivalentOperation(
  operator: string,
  operands: [Node, Node],
  sizeOf: SizeOf,
): Node | undefined {
  const [left, right] = operands;
  const isPlain = operands.some(isNumeric);
  switch (operator) {
    // Not AND and OR, which would pass on an error in the side that is not needed.
    case 'and':
      return fillTemplate('IF(x,y,FALSE)', [left, asBoolean(right)]);
    case 'or':
      return fillTemplate('IF(x,TRUE,y)', [left, asBoolean(right)]);
    case '==':
      return fillTemplate(isPlain ? 'x=y' : 'IF(x=y,EXACT(x,y))', operands);
    case '!=':
      return fillTemplate(isPlain ? 'x<>y' : 'NOT(IF(x=y,EXACT(x,y)))', operands);
    case 'in':
      return fillTemplate(isPlain ? 'OR(x=y)' : 'SUMPRODUCT((x=y)*EXACT(x,y))>0', operands);
    case '%':
      return fillTemplate('SIGN(x)*MOD(ABS(x),ABS(y))', operands);
    case '||':
      return fillTemplate(
        operands.every((operand) => isSingle(sizeOf(operand))) ? 'x&y' : 'VSTACK(x,y)',
        operands,
      );
    default:
      return undefined;
  }
}

function isNumeric(node: Node): boolean {
  if (node.kind === 'literal') return typeof node.value === 'number';
  if (node.kind === 'infix') return '+-*/^'.includes(node.operators[0]);
  return (
    (node.kind === 'prefix' && node.operator === '-') ||
    (node.kind === 'postfix' && node.operator === PERCENT)
  );
}

function asBoolean(node: Node): Node {
  return node.kind === 'infix' && COMPARISONS.has(node.operators[0])
    ? node
    : fillTemplate('IF(x,TRUE,FALSE)', [node]);
}

/** A list or a list of rows. Excel's `{...}` holds constants only, so other values are chosen by position. */
export function equivalentArray(rows: Node[][], sizeOf: SizeOf): Node {
  const items = rows.flat();
  if (items.length === 0 || rows.some((row) => row.length !== rows[0].length)) {
    throw new Untranslatable('Excel has no empty or ragged arrays');
  }
  if (items.every(isConstant)) return arrayNode(rows);
  if (items.length >= MAX_ARGUMENTS || !items.every((item) => isSingle(sizeOf(item)))) {
    throw new Untranslatable('Excel has no arrays of arrays');
  }
  const positions = rows.map((row, top) => row.map((_, left) => literalNode(top * row.length + left + 1)));
  return callNode('CHOOSE', [arrayNode(positions), ...items]);
}

function isConstant(node: Node): boolean {
  if (node.kind === 'name') return node.name === 'TRUE' || node.name === 'FALSE';
  if (node.kind === 'prefix')
    return node.operator === '-' && node.operand.kind === 'literal' && isNumeric(node.operand);
  return node.kind === 'literal' || node.kind === 'error';
}

function arrayNode(rows: Node[][]): Node {
  const items = rows.map((row): Node =>
    row.length === 1 ? row[0] : { kind: 'array', items: row, ...NO_SPAN },
  );
  return { kind: 'array', items, ...NO_SPAN };
}

/** Excel allows 255 characters between quotes. */
export function equivalentText(text: string): Node {
  return text.length <= 255
    ? literalNode(text)
    : infixNode('&', text.match(/[^]{1,127}/gu)!.map(literalNode));
}
