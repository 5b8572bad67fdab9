import { findFunction } from '../../functions/library.ts';
import type { Param } from '../../functions/runtime/params.ts';
import { printAddress, printReference, type Reference } from '../../language/cell/reference.ts';
import { spanPrefix } from '../../language/cell/sheet-span.ts';
import { INTERSECT, PERCENT } from '../../language/cell/tokenize-formula.ts';
import { ParseError } from '../../language/parse-error.ts';
import { children, type Node, type NodeOf, type Span } from '../../language/tree.ts';
import { implicitIntersections } from './implicit-intersection.ts';
import { calledName, isUnion, joinsReferences, parseExcel } from './parse-excel.ts';
import { asLambdaText, passedFunction } from './passed-function.ts';
import { respell } from './respell.ts';
import { isSingle, paramsOf, resultSize, type Size, TRIM_FUNCTIONS } from './result-size.ts';
import { type Place, type Scope, Untranslatable } from './scope.ts';

/** `plain` is cut to single values as in older Excel, `dynamic` spills, and a Size is an array fixed to its cells. */
export type Evaluation = 'plain' | 'dynamic' | FixedArray;

interface FixedArray extends Size {
  /** Whether its saved result is an error, which may stand for the whole array. */
  hasFailed?: boolean;
}

export interface ImportedFormula {
  /** With its `=`. */
  text: string;
  /** Why it cannot be calculated, as a clause. */
  problem?: string;
  /** The file's text, where an export could not make it from ours. */
  verbatim?: string;
  /** The cells of other workbooks that it reads, and whose values the file lacks. */
  gaps?: Reference[];
}

/** Translates a formula from an xlsx file so that it means what it meant in Excel. Its spacing is kept. */
export function importFormula(
  formula: string,
  evaluation: Evaluation,
  place: Place,
  scope: Scope,
): ImportedFormula {
  const original = formula.replace(/^\s*=/, '');
  try {
    const source = respell(original, place, scope);
    const tree = parseExcel(source);
    const cut =
      evaluation === 'plain' ? implicitIntersections(tree, (name) => scope.sizeOf(name)) : new Set<Node>();
    const rewriter = new Rewriter(source, cut, scope);
    let text = rewriter.splice({ start: 0, end: source.length }, [tree]);
    // A name's union is saved without brackets.
    if (isUnion(tree) && source.slice(0, tree.start).trim() === '') text = `(${text})`;
    if (typeof evaluation === 'object') text = fitTo(evaluation, text, sizeIn(tree, scope));
    else if (looksLikeDefinition(tree)) text = `(${text})`;
    const { problem, gaps, isMalformed } = rewriter;
    return { text: `=${text}`, problem, gaps, verbatim: isMalformed ? original : undefined };
  } catch (error) {
    if (error instanceof Untranslatable)
      return { text: `=${original}`, problem: error.message, verbatim: original };
    if (error instanceof ParseError)
      return { text: `=${original}`, problem: 'its notation is not supported', verbatim: original };
    throw error;
  }
}

export function sizeIn(tree: Node, scope: Scope): Size {
  return resultSize(tree, (node) =>
    node.kind === 'name' && !node.selector ? scope.sizeOf(node.name) : undefined,
  );
}

/** In a fixed array, a single row or column repeats, a short result is padded with #N/A, and a long one is cut. */
function fitTo(cells: FixedArray, text: string, result: Size): string {
  const fits = result.height === cells.height && result.width === cells.width;
  if (fits && (!cells.hasFailed || isSingle(cells))) return text;
  if (isSingle(cells)) return `INDEX(${text},1,1)`;
  const sides = `${cells.height},${cells.width}`;
  return `TAKE(IF(SEQUENCE(${sides}),${text}),${sides})`;
}

/** What `fitTo` has wrapped, if the tree is of that form. */
export function fittedArray(tree: Node): Node | undefined {
  const argsOf = (node: Node | undefined, name: string): readonly Node[] =>
    node?.kind === 'call' && calledName(node) === name ? node.args : [];
  const numbers = (nodes: readonly Node[]): string =>
    nodes.map((node) => (node.kind === 'literal' ? node.value : NaN)).join();
  const [choice, ...sides] = argsOf(tree, 'TAKE');
  const [sequence, array, otherwise] = argsOf(choice, 'IF');
  const isFitted =
    /^\d+,\d+$/.test(numbers(sides)) && numbers(argsOf(sequence, 'SEQUENCE')) === numbers(sides);
  return isFitted && !otherwise ? array : undefined;
}

/** `f(x) = 1` compares in Excel, but would define `f` here. */
function looksLikeDefinition(tree: Node): boolean {
  if (tree.kind !== 'infix' || tree.operators[0] !== '=') return false;
  const [first] = tree.operands;
  return (
    first.kind === 'call' &&
    !findFunction(calledName(first)) &&
    first.args.every(({ kind }) => kind === 'name')
  );
}

/** Prints a tree by copying its source, except where our notation differs. */
class Rewriter {
  problem: string | undefined;
  gaps: Reference[] | undefined;
  isMalformed = false;
  private readonly source: string;
  private readonly cut: ReadonlySet<Node>;
  private readonly scope: Scope;
  private readonly locals = new Set<string>();

  constructor(source: string, cut: ReadonlySet<Node>, scope: Scope) {
    this.source = source;
    this.cut = cut;
    this.scope = scope;
  }

  /** The source of a span, with the nodes inside it rewritten. */
  splice(
    { start, end }: Span,
    nodes: readonly Node[],
    texts = nodes.map((node) => this.print(node)),
  ): string {
    let [text, at] = ['', start];
    for (const [i, node] of nodes.entries()) {
      text += this.source.slice(at, node.start) + texts[i];
      at = node.end;
    }
    return text + this.source.slice(at, end);
  }

  private print(node: Node): string {
    return this.cut.has(node) && !isUnion(node) ? intersected(node, this.rewrite(node)) : this.rewrite(node);
  }

  private rewrite(node: Node): string {
    const passed = passedFunction(node);
    if (passed) return asLambdaText(passed);
    if (node.kind === 'call') return this.call(node);
    if (
      node.kind === 'reference' &&
      node.reference.sheet?.[0] === '[' &&
      this.scope.outside.isGap(node.reference)
    )
      (this.gaps ??= []).push(node.reference);
    if (isUnion(node) && children(node).some(({ kind }) => kind === 'literal'))
      throw new Untranslatable('its notation is not supported');
    if (this.isOutOfReach(node)) this.problem ??= 'the file holds no values for its external link';
    if (node.kind === 'reference' && node.reference.sheet?.includes(':') && node.reference.sheet[0] !== '[') {
      const isName = (word: string): boolean =>
        !!(this.scope.find(word, '') ?? this.scope.get(word)) || this.locals.has(word);
      return spanPrefix(node.reference.sheet, { isName }) + printAddress(node.reference);
    }
    if (node.kind === 'postfix' && node.operator === PERCENT)
      return this.splice(node, [node.operand]).replace(/\s+%$/, '%');
    if (node.kind !== 'infix') return this.splice(node, children(node));
    if (node.operators[0] === INTERSECT)
      return node.operands.map((operand, i) => this.overlapping(operand, i)).join(' ');
    return node.operators[0] === '^' ? this.power(node) : this.splice(node, node.operands);
  }

  private isOutOfReach(node: Node): boolean {
    const { outside, sheets } = this.scope;
    if (node.kind === 'name')
      return node.name[0] === '[' && outside.spellings.has(node.name) && !outside.names.has(node.name);
    const sheet = node.kind === 'reference' ? node.reference.sheet : undefined;
    return sheet?.[0] === '[' && !sheets.includes(sheet) && !outside.sheet(sheet)?.strips;
  }

  /** `-2^2` becomes `(-2)^2`, and `2^3^2` becomes `(2^3)^2`. */
  private power(node: NodeOf<'infix'>): string {
    const { operands } = node;
    const texts = operands.map((operand, i) => {
      const text = this.print(operand);
      if (i > 0) return text;
      return operand.kind === 'prefix' && operand.start === node.start ? `(${text})` : text;
    });
    if (operands.length === 2) return this.splice(node, operands, texts);
    const grouped = texts.map((text, i) =>
      operands[i].kind === 'infix' || /^[-+]/.test(text) ? `(${text})` : text,
    );
    return grouped.reduce((base, exponent, i) => `${i > 1 ? `(${base})` : base}^${exponent}`);
  }

  /** An operand of an intersection. Here a bracket after a reference would start a call. */
  private overlapping(node: Node, position: number): string {
    const isTable =
      node.kind === 'name' && (node.selector ?? this.scope.tables.some(({ keptAs }) => keptAs === node.name));
    if (node.kind === 'name' && !isTable && !this.scope.get(node.name) && !this.locals.has(node.name))
      throw new Untranslatable(`the name ${node.name} is unknown`);
    const text = isUnion(node) ? `(${this.print(node)})` : this.print(node);
    return position > 0 && text.startsWith('(') ? `CHOOSE(1,${text})` : text;
  }

  private call(node: NodeOf<'call'>): string {
    const name = calledName(node);
    const [first] = node.args;
    if (node.args.length === 1) {
      if (name === 'SINGLE') return intersected(first, this.print(first));
      if (name === 'ANCHORARRAY') return `${this.print(first)}#`;
      const trim = TRIM_FUNCTIONS.indexOf(name) + 1;
      if (trim && first.kind === 'reference' && first.reference.form !== 'cell')
        return printReference({ ...first.reference, trim });
      if (trim) return `TRIMRANGE(${this.print(first)},${trim},${trim})`;
    }
    if (name === 'LET' || name === 'LAMBDA') {
      for (const argument of node.args) if (argument.kind === 'name') this.locals.add(argument.name);
    } else if (node.callee.kind === 'name' && !findFunction(name)) {
      const word = node.callee.name;
      if (!this.scope.get(word) && !this.locals.has(word)) this.problem ??= `the function ${word} is unknown`;
    }
    const params = paramsOf(node);
    if (!params && findFunction(name) && name !== 'LET' && name !== 'LAMBDA') {
      this.problem = `${name} has the wrong number of arguments`;
      this.isMalformed = true;
    }
    const args = node.args.map((argument, i) => this.argument(argument, params?.[i]));
    return this.splice(node, children(node), [this.print(node.callee), ...args]);
  }

  private argument(node: Node, param: Param | undefined): string {
    const passed = param?.type.includes('function') && passedFunction(node);
    return passed && this.meansFunction(passed) ? passed : this.print(node);
  }

  /** `STDEV.S` would be read as a field, `LOG10` as a cell, and `RATE` as the name `rate` if there is one. */
  private meansFunction(word: string): boolean {
    return (
      /^[A-Z]+$/.test(word) && !!findFunction(word) && !this.scope.find(word, '') && !this.locals.has(word)
    );
  }
}

function intersected(node: Node, text: string): string {
  const isTight = joinsReferences(node) || !['infix', 'prefix', 'postfix'].includes(node.kind);
  return isTight && !text.endsWith('#') ? `@${text}` : `@(${text})`;
}
