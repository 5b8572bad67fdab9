import { costOf } from '../sync/compaction.ts';
import type { Copy, Standing } from '../sync/link/copy.ts';
import { type Entry, FIRST_MARK, type Grant, type Snapshot } from '../sync/link/protocol.ts';
import { send, takeIn } from '../sync/link/take-in.ts';
import type { Pending } from '../sync/pending.ts';
import { randomId } from '../sync/random-id.ts';
import type { Batch } from '../sync/rebase.ts';
import type { Replica } from '../sync/replica.ts';
import type { Workbook } from '../workbook/workbook.ts';
import { type Head, seal, type Share, STORAGE_VERSION, unseal } from './records.ts';
import { StorageError } from './storage-error.ts';
import { StoredOutbox, withoutCancelled } from './stored-outbox.ts';
import type { Tables } from './tables.ts';
import type { OpenFile } from './workbook-file.ts';

type SharedHead = Head & { share: Share };

/** A file as a device's copy of a shared workbook. Its log, its outbox and its version change in one transaction. */
export class StoredCopy implements Copy {
  readonly workbook: Workbook;
  readonly #file: OpenFile;

  constructor(file: OpenFile) {
    this.workbook = file.workbook;
    this.#file = file;
  }

  get standing(): Standing | undefined {
    return this.#file.share;
  }

  get isSaving(): boolean {
    return this.#file.status !== 'saved';
  }

  get tabs(): string {
    return this.#file.key;
  }

  save(): Promise<void> {
    return this.#file.flush();
  }

  async begin(upload: (workbook: Snapshot['workbook']) => Promise<string>): Promise<void> {
    const token = randomId();
    let json: Snapshot['workbook'] | undefined;
    // What is uploaded must be what is stored, with no edit that came while the last was being saved.
    while (!json && !this.standing?.url) {
      await this.save();
      json = await this.#file.visit(async (tables, head, replica) => {
        if (replica.hasPending || head.share?.url) return undefined;
        const stored = this.workbook.toJSON();
        const share = { token, url: '', version: 1, mark: FIRST_MARK, first: 0, unsent: 0, losses: [] };
        await tables.removeSharing(head.uid);
        await tables.putHead({ ...head, version: STORAGE_VERSION, share });
        return stored;
      });
    }
    if (!json) return;
    const url = await upload(json).catch(async (error) => {
      if (this.#file.share?.token === token) await this.end();
      throw error;
    });
    await this.#change((share) => {
      if (share.token !== token) throw new StorageError('exists', 'Another tab is sharing this workbook.');
      return { url };
    });
  }

  take(after: number, entries: Entry[]): Promise<void> {
    return this.#visit(async (tables, head, replica) => {
      const before = await outboxOf(tables, head);
      const outbox = new StoredOutbox(replica, before);
      let taken!: ReturnType<typeof takeIn>;
      tables.outside(() => (taken = outbox.trying(() => takeIn(outbox, head.share, after, entries))));
      const { standing, loss } = taken;
      if (loss) await tables.putSharing(head.uid, 'loss', loss.id, [seal(loss.batches)]);
      const share = {
        ...head.share,
        ...standing,
        ...(await replaceOutbox(tables, head, before, outbox.steps)),
      };
      if (outbox.log.length === 0) return tables.putHead({ ...head, share });
      const entry = seal(outbox.log);
      const cost = head.cost + costOf(outbox.log, entry.json.length, head.snapshot.size);
      await tables.append({ ...head, share, seq: head.seq + 1, cost, updated: Date.now() }, entry);
    });
  }

  outgoing(bytes: number): Promise<{ version: number; batches: Batch[] }> {
    return this.#visit(async (tables, head) => {
      const before = await outboxOf(tables, head);
      const steps = withoutCancelled(before).map((step) => ({ ...step }));
      const batches = send(steps, bytes);
      await tables.putHead({
        ...head,
        share: { ...head.share, ...(await replaceOutbox(tables, head, before, steps)) },
      });
      return { version: head.share.version, batches };
    });
  }

  waiting(): Promise<string[]> {
    return this.#visit(async (tables, head) => (await outboxOf(tables, head)).map(({ batch }) => batch.id));
  }

  setGrant(grant: Grant): Promise<void> {
    return this.#change(() => ({ grant }));
  }

  batchesOf(loss: number): Promise<Batch[]> {
    return this.#visit(async (tables, { uid }) =>
      (await tables.sharing(uid, 'loss', loss, loss).toArray()).flatMap((record) => unseal<Batch[]>(record)),
    );
  }

  dismiss(loss: number): Promise<void> {
    return this.#visit(async (tables, head) => {
      await tables.sharing(head.uid, 'loss', loss, loss).delete();
      const losses = head.share.losses.filter(({ id }) => id !== loss);
      await tables.putHead({ ...head, share: { ...head.share, losses } });
    });
  }

  end(): Promise<void> {
    return this.#file.visit(async (tables, head) => {
      await tables.removeSharing(head.uid);
      await tables.putHead({ ...head, share: undefined });
    });
  }

  onEnd(listener: () => void): void {
    this.#file.onClose = listener;
  }

  close(): void {
    this.#file.onClose = undefined;
  }

  #change(patch: (share: Share) => Partial<Share>): Promise<void> {
    return this.#visit((tables, head) =>
      tables.putHead({ ...head, share: { ...head.share, ...patch(head.share) } }),
    );
  }

  #visit<T>(work: (tables: Tables, head: SharedHead, replica: Replica) => Promise<T>): Promise<T> {
    return this.#file
      .visit(async (tables, head, replica) => {
        if (!head.share) throw new StorageError('not-found', 'This workbook is no longer shared.');
        return work(tables, head as SharedHead, replica);
      })
      .catch((error: StorageError) => {
        // Storage takes whatever ends a transaction for a failure of its own.
        throw (error.cause as Error | undefined)?.name === 'ShareError' ? error.cause : error;
      });
  }
}

async function outboxOf(tables: Tables, { uid, share }: SharedHead): Promise<Pending[]> {
  const records = await tables.sharing(uid, 'outbox', share.first).toArray();
  try {
    if (records.length !== share.unsent) throw new Error('Some are missing.');
    return records.map((record) => unseal<Pending>(record));
  } catch (cause) {
    const message =
      'The stored edits that were waiting to be sent are damaged. Share a copy of this workbook.';
    throw new StorageError('damaged', message, { cause });
  }
}

/** Where the first batches have only left, the rest are not written again. */
async function replaceOutbox(
  tables: Tables,
  { uid, share }: SharedHead,
  before: Pending[],
  after: Pending[],
): Promise<Pick<Share, 'first' | 'unsent'>> {
  const gone = before.length - after.length;
  const first = share.first + gone;
  if (gone > 0) await tables.sharing(uid, 'outbox', 0, first - 1).delete();
  if (after.some((step, i) => step !== before[gone + i]))
    await tables.putSharing(uid, 'outbox', first, after.map(seal));
  return { first, unsent: after.length };
}
