import type { FormulaFault, Workbook } from '../../src/index.ts';
import { fromLocal, type Span, type Token, toLocal } from '../../src/language/cell/index.ts';
import { Draft } from '../editor/draft.ts';
import { formulaTokens, markerLength } from '../editor/formula-tokens.ts';
import { notationOf } from '../editor/notation.ts';

/** What is typed in a `<formula-field>`: always a formula, with or without its `=`, and in no cell. */
export class FieldDraft extends Draft {
  /** `value` is in the standard notation, and is shown in that of the workbook's locale. */
  constructor(book: Workbook, value: string) {
    const marker = value.slice(0, markerLength(value));
    const text = marker === ':=' ? value : marker + toLocal(value.slice(marker.length), notationOf(book));
    super(book, '', text, 'edit');
  }

  override get isFormula(): boolean {
    return this.text !== '';
  }

  override get isBarePercentage(): boolean {
    return false;
  }

  override get tokens(): Token[] {
    return formulaTokens(this.text, notationOf(this.book), 0, true);
  }

  /** The text in the standard notation. */
  get value(): string {
    const standard = this.#standard;
    return standard && !standard.fault ? this.#marker + standard.text : this.text;
  }

  /** What `check` finds, placed in the text as it was typed. An empty field has no faults. */
  faults(addresses: boolean): readonly FormulaFault[] {
    if (this.text.trim() === '') return [];
    const [standard, { length }] = [this.#standard, this.#marker];
    if (standard?.fault)
      return [{ message: `${standard.fault.message}.`, span: shifted(standard.fault.span, length) }];
    return this.book.check(this.value, { addresses }).errors.map(({ message, span }) => ({
      message,
      span: standard ? shifted(standard.typedSpan(shifted(span, -length)), length) : span,
    }));
  }

  get #marker(): string {
    return this.text.slice(0, markerLength(this.text));
  }

  /** The typed language has one notation. */
  get #standard(): ReturnType<typeof fromLocal> | undefined {
    const marker = this.#marker;
    return marker === ':=' ? undefined : fromLocal(this.text.slice(marker.length), notationOf(this.book));
  }
}

function shifted({ start, end }: Span, by: number): Span {
  return { start: start + by, end: end + by };
}
