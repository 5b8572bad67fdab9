import type { Place } from '../cells/cell-store.ts';
import type { Names } from '../cells/names.ts';
import type { Shape } from './shape.ts';
import type { Source } from './source.ts';
import { Stencil } from './stencil.ts';

/** Past this many outlines, the forms are too unlike to be worth keeping, and it starts afresh. */
const MOST_OUTLINES = 1024;
/** Forms of one outline differ only in their functions, or in where the numbers are. */
const MOST_PER_OUTLINE = 8;

/** The formulas of named cells that had to be parsed, and whose code others of the same form can borrow. */
export class Forms {
  private readonly byOutline = new Map<number, { shape: Shape; stencil: Stencil }[]>();

  /** A shape for the text, if it is of a known form. */
  borrow(text: string, place: Place, names: Names): Shape | undefined {
    const forms = this.byOutline.get(outlineOf(text));
    for (let i = 0; forms && i < forms.length; i++) {
      const { shape, stencil } = forms[i];
      const alike = stencil.matches(text, names) && shape.lendTo(text, place, stencil);
      if (alike) return alike;
    }
    return undefined;
  }

  /** Most formulas that people write have no like, so only the second of an outline gets a stencil. */
  add(shape: Shape, source: Source, names: Names): void {
    const { byOutline } = this;
    const outline = outlineOf(shape.key);
    const forms = byOutline.get(outline);
    if (byOutline.size > MOST_OUTLINES) byOutline.clear();
    if (!forms) return void byOutline.set(outline, []);
    const stencil = Stencil.of(source, names);
    if (stencil && forms.unshift({ shape, stencil }) > MOST_PER_OUTLINE) forms.pop();
  }

  forget(shape: Shape): void {
    const forms = this.byOutline.get(outlineOf(shape.key));
    const at = forms?.findIndex((form) => form.shape === shape) ?? -1;
    if (at >= 0) forms!.splice(at, 1);
  }
}

/** A hash of the operators, brackets and spaces, which all formulas of one form have in common. */
function outlineOf(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    const isMark = code < 46 || code === 47 || (code > 57 && code < 65) || code === 94;
    if (isMark) hash = (Math.imul(hash, 31) + code) & 0x3fff_ffff;
  }
  return hash;
}
