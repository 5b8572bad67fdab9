import { children, type Node, type NodeOf } from '../../language/tree.ts';
import { calledName, joinsReferences } from './parse-excel.ts';
import { CHOOSES, isSingle, paramsOf, resultSize, SINGLE, type Size, wordSet } from './result-size.ts';

/**
 * What a place in a formula asks for. `value`: a range gives its cell in the formula's row or column.
 * `reference`: a range stays whole, but operators around ranges still work on single values. `array`: nothing is cut.
 */
type Wanted = 'value' | 'reference' | 'array';

/** Functions that take ranges, but do not make their arguments calculate as arrays the way SUMPRODUCT does. */
const TAKES_REFERENCES = wordSet(
  `AND AVEDEV AVERAGE AVERAGEA CONCAT COUNT COUNTA DEVSQ GEOMEAN HARMEAN KURT MAX MAXA MEDIAN MIN MINA OR PRODUCT
   SKEW STDEV STDEV.P STDEV.S STDEVA STDEVP STDEVPA SUM SUMSQ TEXTJOIN VAR VAR.P VAR.S VARA VARP VARPA XOR
   HLOOKUP LARGE MATCH SMALL VLOOKUP`,
);
const GIVES_REFERENCE = wordSet('ANCHORARRAY COLUMN INDEX INDIRECT OFFSET ROW XLOOKUP');
/** Of the functions that choose, those whose later arguments may be passed on as references. */
const PASSES_REFERENCES = wordSet('CHOOSE IF IFS SWITCH');

/**
 * The nodes that Excel cuts to one value when their formula is not an array formula: where it shows `@`.
 * A node that can only be a single value anyway is left out.
 */
export function implicitIntersections(tree: Node, sizeOfName: (name: string) => Size): Set<Node> {
  const cut = new Set<Node>();
  const known = (node: Node): Size | undefined =>
    node.kind === 'name' && !node.selector ? sizeOfName(node.name) : undefined;
  const cutIfMany = (node: Node): void => {
    if (!isSingle(resultSize(node, (part) => (cut.has(part) ? SINGLE : known(part))))) cut.add(node);
  };
  const visit = (node: Node, wanted: Wanted): void => {
    if (wanted === 'array') {
      // Even inside SUMPRODUCT, the test of an IF is a single value.
      const test = node.kind === 'call' && calledName(node) === 'IF' ? node.args[0] : undefined;
      for (const child of children(node)) visit(child, child === test ? 'value' : 'array');
    } else if (node.kind === 'call') {
      const wants = argumentWants(node, wanted);
      for (const [i, argument] of node.args.entries()) visit(argument, wants[i]);
    } else {
      const keepsReferences = joinsReferences(node) || (node.kind === 'prefix' && node.operator === '@');
      for (const child of children(node)) visit(child, keepsReferences ? 'reference' : 'value');
    }
    if (wanted === 'value' && mayBeReference(node)) cutIfMany(node);
  };
  visit(tree, 'value');
  cutIfMany(tree);
  return cut;
}

function mayBeReference(node: Node): boolean {
  if (node.kind === 'call') return GIVES_REFERENCE.has(calledName(node));
  return node.kind === 'reference' || node.kind === 'name' || joinsReferences(node);
}

function argumentWants(call: NodeOf<'call'>, wanted: Wanted): Wanted[] {
  const name = calledName(call);
  const params = paramsOf(call);
  return call.args.map((_, i) => {
    if (CHOOSES.has(name)) return i > 0 && PASSES_REFERENCES.has(name) ? wanted : 'value';
    if (name === 'N' || name === 'T') return 'reference';
    if (params?.[i].takes === 'element') return 'value';
    return TAKES_REFERENCES.has(name) ? 'reference' : 'array';
  });
}
