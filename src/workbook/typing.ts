import { computed, observable, runInAction } from 'mobx';
import { quietRead } from './quiet-read.ts';
import type { Workbook } from './workbook.ts';

/** Text that a person has typed for a workbook and not entered yet, which is therefore in no change. */
export interface Typing {
  readonly book: Workbook;
  /** Enters it as it stands, if the workbook takes it. */
  enter(): void;
}

type Editor = () => Typing | undefined;

const editors = observable.set<Editor>([], { deep: false });

/** Makes an editor's typing known to whatever saves the workbook. Returns the function that stops it. */
export function reportTyping(editor: Editor): () => void {
  runInAction(() => editors.add(editor));
  return () => void runInAction(() => editors.delete(editor));
}

export function typingIn(book: Workbook): Typing[] {
  return runInAction(() => observeTyping(book));
}

/** Observable, and notifies when the answer changes rather than at each key. */
export function isTypingIn(book: Workbook): boolean {
  return quietRead(() => computed(() => observeTyping(book).length > 0, { requiresReaction: false }).get());
}

function observeTyping(book: Workbook): Typing[] {
  return [...editors].flatMap((editor) => editor() ?? []).filter((typing) => typing.book === book);
}
