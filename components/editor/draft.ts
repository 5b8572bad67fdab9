import { runInAction } from 'mobx';
import type { Workbook } from '../../src/index.ts';
import { type Area, parseReference, type Span, type Token } from '../../src/language/cell/index.ts';
import { kindOfFormat, readEntry } from '../../src/document/index.ts';
import { Derived, Observed } from '../shared/observed.ts';
import { formulaTokens, markerLength, openBrackets, wantsOperand } from './formula-tokens.ts';
import { findMentions, type Mention } from './mentions.ts';
import { notationOf } from './notation.ts';

const PLAIN_NUMBER = /^\s*[+-]?[\d.,]+\s*$/;

/** In `enter` mode the arrows leave the cell or point at others; in `edit` mode they move the caret. */
export type DraftMode = 'enter' | 'edit';

/** Grid cells that the draft mentions, and the colour that it gives them. */
export interface DraftOutline {
  readonly color: number;
  readonly sheet: string;
  readonly area: Area;
}

/** What a person has typed for a cell and not committed yet. Every editor that shows it shows the same. */
export class Draft {
  readonly book: Workbook;
  /** Enters it once a choice of the cell's list is clicked. Only the draft of a cell's content has this. */
  choose: ((source: Element) => void) | undefined;
  /** Whether it was started to pick from the cell's list, which its editor then opens. */
  isChoosing = false;
  /** For a cell that entering the draft will make, one that has the rule and the format which that will have. */
  likeRef: string | undefined;
  readonly #refused = new Observed<{ text: string; reason: string } | undefined>(undefined);
  readonly #ref: Observed<string>;
  readonly #text: Observed<string>;
  readonly #selection: Observed<Span>;
  readonly #mode: Observed<DraftMode>;
  /** The reference that pointing put in, which further pointing replaces. */
  readonly #pointed = new Observed<Span | undefined>(undefined);
  readonly #tokens = new Derived(() =>
    this.isFormula ? formulaTokens(this.text, notationOf(this.book), this.offset) : [],
  );
  readonly #mentions = new Derived(() => findMentions(this.tokens, this.book, this.homeSheet, this.ref));

  constructor(book: Workbook, ref: string, text: string, mode: DraftMode) {
    this.book = book;
    this.#ref = new Observed(ref);
    this.#text = new Observed(text);
    this.#selection = new Observed({ start: text.length, end: text.length });
    this.#mode = new Observed(mode);
  }

  /** It changes if the cell is moved meanwhile. */
  get ref(): string {
    return this.#ref.value;
  }

  set ref(ref: string) {
    this.#ref.value = ref;
  }

  get text(): string {
    return this.#text.value;
  }

  /** With `end`, the selection within the text. */
  get start(): number {
    return this.#selection.value.start;
  }

  get end(): number {
    return this.#selection.value.end;
  }

  get mode(): DraftMode {
    return this.#mode.value;
  }

  get isFormula(): boolean {
    return markerLength(this.text) > 0;
  }

  /** Where in the text a formula's `=` stands. */
  get offset(): number {
    return 0;
  }

  get tokens(): Token[] {
    return this.#tokens.value;
  }

  /** The sheet that the formula's plain addresses are on. */
  get homeSheet(): string {
    return parseReference(this.ref)?.sheet ?? this.book.sheets()[0];
  }

  /** False once the host has renamed or removed the cell's sheet, which leaves the draft nowhere to go. */
  get hasSheet(): boolean {
    return this.book.sheets().includes(this.homeSheet);
  }

  get mentions(): Mention[] {
    return this.#mentions.value;
  }

  get outlines(): DraftOutline[] {
    return this.mentions.flatMap(
      ({ color, cells }) => cells?.sheets.map((sheet) => ({ color, sheet, area: cells.area })) ?? [],
    );
  }

  /** The text for `enterTyped`: a formula gets the closing brackets that it lacks, and a percentage its sign. */
  get entry(): string {
    const { tokens } = this;
    const text = this.text.slice(this.offset);
    if (this.isBarePercentage) return `${text.trim()}%`;
    const last = tokens.at(-1);
    if (last?.kind === 'invalid' || (wantsOperand(last) && last?.text !== '(')) return text;
    const missing = openBrackets(tokens, Infinity).map(({ closer }) => closer);
    return text + missing.reverse().join('');
  }

  /** Whether this is a plain number for a cell that shows percent, where `6` means 6%. */
  get isBarePercentage(): boolean {
    const { book, text, likeRef: ref = this.ref } = this;
    if (!PLAIN_NUMBER.test(text) || !this.hasSheet || kindOfFormat(book.format(ref).number) !== 'percent')
      return false;
    return typeof readEntry(`${text.trim()}%`, book.settings).content === 'number';
  }

  get isPointing(): boolean {
    return this.#pointed.value !== undefined;
  }

  /** Whether a click on a cell, or an arrow in `enter` mode, puts a reference at the caret. */
  get canPoint(): boolean {
    // Many people start a formula with the keypad's plus.
    if (this.text === '+') return true;
    if (!this.isFormula || this.start <= this.text.indexOf('=')) return false;
    if (this.isPointing) return true;
    const { tokens, start, end } = this;
    const before = tokens.findLast((token) => token.start < start);
    const after = tokens.find((token) => token.end > end);
    return wantsOperand(before) && (!after || (after.kind === 'symbol' && after.text !== '('));
  }

  /** Why the cell's rule has refused the text as it stands. */
  get refusal(): string | undefined {
    const refused = this.#refused.value;
    return refused?.text === this.text ? refused.reason : undefined;
  }

  refuse(reason: string): void {
    this.#refused.value = { text: this.text, reason };
  }

  update(text: string, start = text.length, end = start): void {
    if (text === this.text && start === this.start && end === this.end) return;
    runInAction(() => {
      this.#text.value = text;
      this.#selection.value = { start, end };
      this.#pointed.value = undefined;
    });
  }

  /** Replaces part of the text, and puts the caret after the new part. */
  replace({ start, end }: Span, part: string): void {
    this.update(this.text.slice(0, start) + part + this.text.slice(end), start + part.length);
  }

  /** Puts a reference or a name, as a formula writes it, at the caret or in place of the last one pointed at. */
  point(written: string): void {
    runInAction(() => {
      if (!this.isFormula) this.update('=');
      const { start, end } = this.#pointed.value ?? this;
      this.replace({ start, end }, written);
      this.#pointed.value = { start, end: start + written.length };
    });
  }

  setMode(mode: DraftMode): void {
    this.#mode.value = mode;
  }
}

/** A draft of something that is never a formula, such as a name or a note. */
export class TextDraft extends Draft {
  override get isFormula(): boolean {
    return false;
  }

  override get isBarePercentage(): boolean {
    return false;
  }
}
