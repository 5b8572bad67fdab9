// The dropdown and the checkbox that rules give to cells and names.
import { controlOf } from '../../src/document/index.ts';
import { isComputed } from '../shared/is-computed.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { requireRules } from './enforce.ts';

export function controlAt({ book }: WorkbookView, ref: string): ReturnType<typeof controlOf> {
  const rule = book.rule(ref);
  return rule ? controlOf(rule, book.get(ref)) : undefined;
}

/** Ticks the checkboxes among `refs`, or clears them if the current one is ticked. One with a formula only shows it. */
export function toggle(view: WorkbookView, source: Element, refs: readonly string[]): void {
  const { book } = view;
  const value = book.get(view.ref) !== true;
  const boxes = refs.filter((ref) => controlAt(view, ref) === 'checkbox' && !isComputed(book, ref));
  if (boxes.length === 0) return;
  view.edit(source, { kind: 'enter', ref: boxes }, () => {
    for (const ref of boxes) book.set(ref, value);
    for (const ref of boxes) requireRules(view, ref);
  });
}

/** The control that a key asks for. */
export function controlForKey({
  key,
  altKey,
  ctrlKey,
  metaKey,
  shiftKey,
}: KeyboardEvent): ReturnType<typeof controlOf> | null {
  if (ctrlKey || metaKey || shiftKey) return null;
  return altKey ? (key === 'ArrowDown' ? 'dropdown' : null) : key === ' ' ? 'checkbox' : null;
}
