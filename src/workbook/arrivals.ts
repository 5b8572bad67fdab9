import type { Change } from '../document/change.ts';
import type { Workbook } from './workbook.ts';

type Listener = (changes: Change[]) => void;

const listeners = new WeakMap<Workbook, Set<Listener>>();

/** Hears of other tabs' changes, which `onChanges` leaves out. Returns the function that stops it. */
export function onArrivals(book: Workbook, listener: Listener): () => void {
  const all = listeners.get(book) ?? new Set();
  listeners.set(book, all.add(listener));
  return () => void all.delete(listener);
}

export function announceArrivals(book: Workbook, changes: Change[]): void {
  for (const listener of listeners.get(book) ?? []) listener(changes);
}
