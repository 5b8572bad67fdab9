// What part a name plays in a calculation. The names table and the report agree on it.
import { type CellValue, Quantity, type Workbook } from '../../src/index.ts';
import { inUnit } from '../../src/document/index.ts';
import { type Node, ParseError, UNIT } from '../../src/language/cell/index.ts';
import { markerLength } from '../editor/formula-tokens.ts';
import { parseEntry } from '../editor/parse-entry.ts';

const TEST = /^(?:[<>=!]=?|<>|and|or|not|in)$/i;

export function treeOf(book: Workbook, name: string): Node | undefined {
  const tree = parseEntry(book.editText(name), book);
  return tree instanceof ParseError ? undefined : tree;
}

/** Whether a name holds a value as it was typed. `=6 m` is one, being all that `6 m` can be without the setting `units`. */
export function isInput(book: Workbook, name: string): boolean {
  const text = book.editText(name);
  if (markerLength(text) === 0) return !book.isBound(name) && !book.spillRange(name);
  let tree = /^=\s*-?[\d.]/.test(text) ? treeOf(book, name) : undefined;
  if (tree?.kind === 'prefix') tree = tree.operand;
  return tree?.kind === 'postfix' && tree.operator === UNIT;
}

/** Whether a name's formula is a comparison, or joins some. One that is shown as a checkbox only states a fact. */
export function isCheck(book: Workbook, name: string): boolean {
  const tree = treeOf(book, name);
  const word =
    tree?.kind === 'infix'
      ? tree.operators[0]
      : tree?.kind === 'prefix'
        ? tree.operator
        : tree?.kind === 'call' && tree.callee.kind === 'name' && tree.callee.name;
  return TEST.test(word || '') && book.rule(name)?.type !== 'boolean';
}

/** The value in the unit that it is to show, or the error that says why it cannot be. */
export function shownValue(book: Workbook, ref: string): CellValue {
  return inUnit(book.get(ref), book.format(ref).unit);
}

/** A value as displayed, with its unit apart. */
export function amountAndUnit(book: Workbook, ref: string): [amount: string, unit: string] {
  const [text, value] = [book.text(ref), shownValue(book, ref)];
  if (!(value instanceof Quantity)) return [text, ''];
  // A number format may end in a unit of its own.
  const [, amount = text, unit = ''] = /^(.*\d)\s*([\p{L}°∆]\S*|1\/\S+)$/u.exec(text) ?? [];
  return text.endsWith(value.symbol) && unit.length <= value.symbol.length
    ? [text.slice(0, -value.symbol.length).trim(), value.symbol]
    : [amount, unit];
}

/** A plain input takes the unit. Anything else is shown in it, and so checked. */
export function enterUnit(book: Workbook, name: string, unit: string): void {
  const content = book.content(name);
  if (unit && typeof content === 'number') book.set(name, new Quantity(content, unit));
  else if (unit && content instanceof Quantity) content.to(unit);
  book.setFormat(name, { unit: (typeof content !== 'number' && unit) || null });
}
