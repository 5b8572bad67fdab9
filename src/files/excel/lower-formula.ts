import { findFunction } from '../../functions/library.ts';
import { parseAddress, type Reference } from '../../language/cell/reference.ts';
import { PERCENT } from '../../language/cell/tokenize-formula.ts';
import type { Node, NodeOf } from '../../language/tree.ts';
import { equivalentArray, equivalentCall, equivalentOperation, equivalentText } from './equivalents.ts';
import { legalName, UniqueNames } from './excel-names.ts';
import { callNode, fillTemplate, literalNode, nameNode, NO_SPAN } from './excel-nodes.ts';
import type { ExportNames } from './export-names.ts';
import { resultSize, SINGLE, type Size, TRIM_FUNCTIONS } from './result-size.ts';
import { EXCEL_ERRORS, Untranslatable } from './scope.ts';
import type { TableLayout } from '../../engine/cells/table-layout.ts';
import { printSelector, type Selector } from '../../language/cell/table-reference.ts';

/** What a formula in a named cell has besides. */
export interface NamedPlace {
  /** The sheet of its addresses. */
  sheet: string;
  /** Its own name in the file, by which a function can call itself. */
  self: string;
}

type TableReader = (node: NodeOf<'name'>) => { table: TableLayout; selector: Selector } | undefined;

const CONSTANTS = new Map([
  ['PI', 'PI()'],
  ['E', 'EXP(1)'],
]);
/** Bounds the tree's depth where a long chain of operators turns into nested calls. Excel allows 64 levels. */
const MAX_NESTED_OPERATORS = 64;

/** Turns a tree of the cell language into one that uses only what Excel has. */
export class Lowering {
  /** Whether something was put in other terms, whose result can differ for values of another kind. */
  isParaphrased = false;
  /** Whether it calls a function of the workbook's own, whose result may be of any size. */
  callsLambda = false;
  /** Whether it has a structured reference. */
  readsTable = false;
  /** Whether it has a reference to another workbook. */
  readsLink = false;
  /** The sheet that the formula stands on. */
  sheet = '';
  /** Whether it uses something from outside the file, so that it cannot be calculated again to check it. */
  isForeign = false;
  private readonly tableRead: TableReader;
  private readonly names: ExportNames;
  private readonly isHostFunction: (word: string) => boolean;
  private readonly named: NamedPlace | undefined;
  /** Our name and Excel's for each local in scope, innermost last. A function's own name has none in Excel. */
  private readonly locals: [ours: string, theirs: string | undefined][] = [];
  private readonly localNames = new UniqueNames('names');
  /** Of locals by name, and of the nodes asked about, so that shared subtrees are walked once. */
  private readonly sizes = new Map<Node | string, Size>();

  constructor(
    names: ExportNames,
    isHostFunction: (word: string) => boolean,
    tableRead: TableReader,
    named?: NamedPlace,
  ) {
    this.tableRead = tableRead;
    this.names = names;
    this.isHostFunction = isHostFunction;
    this.named = named;
  }

  private readonly sizeOf = (node: Node): Size => {
    const size = resultSize(node, (part) =>
      part.kind === 'name' && !part.selector ? this.sizeOfName(part.name) : this.sizes.get(part),
    );
    this.sizes.set(node, size);
    return size;
  };

  private sizeOfName(name: string): Size {
    return this.sizes.get(name) ?? this.names.sizeOf(this.names.find(name)?.name ?? '');
  }

  whole(tree: Node): Node {
    return tree.kind === 'lambda' ? this.lambda(tree, this.named?.self) : this.lower(tree);
  }

  private lower(node: Node): Node {
    const lowered = this.translate(node);
    this.sizeOf(lowered);
    return lowered;
  }

  private translate(node: Node): Node {
    switch (node.kind) {
      case 'literal':
        return typeof node.value === 'string' ? equivalentText(node.value) : node;
      case 'name':
        return this.name(node);
      case 'reference':
        return this.reference(node.reference);
      case 'error':
        if (!EXCEL_ERRORS.has(node.code)) throw new Untranslatable(`Excel has no ${node.code}`);
        return node;
      case 'omitted':
        return node;
      case 'prefix':
      case 'postfix':
        return this.unary(node);
      case 'infix':
        return this.infix(node);
      case 'conditional':
        return callNode('IF', this.all([node.test, node.consequent, node.alternate]));
      case 'call':
        return this.call(node);
      case 'index':
        return this.index(node);
      case 'array':
        if (node.keys) throw new Untranslatable('Excel has no objects');
        this.isParaphrased = true;
        return equivalentArray(
          node.items.map((item) => this.all(item.kind === 'array' ? item.items : [item])),
          this.sizeOf,
        );
      case 'assign':
        return this.lower(node.value);
      case 'lambda':
        return this.lambda(node);
      case 'sequence':
        return this.sequence(node.statements);
      case 'member':
        throw new Untranslatable('Excel has no objects');
    }
  }

  private all(nodes: readonly Node[]): Node[] {
    return nodes.map((node) => this.lower(node));
  }

  private name(node: NodeOf<'name'>): Node {
    const { name, quoted } = node;
    const local = this.locals.findLast(([ours]) => ours === name);
    if (local && !local[1]) throw new Untranslatable('in Excel only a named function can call itself');
    const read = !local && this.tableRead(node);
    if (read) return this.structured(read.table, read.selector, node.selector !== undefined);
    const known = local?.[1] ?? this.names.resolve(name, this.sheet);
    if (known !== undefined) return nameNode(known);
    if (this.names.isLinked(name)) return nameNode(this.names.outside.spellings.get(name)!);
    const upper = name.toUpperCase();
    if (!quoted) {
      if (upper === 'TRUE' || upper === 'FALSE') return nameNode(upper);
      if (CONSTANTS.has(name)) return fillTemplate(CONSTANTS.get(name)!, []);
      const address = parseAddress(upper);
      if (address) return this.reference(address);
      if (findFunction(name)) return this.functionValue(name);
    }
    const isLegal = legalName(name) === name || /^[a-z_]\w*\?[\w.?]*$/i.test(name);
    if (!isLegal) throw new Untranslatable(`the name ${name} is unknown`);
    this.isParaphrased = true;
    return nameNode(name);
  }

  /** A file has only the long form, which names the table and spells `#This Row` out. */
  private structured(table: TableLayout, { parts, columns }: Selector, hasBrackets: boolean): Node {
    if (typeof table.select({ parts: [], columns }, 0) === 'string')
      return { kind: 'error', code: '#REF!', ...NO_SPAN };
    this.readsTable = true;
    const selector = {
      table: this.names.spell(table.name),
      parts,
      columns: columns.map((column) => table.columns[table.indexOf(column)]),
    };
    const name = hasBrackets || columns.length > 0 ? printSelector(selector) : selector.table;
    return { kind: 'name', name, selector, ...NO_SPAN };
  }

  /** `map(sqrt, list)` and `BYROW(A1:C3, SUM)`. */
  private functionValue(word: string): Node {
    if (findFunction(word)!.name === findFunction(word.toUpperCase())?.name)
      return nameNode(`_xleta.${word.toUpperCase()}`);
    const value = nameNode(`_xlpm.${this.localNames.take('x')}`);
    return callNode('LAMBDA', [value, this.builtIn(word, [value])]);
  }

  private reference(reference: Reference): Node {
    const sheet = reference.sheet ?? this.named?.sheet;
    if (sheet !== undefined && !this.names.spellSheet(sheet))
      return { kind: 'error', code: '#REF!', ...NO_SPAN };
    this.readsLink ||= sheet?.[0] === '[';
    const node: Node = { kind: 'reference', reference: { ...reference, sheet, trim: undefined }, ...NO_SPAN };
    return reference.trim ? callNode(TRIM_FUNCTIONS[reference.trim - 1], [node]) : node;
  }

  private unary(node: NodeOf<'prefix' | 'postfix'>): Node {
    const operand = this.lower(node.operand);
    if (node.operator === '#') return callNode('ANCHORARRAY', [operand]);
    if (['-', '+', '@', PERCENT].includes(node.operator)) return { ...node, operand };
    return this.builtIn(node.operator === '!' ? 'fac' : node.operator, [operand]);
  }

  private infix({ operators, operands }: NodeOf<'infix'>): Node {
    const [first, ...others] = this.all(operands);
    let chain: NodeOf<'infix'> = { kind: 'infix', operators: [], operands: [first], ...NO_SPAN };
    const soFar = (): Node => (chain.operators.length > 0 ? chain : chain.operands[0]);
    let nested = 0;
    for (const [i, operator] of operators.entries()) {
      const equivalent = equivalentOperation(operator, [soFar(), others[i]], this.sizeOf);
      if (equivalent) {
        if (++nested > MAX_NESTED_OPERATORS)
          throw new Untranslatable('it is nested more deeply than Excel allows');
        this.isParaphrased = true;
        this.sizeOf(equivalent);
        chain = { ...chain, operators: [], operands: [equivalent] };
      } else {
        chain.operators.push(operator);
        chain.operands.push(others[i]);
      }
    }
    return soFar();
  }

  private call({ callee, args }: NodeOf<'call'>): Node {
    const word = callee.kind === 'name' && !findFunction(callee.name) ? callee.name : '';
    const isOwn = this.names.find(word) || this.locals.some(([ours]) => ours === word);
    const foreign = isOwn ? undefined : this.names.outside.spellings.get(word);
    this.isForeign ||= !!foreign;
    if (foreign) return callNode(foreign, this.all(args));
    if (callee.kind === 'name' && !callee.quoted) {
      if (this.isHostFunction(callee.name))
        throw new Untranslatable(`Excel lacks the function ${callee.name}`);
      if (findFunction(callee.name))
        return this.builtIn(callee.name, this.withColumn(callee.name, this.all(args)));
    }
    const target = this.lower(callee);
    this.callsLambda = true;
    if (target.kind !== 'name' && target.kind !== 'call')
      throw new Untranslatable("Excel's cells cannot hold functions");
    return { kind: 'call', callee: target, args: this.all(args), ...NO_SPAN };
  }

  /** With one index, INDEX gives a row of an array but #REF! for the cells that a named array becomes. */
  private withColumn(word: string, args: Node[]): Node[] {
    if (word.toUpperCase() !== 'INDEX' || args.length !== 2 || args[0].kind !== 'name') return args;
    const { height, width } = this.sizeOf(args[0]);
    return height > 1 && width > 1 && this.names.isArray(args[0].name) ? [...args, literalNode(0)] : args;
  }

  private builtIn(word: string, args: Node[]): Node {
    const { name } = findFunction(word)!;
    const isExcels = name === name.toUpperCase();
    this.isParaphrased ||= !isExcels || name === 'COUNTUNIQUE';
    return equivalentCall(isExcels ? word.toUpperCase() : word, args, this.sizeOf);
  }

  /** We count from 0, and one index into rows gives a row as a list. */
  private index({ object, index }: NodeOf<'index'>): Node {
    this.isParaphrased = true;
    const position = (node: Node): Node =>
      node.kind === 'literal' && typeof node.value === 'number'
        ? literalNode(node.value + 1)
        : fillTemplate('x+1', [this.lower(node)]);
    if (object.kind === 'index')
      return callNode('INDEX', [this.lower(object.object), position(object.index), position(index)]);
    const list = this.lower(object);
    const isRows = this.sizeOf(list).width > 1 && Number.isFinite(this.sizeOf(list).width);
    return fillTemplate(isRows ? 'TRANSPOSE(INDEX(x,y,0))' : 'INDEX(x,y)', [list, position(index)]);
  }

  private lambda({ name, params, required = params.length, body }: NodeOf<'lambda'>, self?: string): Node {
    const outer = this.locals.length;
    if (name !== undefined) this.locals.push([name, self]);
    const declared = params.map((param, i) => {
      const local = this.declare(param, SINGLE);
      return nameNode(i < required ? local : local.replace('_xlpm', '_xlop'));
    });
    const call = callNode('LAMBDA', [...declared, this.lower(body)]);
    this.locals.length = outer;
    return call;
  }

  private sequence(statements: readonly Node[]): Node {
    const outer = this.locals.length;
    const pairs = statements.slice(0, -1).flatMap((statement) => {
      if ((statement.kind !== 'assign' && statement.kind !== 'lambda') || statement.name === undefined)
        return [];
      const value = this.lower(statement);
      return [nameNode(this.declare(statement.name, this.sizeOf(value))), value];
    });
    const result = this.lower(statements.at(-1)!);
    this.locals.length = outer;
    return pairs.length > 0 ? callNode('LET', [...pairs, result]) : result;
  }

  /** Each local gets a spelling of its own, since LET cannot assign a name twice and ignores case. */
  private declare(name: string, size: Size): string {
    const isLetter = /^[rc]$/i.test(name);
    const local = `_xlpm.${this.localNames.take(isLetter ? name : legalName(name).replaceAll('.', '_'))}`;
    this.locals.push([name, local]);
    this.sizes.set(local, size);
    return local;
  }
}
