import { type DrawingItem, drawings, pictures } from '../../document/features/drawings/drawings.ts';
import type { Entry } from '../../document/features/item-list.ts';
import { PARTS } from '../parts.ts';
import type { Workbook } from '../workbook.ts';

/** Every sheet's drawings as they are stored. An item is the same object until it changes. Observable. */
export function drawingItems(book: Workbook): readonly Entry<DrawingItem>[] {
  const { engine, reactivity } = book[PARTS];
  return reactivity.observe({
    key: 'drawings',
    needsValues: false,
    read: () => drawings.of(engine).entries,
    equals: Object.is,
  });
}

export function pictureUrl(book: Workbook, id: string): string | undefined {
  return pictures.of(book[PARTS].engine).get(id)?.url;
}
