import type { Value } from '../../functions/runtime/value.ts';
import { sheetSpan, spanned } from '../../language/cell/sheet-span.ts';
import type { CellStore } from './cell-store.ts';
import { fold, Names } from './names.ts';
import { Sheet } from './sheet.ts';

/** A workbook's stores, and how a formula finds them. */
export class Directory {
  readonly sheets: Sheet[] = [];
  readonly names = new Names();
  /** What is known of the sheets of other workbooks, by their folded names. Only formulas see them, and they never change. */
  readonly linked = new Map<string, Sheet>();
  /** See `savedResultReader`. */
  savedResults?: (outline: string) => ((inputs: string, place: string) => Value | undefined) | undefined;

  get stores(): CellStore[] {
    return [this.names, ...this.sheets];
  }

  findSheet(name: string): Sheet | undefined {
    return (
      this.sheets.find((sheet) => sheet.name === name) ??
      this.sheets.find((sheet) => fold(sheet.name) === fold(name))
    );
  }

  /** The sheets that `Jan:Mar` stands for; undefined if it is no span. */
  sheetsAcross(written: string | undefined): Sheet[] | undefined {
    const ends = sheetSpan(
      written,
      this.sheets.map(({ name }) => name),
    );
    return ends && spanned(ends, this.sheets);
  }

  /** The sheet that a reference in `home` means. With none written, a named cell means the first. */
  sheetFor(written: string | undefined, home: CellStore): Sheet | undefined {
    if (written !== undefined) return this.findSheet(written) ?? this.linked.get(fold(written));
    return home instanceof Sheet ? home : this.sheets.at(0);
  }
}
