import { type Area, areaAt, contains } from '../../../src/language/cell/index.ts';
import { isSelected } from '../../shared/selection.ts';
import type { CellLook, RowLooks } from './row-looks.ts';
import type { Scene } from './scene.ts';
import { Slot } from './slot.ts';

/** The element of one cell. */
export class CellSlot extends Slot {
  #overflow: Slot | undefined;

  constructor() {
    super({ role: 'gridcell' });
  }

  draw(row: number, column: number, { looks, open }: RowLooks, scene: Scene): void {
    const look = looks.get(column)!;
    const { cell, squeeze } = look;
    const area = areaAt(row, column);
    const isInput = scene.inputs?.some((input: Area) => contains(input, area));
    let parts = cell.kind === 'blank' ? 'cell' : `cell ${cell.kind}`;
    if (cell.isSpilled) parts += ' spilled';
    if (isInput) parts += ' input';
    if (scene.reading.startsName(row, column)) parts += ' named';
    if (cell.kind !== 'blank' && scene.matches?.(row, column)) parts += ' match';
    const [flag] = scene.flags.at(row, column);
    if (flag && flag.tone !== 'error') parts += ' flagged';
    this.attribute('data-flag', flag?.tone);
    this.attribute('part', parts);
    this.attribute('class', parts + styleClasses(look, open.has(column)));
    this.attribute('aria-colindex', column + 2);
    this.attribute('aria-selected', String(isSelected(scene.selection, area)));
    this.attribute('aria-readonly', isInput === false ? 'true' : undefined);
    this.attribute('aria-label', cell.kind === 'number' && look.text !== cell.text ? cell.text : undefined);
    this.style('--_ink', cell.color);
    this.style('--_fill', cell.format.background);
    this.style('font-size', squeeze && `${Math.floor(squeeze.scale * 100)}%`);
    this.style('padding', squeeze && `0 ${squeeze.right}px 0 ${squeeze.left}px`);
    this.#drawText(look);
  }

  #drawText({ text, overflow }: CellLook): void {
    this.text(overflow ? '' : text);
    if (!overflow) {
      this.#overflow?.element.remove();
      this.#overflow = undefined;
      return;
    }
    if (!this.#overflow) this.element.append((this.#overflow = new Slot({ class: 'overflow' })).element);
    this.#overflow.text(text);
    this.#overflow.style('left', overflow.left);
    this.#overflow.style('width', overflow.width);
    this.#overflow.style('text-indent', overflow.indent);
  }
}

function styleClasses({ cell, align, isWrapped, overflow }: CellLook, isOpen: boolean): string {
  const { bold, italic, background } = cell.format;
  let classes = align === 'left' ? '' : ` ${align}`;
  if (bold) classes += ' bold';
  if (italic) classes += ' italic';
  if (cell.color) classes += ' inked';
  if (background) classes += ' filled';
  if (isWrapped) classes += ' wrapped';
  if (isOpen) classes += ' open';
  return overflow ? `${classes} overflowing` : classes;
}
