import type { Span } from '../../document/features/line-set.ts';
import { type Axis, COLUMN_COUNT } from '../../language/cell/area.ts';
import type { XmlElement } from '../container/xml-element.ts';
import type { SheetInput } from './sheet-input.ts';

/** A sheet's `col` elements, or its `markedRows`, each with the lines that it stands for. */
export function markedLines(
  { root, markedRows }: SheetInput,
  axis: Axis,
): (Span & { element: XmlElement })[] {
  if (axis === 'rows')
    return Array.from(markedRows, ([row, element]) => ({ first: row, last: row, element }));
  return root.all('cols', 'col').flatMap((element) => {
    const first = Math.max(1, Math.trunc(element.number('min') ?? 1)) - 1;
    const last = Math.min(COLUMN_COUNT, Math.trunc(element.number('max') ?? 0)) - 1;
    return first <= last ? [{ first, last, element }] : [];
  });
}
