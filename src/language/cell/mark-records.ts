import { isSymbol, type Token } from '../token.ts';
import { isName } from '../tree-builder.ts';

/** The symbol of the colon after a key. */
export const FIELD = 'field';

/**
 * Finds the braces that hold a record, `{qty: 2, "unit price": 5}`, and marks its colons, with the keys made text.
 * Braces also hold arrays, in which a colon joins references, so they are a record only if every item has a key and
 * one of them could never be a range. `mayBeRange` is given the index of a colon.
 */
export function markRecords(tokens: Token[], mayBeRange: (colon: number) => boolean): void {
  /** For each open bracket that may yet be a record's, where its items start. */
  const open: (number[] | undefined)[] = [];
  const hasKey = (at: number): boolean =>
    (isName(tokens[at]) || tokens[at].kind === 'string') && isSymbol(tokens[at + 1], ':');
  const close = (starts: number[] | undefined): void => {
    if (!starts?.every(hasKey) || starts.every((at) => mayBeRange(at + 1))) return;
    for (const at of starts) {
      tokens[at].kind = 'string';
      tokens[at + 1].text = FIELD;
    }
  };
  for (const [i, { kind, text }] of tokens.entries()) {
    if (kind !== 'symbol') continue;
    if ('([{'.includes(text)) open.push(text === '{' ? [i + 1] : undefined);
    else if (text === ',' || text === ';') open.at(-1)?.push(i + 1);
    else if (')]}'.includes(text)) close(open.pop());
  }
}
