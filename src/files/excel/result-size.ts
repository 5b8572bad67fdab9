import { findFunction } from '../../functions/library.ts';
import { matchParams } from '../../functions/runtime/declaration.ts';
import type { Param } from '../../functions/runtime/params.ts';
import { heightOf, ordered, widthOf } from '../../language/cell/area.ts';
import { parseReference } from '../../language/cell/reference.ts';
import { children, type Node, type NodeOf } from '../../language/tree.ts';
import { calledName, joinsReferences } from './parse-excel.ts';
import type { Selector } from '../../language/cell/table-reference.ts';

/** A side that only calculation can tell is `Infinity`. */
export interface Size {
  readonly height: number;
  readonly width: number;
}

export const SINGLE: Size = { height: 1, width: 1 };
export const UNKNOWN: Size = { height: Infinity, width: Infinity };

export function isSingle({ height, width }: Size): boolean {
  return height === 1 && width === 1;
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.split(/\s+/));
}

/** How a file spells `A.:A`, `A:.A` and `A.:.A`, in the order of their `trim`. */
export const TRIM_FUNCTIONS = ['_TRO_LEADING', '_TRO_TRAILING', '_TRO_ALL'];

/** Functions that give an array even when no argument is lifted. */
const MAKES_ARRAYS = wordSet(
  `ANCHORARRAY BYCOL BYROW CHOOSECOLS CHOOSEROWS DROP EXPAND FILTER FREQUENCY GROUPBY GROWTH HSTACK LINEST LOGEST
   MAKEARRAY MAP MINVERSE MODE.MULT MUNIT RANDARRAY REDUCE REGEXEXTRACT SCAN SEQUENCE SORT SORTBY TAKE TEXTSPLIT
   TOCOL TOROW TREND TRIMRANGE UNIQUE VSTACK WRAPCOLS WRAPROWS FILTERXML PIVOTBY ${TRIM_FUNCTIONS.join(' ')}`,
);
/** Functions whose result is one of their arguments, or is made of them element by element. */
export const CHOOSES = wordSet('CHOOSE IF IFERROR IFNA IFS SWITCH');
const KEEPS_SIZE = wordSet('FORMULATEXT ISFORMULA LET');
/** Functions that never give 0, which as an index would mean a whole row or column. */
const COUNTS_FROM_ONE = wordSet('COLUMN COLUMNS MATCH ROW ROWS XMATCH');

/** The parameter of each argument, if the call goes to a function that we have. */
export function paramsOf(call: NodeOf<'call'>): Param[] | undefined {
  const declaration = findFunction(calledName(call));
  return declaration && matchParams(declaration, call.args.length);
}

/**
 * Tells from an Excel formula's tree alone how large each part's result can be. `known` answers first: it
 * must give the size of each name but a structured reference, and may do so for any other node.
 */
export function resultSize(node: Node, known: (node: Node) => Size | undefined): Size {
  const sizeOf = (part: Node): Size => resultSize(part, known);
  const given = known(node);
  if (given) return given;
  if (node.kind === 'name' && node.selector) return selectedSize(node.selector);
  if (node.kind === 'reference') {
    const area = ordered(node.reference);
    // `$A$1:A1` is one cell here, but not where it is copied to.
    const mayGrow = node.reference.form !== 'cell' && heightOf(area) * widthOf(area) === 1;
    return mayGrow ? UNKNOWN : { height: heightOf(area), width: widthOf(area) };
  }
  if (node.kind === 'array') {
    const [first] = node.items;
    return { height: node.items.length, width: first?.kind === 'array' ? first.items.length : 1 };
  }
  if (node.kind === 'call') return callSize(node, sizeOf);
  if (node.kind === 'prefix' && node.operator === '@') return SINGLE;
  if (joinsReferences(node) || (node.kind === 'postfix' && node.operator === '#')) return UNKNOWN;
  return largest(children(node).map(sizeOf));
}

/** A table may grow, so even a column of one record counts as many cells. */
function selectedSize({ parts, columns }: Selector): Size {
  const isOneRow = parts.length === 1 && !['#All', '#Data'].includes(parts[0]);
  return { height: isOneRow ? 1 : Infinity, width: columns.length === 1 ? 1 : Infinity };
}

function largest(sizes: readonly Size[]): Size {
  let [height, width] = [1, 1];
  for (const size of sizes) [height, width] = [Math.max(height, size.height), Math.max(width, size.width)];
  return { height, width };
}

function callSize(call: NodeOf<'call'>, sizeOf: (node: Node) => Size): Size {
  const name = calledName(call);
  if (MAKES_ARRAYS.has(name) || call.callee.kind !== 'name') return UNKNOWN;
  if (CHOOSES.has(name) || KEEPS_SIZE.has(name)) {
    return call.args.every((argument) => isSingle(sizeOf(argument))) ? SINGLE : UNKNOWN;
  }
  if (name === 'LAMBDA') return UNKNOWN;
  const params = paramsOf(call);
  if (!params) return findFunction(name) ? SINGLE : sizeOf(call.callee);
  const sizes = call.args.map(sizeOf);
  const lifted = sizes.filter((_, i) => params[i].takes === 'element');
  const references = call.args.map((argument, i) =>
    params[i].needsReference ? referenceCount(argument, sizeOf) : SINGLE,
  );
  return largest([ownSize(name, call.args, sizes), ...lifted, ...references]);
}

/** The size of the array of references that OFFSET or INDIRECT gives. */
function referenceCount(node: Node, sizeOf: (node: Node) => Size): Size {
  if (node.kind !== 'call' || findFunction(calledName(node))?.lifted !== 'references') return SINGLE;
  const params = paramsOf(node);
  return largest(node.args.filter((_, i) => params?.[i].takes === 'element').map(sizeOf));
}

function ownSize(name: string, args: readonly Node[], sizes: readonly Size[]): Size {
  const [first = SINGLE, second, third, fourth = SINGLE] = sizes;
  switch (name) {
    case 'TRANSPOSE':
      return { height: first.width, width: first.height };
    case 'MMULT':
      return { height: first.height, width: second.width };
    case 'ROW':
      return { height: first.height, width: 1 };
    case 'COLUMN':
      return { height: 1, width: first.width };
    case 'INDEX':
      return picksOneCell(args, first) ? SINGLE : UNKNOWN;
    case 'OFFSET':
      return isSingle(first) && args.slice(3).every(isOneOrOmitted) ? SINGLE : UNKNOWN;
    case 'INDIRECT':
      return args[0].kind === 'literal' && parseReference(String(args[0].value))?.form === 'cell'
        ? SINGLE
        : UNKNOWN;
    case 'XLOOKUP':
      return isSingle(first) && isSingle(fourth) && isLine(third) ? SINGLE : UNKNOWN;
    default:
      return SINGLE;
  }
}

function picksOneCell([, row, column]: readonly (Node | undefined)[], source: Size): boolean {
  if (column === undefined) return isLine(source) && isPositive(row);
  return (source.height === 1 || isPositive(row)) && (source.width === 1 || isPositive(column));
}

function isLine({ height, width }: Size): boolean {
  return height === 1 || width === 1;
}

function isPositive(node: Node | undefined): boolean {
  if (node?.kind === 'call') return COUNTS_FROM_ONE.has(calledName(node));
  return node?.kind === 'literal' && Number(node.value) >= 1;
}

function isOneOrOmitted(node: Node): boolean {
  return node.kind === 'omitted' || (node.kind === 'literal' && node.value === 1);
}
