import { defaultLimits } from '../language/budget.ts';
import { printName, type Vocabulary } from '../language/cell/vocabulary.ts';
import type { Change, SavedContent, Strip } from './changes/core-change.ts';
import { offsetFormula, redirect, respell } from './rewriting/respell.ts';
import { isFill } from './contents/strip-writer.ts';
import { isFormula, parseSource, type Source } from '../engine/formulas/source.ts';
import { vocabularyOf } from '../workbook/internals.ts';
import { fold } from '../engine/cells/names.ts';
import type { Workbook } from '../workbook/workbook.ts';
import { referenceAfter, sameSheet } from './places.ts';

/** Rewrites formulas that are in changes, as the workbook rewrites those that are in cells. */
export class Formulas {
  readonly #book: Workbook;
  readonly #changes: Change[];
  readonly #words: Vocabulary;
  /** Every name that the first sheet goes by. `B2` in a named cell means that sheet. */
  readonly #firstSheet: string[];

  /** `changes` are all that will be crossed, for the names that they bring or take away. */
  constructor(book: Workbook, changes: Change[]) {
    const words = vocabularyOf(book);
    const renamed = new Set(
      changes.flatMap((change) => (change.type === 'rename' ? [change.from, change.to] : [])),
    );
    this.#words = { isName: (word) => renamed.has(word) || words.isName(word), isFunction: words.isFunction };
    this.#book = book;
    this.#changes = changes;
    this.#firstSheet = book.sheets().slice(0, 1);
    for (const change of changes) {
      if (change.type !== 'rename-sheet') continue;
      if (this.#isFirst(change.from) || this.#isFirst(change.to))
        this.#firstSheet.push(change.from, change.to);
    }
  }

  /** `name` with the first number after it that no name or sheet has, in the workbook or in the changes. */
  numbered(name: string): string {
    const taken = new Set(
      [...this.#book.names(), ...this.#book.sheets(), ...this.#changes.flatMap(namesGiven)].map(fold),
    );
    let number = 2;
    while (taken.has(fold(`${name}_${number}`))) number++;
    return `${name}_${number}`;
  }

  /** Each cell of a strip, with its fills written out. */
  contentsOf(strip: Strip): SavedContent[] {
    return strip.cells.flatMap((cell) => {
      if (!isFill(cell)) return [cell];
      const source = this.#parse(cell.fill);
      return Array.from({ length: cell.count }, (_, rows) => offsetFormula(source, this.#words, rows, 0));
    });
  }

  /** The content of a cell that goes from sheet `home` to `newHome` as `over` happens. Named cells have neither. */
  after(content: SavedContent, over: Change, home?: string, newHome = home): SavedContent {
    if (typeof content !== 'string' || !isFormula(content)) return content;
    const source = this.#parse(content);
    if (over.type === 'rename') return this.#renamed(source, over.from, over.to);
    try {
      return this.#redirected(source, over, home, newHome);
    } catch {
      // The typed language cannot reach another sheet.
      return content;
    }
  }

  #redirected(source: Source, over: Change, home?: string, newHome?: string): string {
    const ownSheet =
      home ?? ('sheet' in over && this.#isFirst(over.sheet) ? over.sheet : this.#firstSheet[0]);
    const isOwn = (sheet: string): boolean => (newHome ? sameSheet(sheet, newHome) : this.#isFirst(sheet));
    return redirect(source, this.#words, (reference) => {
      const after = referenceAfter({ sheet: reference.sheet ?? ownSheet, area: reference }, over);
      if (!after) return undefined;
      return {
        sheet: reference.sheet === undefined && isOwn(after.sheet) ? undefined : after.sheet,
        area: after.area,
      };
    });
  }

  #renamed(source: Source, from: string, to: string): string {
    const means = (name: string): boolean =>
      name === from || (fold(name) === fold(from) && !this.#book.has(name));
    return respell(source, (variable, written) =>
      variable.kind === 'name' && means(variable.name) ? printName(to) : written,
    );
  }

  #isFirst(sheet: string): boolean {
    return this.#firstSheet.some((name) => sameSheet(name, sheet));
  }

  #parse(text: string): Source {
    return parseSource(text, this.#words, defaultLimits);
  }
}

function namesGiven(change: Change): string[] {
  if (change.type === 'rename' || change.type === 'rename-sheet') return [change.to];
  if (change.type === 'add-sheet') return [change.sheet];
  return change.type === 'name' ? [change.name] : [];
}
