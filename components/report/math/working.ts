import { CellError, type CellValue, Quantity, type Workbook } from '../../../src/index.ts';
import { inUnit } from '../../../src/document/index.ts';
import { isSingleCell, type Node, printArea, TO } from '../../../src/language/cell/index.ts';
import { vocabularyOf } from '../../../src/workbook/internals.ts';
import { definedName } from '../../editor/mentions.ts';
import { localEditText, separatorOf } from '../../editor/notation.ts';
import { isCheck, isInput, shownValue, treeOf } from '../../names/name-roles.ts';
import { locate } from '../../shared/locate.ts';
import { amountOf, amountText, type Shown } from './amount.ts';
import { comma, fenced, type Formula, joined, of, row, upright, words } from './mathml.ts';
import { symbolOf } from './symbol.ts';
import { Hold, type Leaves, type Piece, piece, typeset } from './typeset.ts';

/** A list with more values than this keeps its symbol where values are put in, and is cut short as a result. */
const [MOST_PUT_IN, MOST_LISTED] = [6, 24];
/** All that a number holds for sure. */
const ALL_DIGITS = 15;
const OPPOSITES: Readonly<Record<string, string>> = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  '=': '<>',
  '==': '<>',
  '<>': '=',
  '!=': '=',
};

/** One name, worked out. */
export interface Working {
  readonly symbol: Formula;
  /** The formula, the same with values put in, and the result, less those that would say nothing new. */
  readonly steps: readonly (readonly Formula[])[];
  /** Whether the last step is the result. */
  readonly hasResult: boolean;
  readonly verdict?: 'passed' | 'failed' | 'unknown';
  readonly error?: { readonly code: string; readonly message: string; readonly origin: string };
}

/** The few words of the reader's language that a formula can hold. */
export type Phrases = Pick<Leaves, 'if' | 'otherwise'> & { readonly blank: string };

/** Observable. */
export function workingOf(book: Workbook, name: string, phrases: Phrases): Working {
  const place = book.definition(name) ? locate(book, name) : undefined;
  const isRange = !!place && !isSingleCell(place.area);
  const setter = new ValueSetter(book, name, place?.sheet, phrases);
  const shown = isRange ? undefined : setter.read(name);
  const value = shown?.value;
  const tree =
    isRange || book.isBound(name) || isInput(book, name) ? undefined : withoutConversion(treeOf(book, name));
  const error =
    value instanceof CellError
      ? { code: value.code, message: value.message, origin: value.origin }
      : undefined;
  const verdict = tree && isCheck(book, name) ? verdictOf(value) : undefined;
  let symbol = symbolOf(name);
  const steps: Piece[] = [];

  if (tree?.kind === 'lambda') {
    symbol = row([symbol, fenced(joined(tree.params.map(symbolOf), comma(separatorOf(book))))]);
    steps.push(typeset(tree.body, setter.leaves(false, tree.params)));
  } else if (tree) {
    const found = verdict === 'failed' && value === false ? opposite(tree) : tree;
    const sides = verdict && setter.sidesOf(found);
    steps.push(typeset(tree, setter.leaves(false)));
    if (!sides?.isAll) steps.push(typeset(found, setter.leaves(true)));
    if (sides) steps.push(sides.piece);
  } else if (isRange) steps.push(piece(words(book.definition(name)!)));
  else if (/^:?=/.test(book.editText(name)) && !book.isBound(name) && !isInput(book, name))
    steps.push(piece(words(localEditText(book, name).replace(/^:?=/, ''))));

  const hasResult = !!shown && !error && !verdict && typeof value !== 'function';
  if (hasResult) steps.push(setter.value(shown, MOST_LISTED));
  else if (error && isInput(book, name)) steps.push(setter.value({ value: book.get(name) }));
  const texts = steps.map(({ parts }) => JSON.stringify(parts).replaceAll('×', '⋅'));
  const news = steps.filter((_, i) => texts[i] !== texts[i - 1]).map(({ parts }) => parts);
  return { symbol, steps: news, hasResult, verdict, error };
}

function verdictOf(value: CellValue | undefined): Working['verdict'] {
  if (value instanceof CellError) return 'unknown';
  const all = [value].flat(2);
  if (!all.every((each) => typeof each === 'boolean')) return undefined;
  return all.every(Boolean) ? 'passed' : 'failed';
}

/** With its values put in, a comparison that fails is written as what is true: 70 > 66, not 70 ≤ 66. */
function opposite(tree: Node): Node {
  const operator = tree.kind === 'infix' && tree.operators.length === 1 && OPPOSITES[tree.operators[0]];
  return operator ? { ...tree, operators: [operator] } : tree;
}

/** The result shows the unit that a whole formula is converted to. */
function withoutConversion(tree: Node | undefined): Node | undefined {
  return tree?.kind === 'postfix' && tree.operator === TO ? withoutConversion(tree.operand) : tree;
}

/** Reads and sets the values around one formula. */
class ValueSetter {
  readonly #book: Workbook;
  readonly #name: string;
  readonly #sheet: string | undefined;
  readonly #phrases: Phrases;

  constructor(book: Workbook, name: string, sheet: string | undefined, phrases: Phrases) {
    this.#book = book;
    this.#name = name;
    this.#sheet = sheet;
    this.#phrases = phrases;
  }

  /** An input with no format is shown as it was typed. */
  read(ref: string): Shown {
    const book = this.#book;
    const { number: code, unit } = book.format(ref);
    const isWhole = !code && !unit && isInput(book, ref);
    return { value: shownValue(book, ref), code, digits: isWhole ? ALL_DIGITS : undefined };
  }

  leaves(putsValuesIn: boolean, params: readonly string[] = []): Leaves {
    const book = this.#book;
    const source = book.editText(this.#name).slice(1);
    const textOf = ({ start, end }: Node): string => source.slice(start, end);
    const { isFunction } = vocabularyOf(book);
    return {
      ...this.#phrases,
      times: putsValuesIn ? '×' : '⋅',
      comma: separatorOf(book),
      textOf,
      builtIn: (word) => (isFunction(word) && !params.includes(word) ? word : undefined),
      number: (value, unit) =>
        this.value({ value: unit ? new Quantity(value, unit) : value, digits: ALL_DIGITS }),
      variable: (node) => {
        const text = textOf(node);
        const name = node.kind === 'name' && !node.selector ? definedName(book, node.name) : undefined;
        if (params.includes(text)) return undefined;
        if (!name && (text === 'PI' || text === 'E'))
          return piece(text === 'E' ? upright('e') : symbolOf('pi'));
        const shown = putsValuesIn ? this.#valueOf(node, name, text) : undefined;
        if (shown && canPutIn(shown.value)) return this.value(shown);
        return node.kind === 'member' ? undefined : piece(name ? symbolOf(name) : upright(text));
      },
    };
  }

  value(shown: Shown, most = MOST_PUT_IN): Piece {
    const { value } = shown;
    const separator = comma(separatorOf(this.#book));
    const item = (each: CellValue): Formula => row(this.value({ ...shown, value: each }, most).parts);
    const cut = (items: Formula[], count: number): Formula[] =>
      count > most ? [...items, words('…')] : items;
    if (Array.isArray(value)) {
      const first: CellValue[] = value.slice(0, most);
      if (first.length > 1 && first.every((line) => Array.isArray(line) && line.length > 1)) {
        const cells = (line: CellValue[]): Formula[] => cut(line.slice(0, most).map(item), line.length);
        const lines = cut(
          first.map((line) => of('mtr', ...cells(line as CellValue[]).map((cell) => of('mtd', cell)))),
          value.length,
        );
        return piece(
          fenced(
            of('mtable', ...lines.map((line) => (line.tag === 'mtr' ? line : of('mtr', of('mtd', line))))),
            '[',
            ']',
          ),
        );
      }
      const items = cut(
        first.flat().slice(0, most).map(item),
        first.flat().length + value.length - first.length,
      );
      const parts = items.map((each, i) =>
        row([...(i === 0 ? [upright('[')] : []), each, i < items.length - 1 ? separator : upright(']')]),
      );
      return { parts: parts.length > 0 ? parts : [upright('[ ]')], hold: Hold.atom };
    }
    if (value === null) return piece(words(this.#phrases.blank));
    const text = amountText(shown, this.#book.settings);
    if (typeof value !== 'number' && !(value instanceof Quantity))
      return piece(words(typeof value === 'string' ? `“${text}”` : text));
    const hold = /^[-(]/.test(text) ? Hold.negative : /^[\d.,]+$/.test(text) ? Hold.atom : Hold.fraction;
    return piece(amountOf(text), hold);
  }

  /**
   * The two sides of a comparison as single values in one unit, with as many digits as it takes to tell them apart.
   * `isAll` says that the formula has no more to it.
   */
  sidesOf(tree: Node): { piece: Piece; isAll: boolean } | undefined {
    if (tree.kind !== 'infix' || tree.operands.length !== 2 || !/^[<>=!]/.test(tree.operators[0]))
      return undefined;
    const book = this.#book;
    const { textOf, ...leaves } = this.leaves(true);
    const steps = book.explain(this.#name)?.steps ?? [];
    const sides = tree.operands.map((node): Shown => {
      if (node.kind === 'literal') return { value: node.value as CellValue, digits: ALL_DIGITS };
      const name = node.kind === 'name' && !node.selector ? definedName(book, node.name) : undefined;
      return name
        ? (this.#valueOf(node, name, '') ?? { value: null })
        : { value: steps.find(({ span }) => span.start === node.start + 1)?.value ?? null };
    });
    const [left, right] = sides.map(({ value }) => value);
    if (left instanceof Quantity && right instanceof Quantity && left.unit !== right.unit)
      sides[1] = { value: inUnit(right, left.unit) };
    const [a, b] = sides.map(({ value }) => (value instanceof Quantity ? value.value : value));
    if (typeof a !== 'number' || typeof b !== 'number') return undefined;
    let digits = 0;
    const looksEqual = new Set(sides.map((side) => amountText(side, book.settings))).size === 1;
    if (looksEqual || Math.abs(a - b) < Math.abs(a) / 50)
      for (digits = 4; digits < ALL_DIGITS && a !== b && a.toPrecision(digits) === b.toPrecision(digits);)
        digits++;
    const pieces = sides.map((side) => this.value(digits ? { ...side, digits } : side));
    const operands = pieces.map((_, start): Node => ({ kind: 'name', name: '', start, end: start }));
    return {
      piece: typeset({ ...tree, operands }, { ...leaves, textOf, variable: ({ start }) => pieces[start] }),
      isAll: tree.operands.every(({ kind }) => kind === 'name' || kind === 'literal'),
    };
  }

  #valueOf(node: Node, name: string | undefined, text: string): Shown | undefined {
    const book = this.#book;
    if (node.kind === 'member') return { value: book.evaluate(text) };
    const place = locate(
      book,
      name ?? (node.kind === 'name' && !node.selector ? text.toUpperCase() : text),
      this.#sheet,
    );
    if (!place) return name && book.has(name) ? this.read(name) : undefined;
    const ref = printArea(place.area, place.sheet);
    if (isSingleCell(place.area)) return this.read(ref);
    const { top, bottom, left, right } = place.area;
    const isShort = (bottom - top + 1) * (right - left + 1) <= MOST_PUT_IN;
    return isShort ? { value: book.getRange(ref) } : undefined;
  }
}

function canPutIn(value: CellValue): boolean {
  if (Array.isArray(value)) return value.flat().length <= MOST_PUT_IN && value.every(canPutIn);
  return value instanceof Quantity || value === null || !/object|function/.test(typeof value);
}
