import { Fixed, printAddress, type Reference } from '../../src/language/cell/index.ts';
import type { Draft } from './draft.ts';

const ROWS = Fixed.top | Fixed.bottom;
const COLUMNS = Fixed.left | Fixed.right;

/** F4: takes the references at the caret or in the selection through `$A$1`, `A$1`, `$A1` and `A1`. */
export function cycleAnchors(draft: Draft): void {
  const { text, start, end } = draft;
  const touched = draft.tokens.filter(
    (token) => token.kind === 'reference' && token.start <= end && token.end >= start,
  );
  if (touched.length === 0) return;
  const fixed = nextAnchors(touched[0].value as Reference);
  let rewritten = text.slice(0, touched[0].start);
  for (const [i, token] of touched.entries()) {
    const sheet = token.text.slice(0, token.text.lastIndexOf('!') + 1);
    rewritten += sheet + printAddress({ ...(token.value as Reference), fixed });
    rewritten += text.slice(token.end, touched[i + 1]?.start ?? token.end);
  }
  // An arrow goes on pointing, or else moves the caret: the formula is not finished.
  if (draft.isPointing) return draft.point(rewritten.slice(touched[0].start));
  draft.setMode('edit');
  const from = touched.length > 1 ? touched[0].start : rewritten.length;
  draft.update(rewritten + text.slice(touched.at(-1)!.end), from, rewritten.length);
}

function nextAnchors({ form, fixed }: Reference): number {
  const isRowFixed = (fixed & Fixed.top) !== 0;
  const isColumnFixed = (fixed & Fixed.left) !== 0;
  if (form === 'rows' || form === 'columns') return isRowFixed && isColumnFixed ? 0 : Fixed.all;
  if (isRowFixed) return isColumnFixed ? ROWS : COLUMNS;
  return isColumnFixed ? 0 : Fixed.all;
}
