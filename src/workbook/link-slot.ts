import { type IObservableValue, observable, runInAction } from 'mobx';
import { quietRead } from './quiet-read.ts';
import type { Workbook } from './workbook.ts';

const slots = new WeakMap<Workbook, IObservableValue<object | undefined>>();

/** A workbook's open `Link`, which the elements can so find without loading the code that shares. Observable. */
export function heldLink(book: Workbook): object | undefined {
  return quietRead(() => slotOf(book).get());
}

export function holdLink(book: Workbook, link: object | undefined): void {
  runInAction(() => slotOf(book).set(link));
}

function slotOf(book: Workbook): IObservableValue<object | undefined> {
  if (!slots.has(book)) slots.set(book, observable.box(undefined, { deep: false }));
  return slots.get(book)!;
}
