import { CellError } from '../../src/index.ts';
import { fromLocal, ParseError, type Span } from '../../src/language/cell/index.ts';
import { displayText, inUnit } from '../../src/document/index.ts';
import { retell, type Speaker, t } from '../words/t.ts';
import type { Draft } from './draft.ts';
import { impliedFormat } from './implied-format.ts';
import { notationOf } from './notation.ts';
import { parseEntry } from './parse-entry.ts';

const LONGEST_RESULT = 160;

export type Preview =
  | { readonly kind: 'result'; readonly text: string }
  | { readonly kind: 'fault'; readonly text: string; readonly span?: Span };

/** What committing the draft would give. Undefined for plain text, and for a formula that is merely unfinished. */
export function preview(speaker: Speaker, draft: Draft): Preview | undefined {
  if (draft.isBarePercentage) return { kind: 'result', text: draft.entry };
  if (draft.tokens.length === 0 || !draft.hasSheet) return undefined;
  const outcome = outcomeOf(speaker, draft);
  return outcome.kind === 'fault' && outcome.span && isUnfinished(draft, outcome.span) ? undefined : outcome;
}

function outcomeOf(speaker: Speaker, draft: Draft): Preview {
  const { book, ref, entry: typed, offset } = draft;
  const notation = notationOf(book);
  const standard = typed.startsWith('=') ? fromLocal(typed.slice(1), notation) : undefined;
  if (standard?.fault)
    return {
      kind: 'fault',
      text: retell(speaker, standard.fault.message),
      span: shifted(standard.fault.span, offset + 1),
    };
  const entry = standard ? `=${standard.text}` : typed;
  const place = (span: Span): Span => shifted(standard?.typedSpan(span) ?? span, offset + 1);
  const syntax = parseEntry(entry, book);
  if (syntax instanceof ParseError) {
    const text = notation.hasDecimalComma ? withLocalSigns(syntax.message) : syntax.message;
    return { kind: 'fault', text: retell(speaker, text), span: place(syntax.span) };
  }
  // A name that is being added has no ref yet.
  const value = inUnit(book.evaluate(entry, { at: ref || undefined }), ref && book.format(ref).unit);
  if (value instanceof CellError) return faultOf(speaker, value, draft, (span) => place(shifted(span, -1)));
  const text = displayText(
    value,
    (ref && book.format(ref).number) || impliedFormat(book, ref, entry),
    book.settings,
  );
  return { kind: 'result', text: text.length > LONGEST_RESULT ? `${text.slice(0, LONGEST_RESULT)}…` : text };
}

/** The parser's message, with the separator as it was typed and no advice for the standard notation. */
function withLocalSigns(message: string): string {
  return message.replaceAll('","', '";"').replace(/\. (?:Separate arguments|Write numbers) with .*/, '');
}

function shifted({ start, end }: Span, by: number): Span {
  return { start: start + by, end: end + by };
}

/** Typing on at the end may yet mend a fault that lies in an open quote or number, or reaches past what is typed. */
function isUnfinished({ text, end }: Draft, fault: Span): boolean {
  const isInNumber = fault.start === text.length - 1 && /\d,$/.test(text);
  const isInQuote =
    fault.end === text.length &&
    /["'`]/.test(text.charAt(fault.start)) &&
    !/.["'`]$/.test(text.slice(fault.start));
  return end === text.length && (fault.start >= end || fault.end > end || isInQuote || isInNumber);
}

/** The span of an error that was passed on lies in another cell's formula. */
function faultOf(
  speaker: Speaker,
  { code, message, origin, span }: CellError,
  { ref, homeSheet }: Draft,
  place: (span: Span) => Span,
): Preview {
  const isOwn = origin === '' || origin === ref || `${homeSheet}!${origin}` === ref;
  const cause = retell(speaker, message);
  if (isOwn) return { kind: 'fault', text: `${code} ${cause}`, span: span && place(span) };
  return { kind: 'fault', text: t(speaker, '{code} from {origin}: {cause}', { code, origin, cause }) };
}
