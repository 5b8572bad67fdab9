import type { Change } from '../src/document/change.ts';
import { filledBy, requireFewFills } from '../src/document/changes/fill-limit.ts';
import { changesOf, type WorkbookJSON } from '../src/document/snapshot.ts';
import { type Applied, Applier, inverseOf } from '../src/sync/applier.ts';
import { costOf, needsCompaction } from '../src/sync/compaction.ts';
import { type Committed, type Entry, markOf } from '../src/sync/link/protocol.ts';
import { ShareError } from '../src/sync/link/share-error.ts';
import { Merging } from '../src/sync/merging.ts';
import { type Batch, changesIn, rebase } from '../src/sync/rebase.ts';
import { applyChanges } from '../src/workbook/internals.ts';
import { PARTS } from '../src/workbook/parts.ts';
import { Workbook } from '../src/workbook/workbook.ts';
import type { Limits } from './options.ts';
import type { Position, Records, SnapshotRow } from './records.ts';

const BYTES_PER_CELL = 16;

/** An entry that the mirror has applied, and that is yet to be stored. */
export interface Proposal {
  entry: Entry;
  body: string;
  position: Position;
  inverse: Change[];
}

/**
 * A workbook's contents in the server's memory; no formula is evaluated. With it the server adjusts late batches itself,
 * so that no device has to win a race, and lets only changes into the log that really apply. It also takes the
 * snapshots, so that no device has to be trusted with one.
 */
export class Mirror {
  readonly #id: string;
  readonly #records: Records;
  readonly #book: Workbook;
  readonly #applier: Applier;
  readonly #refusals: string[] = [];
  #position: Position;
  #snapshot: SnapshotRow;
  /** By how many characters the entries since the snapshot have made the saved form larger, roughly. */
  #growth = 0;
  /** At least as many cells as the fills of the saved form come to. */
  #filled: number;
  #proposal: Proposal | undefined;

  static async load(id: string, records: Records): Promise<Mirror> {
    const stored = await records.snapshot(id);
    if (!stored) throw new ShareError('denied', 'This workbook is no longer shared.');
    const { body, ...snapshot } = stored;
    return new Mirror(id, records, JSON.parse(body), snapshot);
  }

  private constructor(id: string, records: Records, json: WorkbookJSON, snapshot: SnapshotRow) {
    const book = Workbook.fromJSON(json, { undoLimit: 0 });
    this.#filled = filledBy(book[PARTS].engine, changesOf(json));
    this.#id = id;
    this.#records = records;
    this.#book = book;
    this.#applier = new Applier(book, (error) => this.#refusals.push((error as Error).message));
    this.#position = this.#snapshot = snapshot;
  }

  /** The bytes that it holds, roughly. */
  get size(): number {
    return this.#snapshot.size + this.#growth + this.#filled * BYTES_PER_CELL;
  }

  /** Takes back what was proposed and never stored, and takes in what other processes have stored. */
  async reach(version: number): Promise<void> {
    if (this.#proposal) applyChanges(this.#book, this.#proposal.inverse);
    this.#proposal = undefined;
    if (this.#position.version > version)
      throw new Error('The database has lost commits since it was last read.');
    if (this.#position.version === version) return;
    for (const { entry, ...position } of await this.#records.entries(
      this.#id,
      this.#position.version,
      version,
    )) {
      const steps = entry.batches.map(({ changes }) => this.#applier.apply(changes));
      for (const step of steps) this.#weigh(step);
      this.#advance({ entry, position, inverse: inverseOf(steps) });
    }
  }

  /** Applies batches that were made without knowledge of the `missed` ones. Gives nothing if the log has them all. */
  propose(batches: Batch[], missed: Batch[], limits: Limits): Proposal | undefined {
    const merging = new Merging(this.#book[PARTS].engine, changesIn([...batches, ...missed]));
    const { mine } = rebase(batches, missed, merging);
    if (mine.length === 0) return undefined;
    return this.#book.batch(() => {
      const steps = mine.map((batch) => this.#try(batch));
      const entry = { batches: steps.map(({ batch }) => batch) };
      const body = JSON.stringify(entry);
      const { version, cost, bytes } = this.#position;
      const position = {
        version: version + 1,
        mark: markOf(entry),
        cost: cost + costOf(entry.batches, body.length, this.#snapshot.size),
        bytes: bytes + Buffer.byteLength(body),
      };
      const proposal = { entry, body, position, inverse: inverseOf(steps) };
      this.#requireRoom(proposal, limits);
      return (this.#proposal = proposal);
    });
  }

  /** The proposal is stored. */
  confirm(): void {
    this.#advance(this.#proposal!);
    this.#proposal = undefined;
  }

  /** Takes a snapshot if one is due. The log stays whole: it is the history, and what a returning device merges with. */
  async compact(): Promise<void> {
    const [id, position] = [this.#id, this.#position];
    if (this.#proposal || !needsCompaction({ cost: position.cost, snapshot: this.#snapshot })) return;
    const body = JSON.stringify(this.#book);
    this.#snapshot = { ...position, size: Buffer.byteLength(body) };
    this.#growth = 0;
    const [last, earlier] = await this.#records.lastSnapshots(id, 2);
    // Another process has just taken one.
    if (!last || !needsCompaction({ cost: position.cost, snapshot: last })) return;
    // One that does not load would lock everybody out, where the last one and the log still serve.
    Workbook.fromJSON(body);
    await this.#records.addSnapshot(id, position, body);
    // Old snapshots make old versions quick to open. Those that are kept take no more room than the log does.
    if (earlier && last.bytes - earlier.bytes < last.size)
      await this.#records.removeSnapshot(id, last.version);
  }

  /** A batch with nothing left of it goes into the log all the same, since that is how its device hears of it. */
  #try(batch: Batch): { batch: Committed; inverse: Change[] } {
    this.#refusals.length = 0;
    const steps = batch.changes.flatMap((change) => this.#admit(change));
    steps.push(this.#applier.apply(this.#applier.missingSheet()));
    const refused = this.#refusals.length > 0 && { refused: [...new Set(this.#refusals)].slice(0, 5) };
    return {
      batch: { ...batch, changes: steps.flatMap(({ changes }) => changes), ...refused },
      inverse: inverseOf(steps),
    };
  }

  /** A few bytes can fill a million cells, so size alone does not keep a workbook within what a device will open. */
  #admit(change: Change): Applied[] {
    const { engine } = this.#book[PARTS];
    try {
      return this.#book.batch(() => {
        requireFewFills(engine, [change]);
        const step = this.#applier.apply([change]);
        if (this.#weigh(step) > 0 && this.#filled > engine.limits.cells) {
          const saved = changesOf(this.#book.toJSON());
          requireFewFills(engine, saved);
          this.#filled = filledBy(engine, saved);
        }
        return [step];
      });
    } catch (error) {
      this.#refusals.push((error as Error).message);
      return [];
    }
  }

  /** The inverse tells of cells that a change fills without naming them. */
  #weigh({ changes, inverse }: Applied): number {
    const { engine } = this.#book[PARTS];
    const filled = filledBy(engine, changes) + filledBy(engine, inverse);
    this.#filled += filled;
    return filled;
  }

  #requireRoom(proposal: Proposal, { historyBytes, workbookBytes }: Limits): void {
    if (proposal.position.bytes > historyBytes) {
      const message = `This workbook's history is full: the server keeps ${historyBytes} bytes of it. Share a copy.`;
      throw new ShareError('full', message);
    }
    const growth = growthBy(proposal);
    if (growth > 0 && this.#snapshot.size + this.#growth + growth > workbookBytes) {
      const message = `This workbook is full: the server takes ${workbookBytes} bytes. Undo, or delete something.`;
      throw new ShareError('full', message);
    }
  }

  #advance(step: Omit<Proposal, 'body'>): void {
    this.#position = step.position;
    this.#growth += growthBy(step);
  }
}

function growthBy({ entry, inverse }: Pick<Proposal, 'entry' | 'inverse'>): number {
  return JSON.stringify(changesIn(entry.batches)).length - JSON.stringify(inverse).length;
}
