import type { Breach, Workbook } from '../../src/index.ts';
import { editWithinRules, hasRules } from '../../src/workbook/internals.ts';
import type { Draft } from '../editor/draft.ts';
import { focusedElement } from '../shared/popup.ts';
import { type Speaker, t } from '../words/t.ts';
import { retellBreach } from './breach-words.ts';

/** What this needs of a view. */
interface Reporting {
  readonly book: Workbook;
  readonly host: Element | undefined;
  readonly notice: { value: unknown };
  report(message: string): void;
}

const MOST_NAMED = 5;

export function breachText(speaker: Speaker, { title, message }: Breach): string {
  return `${title ? `${title}: ` : ''}${retellBreach(speaker, message)}`;
}

/**
 * Commits a draft under the rules of `refs`. `commit` has to call the function that it is given inside its edit, once
 * the cells are written: that throws if a rule refuses them. The draft then holds the reason, for its editor to show.
 */
export function underRules(
  view: Reporting,
  draft: Draft,
  refs: readonly string[],
  commit: (judge: () => void) => boolean,
): boolean {
  const { book } = view;
  let [refusal, remark] = ['', ''];
  const isDone = commit(() => {
    // `breaches` passes over blank cells, and so over a required one that was emptied.
    const own = book.rule(draft.ref) && book.validate(draft.ref);
    const breaches = [
      own ?? [],
      ...refs.map((ref) => (hasRules(book, ref) ? book.breaches(ref) : [])),
    ].flat();
    const [stop, warning, information] = ['stop', 'warning', 'information'].map((style) =>
      breaches.find((breach) => breach.style === style),
    );
    if (stop) refusal = breachText(view, stop);
    else if (warning && !draft.refusal)
      refusal = `${breachText(view, warning)} ${t(view, 'Press Enter again to keep it anyway.')}`;
    else if (information) remark = breachText(view, information);
    if (refusal) throw new Error(refusal);
  });
  if (remark) view.report(remark);
  if (!refusal) return isDone;
  // An editor shows the reason only while it has the focus. Otherwise the notice has to.
  if (focusedElement()?.matches('textarea[aria-autocomplete]')) view.notice.value = undefined;
  draft.refuse(refusal);
  return false;
}

/** Pastes all that the cells' rules allow, and reports the rest. `commit` has to call `paste` inside its edit. */
export function pasteUnderRules(
  view: Reporting,
  refs: readonly string[],
  commit: (paste: (write: () => void) => boolean) => boolean,
): boolean {
  let refused: Breach[] = [];
  const isDone = commit((write) => (refused = editWithinRules(view.book, refs, write)).length === 0);
  const [first] = refused;
  if (!isDone || !first) return isDone;
  const named = refused.slice(0, MOST_NAMED).map(({ ref }) => ref.slice(ref.lastIndexOf('!') + 1));
  const values = {
    count: refused.length,
    cells: named.join(', ') + (refused.length > MOST_NAMED ? ', …' : ''),
  };
  const told = t(
    view,
    '{cells} was refused, and is as it was.|{count} cells were refused, and are as they were: {cells}.',
    values,
  );
  view.report(`${told} ${breachText(view, first)}`);
  return true;
}

/** Throws if a rule refuses a cell of the range. For an edit that cannot be made in part. */
export function requireRules(view: Reporting, ref: string): void {
  const stop = hasRules(view.book, ref) && view.book.breaches(ref).find(({ style }) => style === 'stop');
  if (stop) throw new Error(`${stop.ref}: ${breachText(view, stop)}`);
}
