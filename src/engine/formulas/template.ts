import type { Variable } from '../../language/cell/cell-expression.ts';
import { isOnSheet, offsetReference, printAddress, type Reference } from '../../language/cell/reference.ts';
import type { Span } from '../../language/tree.ts';
import { addressOfName, type Source, spellingOf } from './source.ts';

const NO_REFERENCES: readonly Reference[] = [];

interface Position {
  readonly row: number;
  readonly column: number;
}

/**
 * A formula's text with its addresses taken out, so that it can be written for any cell. Only addresses that print
 * back to the very same letters are taken out; `b2` stays in the text, and means that cell wherever the text stands.
 */
export class Template {
  /** The text around the addresses: one piece more than there are of them. */
  readonly pieces: readonly string[];
  /** As they would read in A1. */
  readonly references: readonly Reference[];
  /** Whether an address, or a name that could be one, is left in the text. */
  readonly hasPinned: boolean;

  constructor(pieces: readonly string[], references: readonly Reference[], hasPinned: boolean) {
    this.pieces = pieces;
    this.references = references;
    this.hasPinned = hasPinned;
  }

  /** Equal for formulas that are copies of one another. */
  get key(): string {
    const { pieces, references } = this;
    if (references.length === 0) return pieces[0];
    let key = '';
    for (const [i, { form, top, left, bottom, right, fixed }] of references.entries()) {
      key += `${pieces[i].length} ${form} ${top} ${left} ${bottom} ${right} ${fixed} `;
    }
    return key + pieces.join('');
  }

  textAt(row: number, column: number): string {
    const { pieces, references } = this;
    let text = pieces[0];
    for (let i = 0; i < references.length; i++) {
      text += printAddress(offsetReference(references[i], row, column)) + pieces[i + 1];
    }
    return text;
  }

  /** Whether all its addresses are on the sheet when it stands in this cell. */
  fitsAt(row: number, column: number): boolean {
    for (const reference of this.references)
      if (!isOnSheet(offsetReference(reference, row, column))) return false;
    return true;
  }

  /** Moves a span of the text in one cell to the text in another, whose addresses may be longer or shorter. */
  moveSpan(span: Span, from: Position, to: Position): Span {
    const [before, after] = [addressSpans(this, from), addressSpans(this, to)];
    const last = before.findLastIndex(({ end }) => end <= span.start);
    const growth = last < 0 ? 0 : after[last].end - before[last].end;
    return { start: span.start + growth, end: span.end + growth };
  }
}

/** With no `home` the formula has no position, as in a named cell, and all addresses stay in the text. */
export function templateOf(source: Source, home: Position | undefined): Template {
  const { text, prefix, occurrences } = source;
  const pieces: string[] = [];
  const references: Reference[] = [];
  let done = 0;
  let hasPinned = false;
  for (const variable of occurrences) {
    if (!home || variable.kind === 'name' || !isPrintedBack(source, variable)) {
      hasPinned ||= variable.kind === 'reference' || addressOfName(variable) !== undefined;
      continue;
    }
    const end = prefix.length + variable.end;
    pieces.push(text.slice(done, end - printAddress(variable.reference).length));
    references.push(offsetReference(variable.reference, -home.row, -home.column));
    done = end;
  }
  if (references.length === 0) return textTemplate(text, hasPinned);
  return new Template(pieces.concat(text.slice(done)), references.slice(), hasPinned);
}

export function textTemplate(text: string, hasPinned: boolean): Template {
  return new Template([text], NO_REFERENCES, hasPinned);
}

/** Where its addresses are in the text of this cell. */
export function addressSpans(
  { pieces, references }: Template,
  { row, column }: Position,
): (Span & { hole: Reference })[] {
  let end = 0;
  return references.map((hole, i) => {
    const start = end + pieces[i].length;
    end = start + printAddress(offsetReference(hole, row, column)).length;
    return { start, end, hole };
  });
}

export function isPrintedBack(source: Source, variable: Variable): boolean {
  return (
    variable.kind === 'reference' && spellingOf(source, variable).endsWith(printAddress(variable.reference))
  );
}
