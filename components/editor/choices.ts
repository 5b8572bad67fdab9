import { displayText, writeEntry } from '../../src/document/index.ts';
import type { Completion, Suggestion } from './completion.ts';
import type { Draft } from './draft.ts';
import { impliedFormat } from './implied-format.ts';

/** More than these are reached by typing a part of them. */
const MOST_LISTED = 500;

/** The choices of the cell's list: all of them, or those that hold what is typed. */
export function offerChoices(draft: Draft, wantsAll: boolean): Completion | undefined {
  const { book, text } = draft;
  const ref = draft.likeRef ?? draft.ref;
  const rule = draft.choose && draft.hasSheet ? book.rule(ref) : null;
  if (!rule?.options || rule.dropdown === false) return undefined;
  const { options, style = 'stop' } = rule;
  const code =
    book.format(ref).number ?? (typeof options === 'string' ? impliedFormat(book, ref, options) : undefined);
  const typed = text.trim().toLowerCase();
  const all = book.choices(ref)!.map((choice): Suggestion => ({
    kind: 'choice',
    label: typeof choice === 'string' ? choice : displayText(choice, code, book.settings),
    insert: writeEntry(choice, code, book.settings),
  }));
  const placeIn = ({ label, insert }: Suggestion): number =>
    insert === text ? 0 : label.toLowerCase().indexOf(typed);
  const starting = all.filter((each) => placeIn(each) === 0);
  const found = wantsAll ? all : [...starting, ...all.filter((each) => placeIn(each) > 0)];
  const exact = found.findIndex(({ label, insert }) => insert === text || label.toLowerCase() === typed);
  // The start of only one choice stands for it, where it would be refused as it is. `1` must not become 10.
  const isStart = style === 'stop' && starting.length === 1 && /\p{L}$/u.test(typed);
  const first = Math.max(0, exact - MOST_LISTED + 1);
  const marked = exact >= 0 ? exact - first : isStart ? found.indexOf(starting[0]) : -1;
  const suggestions = found.slice(first, first + MOST_LISTED);
  return found.length > 0
    ? { span: { start: 0, end: text.length }, suggestions, marked: marked < suggestions.length ? marked : -1 }
    : undefined;
}
