import { CellError } from '../../functions/runtime/cell-error.ts';
import { parseSource } from '../../engine/formulas/source.ts';
import { areaAt, WHOLE_SHEET } from '../../language/cell/area.ts';
import { printArea } from '../../language/cell/reference.ts';
import { children, type Node } from '../../language/tree.ts';
import { editUnrecorded, forEachCell } from '../../workbook/internals.ts';
import { PARTS } from '../../workbook/parts.ts';
import type { Workbook } from '../../workbook/workbook.ts';
import type { Warnings } from '../warnings.ts';

/** On a sheet that calculates by the rules of Lotus 1-2-3, text counts as 0. Formulas that meet text get `N` to say so. */
export function applyLotusRules(book: Workbook, sheet: string, warnings: Warnings): void {
  const { engine } = book[PARTS];
  const store = engine.findSheet(sheet)!;
  const mended = new Map<string, string>();
  forEachCell(book, sheet, WHOLE_SHEET, (row, column) => {
    const value = store.valueAt(row, column);
    if (!(value instanceof CellError) || value.code !== '#VALUE!') return;
    const ref = printArea(areaAt(row, column), sheet);
    const source = parseSource(String(book.content(ref)), engine.vocabulary, engine.limits);
    if (source.text[0] !== '=' || !('tree' in source)) return;
    let text = source.text.slice(1);
    for (const { start, end } of operandsIn(source.tree).sort((a, b) => b.start - a.start)) {
      const operand = text.slice(start, end);
      if (typeof book.evaluate(operand, { at: ref }) === 'string')
        text = `${text.slice(0, start)}N(${operand})${text.slice(end)}`;
    }
    if (`=${text}` !== source.text) mended.set(ref, `=${text}`);
  });
  editUnrecorded(book, () => mended.forEach((formula, ref) => book.set(ref, formula)));
  warnings.add(
    "Lotus 1-2-3's rules are not kept. Where arithmetic meets text now, N() makes it 0; other text will be an error.",
    printArea(areaAt(0, 0), sheet),
  );
}

/** The cells and names that arithmetic works on directly. */
function operandsIn(node: Node): Node[] {
  const operator = node.kind === 'infix' ? node.operators[0] : node.kind === 'prefix' ? node.operator : '';
  const isArithmetic = /^(?:last)?[-+*/^]$/.test(operator) && !(node.kind === 'prefix' && operator === '+');
  return children(node).flatMap((child) => {
    const operand = child.kind === 'prefix' && child.operator === '+' ? child.operand : child;
    return isArithmetic && (operand.kind === 'reference' || operand.kind === 'name')
      ? [operand]
      : operandsIn(child);
  });
}
