import { untracked } from 'mobx';
import type { CellReading, SheetReading } from '../paint/sheet-reading.ts';
import { glance } from '../../../src/workbook/internals.ts';
import { coveredFlag } from './covered-flag.ts';
import { errorFlag } from './error-flag.ts';
import type { Flag, FlagContext, FlagSource } from './flag.ts';
import { outsideFlag } from './outside-flag.ts';
import { breachFlag, promptFlag } from './rule-flags.ts';
import { shortTotalFlag } from './short-total-flag.ts';
import { textNumberFlag } from './text-number-flag.ts';
import { linkFlag, noteFlag } from '../../notes/note-flags.ts';

/** Every kind of flag. A cell's corner has the colour of the first that it has. */
const SOURCES: readonly FlagSource[] = [
  errorFlag,
  breachFlag,
  linkFlag,
  noteFlag,
  promptFlag,
  outsideFlag,
  shortTotalFlag,
  textNumberFlag,
  coveredFlag,
];

/** The flags of a sheet between two changes, found only for the cells that are asked about. */
export class CellFlags {
  readonly reading: SheetReading;
  readonly #context: FlagContext;
  /** Kept for as long as the reading keeps the cell. */
  readonly #found = new WeakMap<CellReading, readonly Flag[]>();

  constructor(context: FlagContext) {
    this.reading = context.reading;
    this.#context = context;
  }

  at(row: number, column: number): readonly Flag[] {
    const cell = this.reading.cell(row, column);
    let flags = this.#found.get(cell);
    if (!flags) {
      const find = (): Flag[] => SOURCES.flatMap((source) => source(this.#context, { row, column }) ?? []);
      flags = cell.isStale ? [] : untracked(() => glance(find));
      this.#found.set(cell, flags);
    }
    return flags;
  }
}
