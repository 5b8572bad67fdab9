import { computed, observable, runInAction, when } from 'mobx';
import { keepBindings, quietRead, replaceContents } from '../../workbook/internals.ts';
import type { Workbook } from '../../workbook/workbook.ts';
import { randomId } from '../random-id.ts';
import { addressOf, linkTo } from './address.ts';
import type { Copy, LossRecord, Standing, StoredFile } from './copy.ts';
import type { Link, LinkStatus, Loss } from './link.ts';
import {
  type Access,
  LONGEST_NAME,
  LONGEST_SELECTION,
  type Peer,
  type Presence,
  type Version,
} from './protocol.ts';
import { Remote } from './remote.ts';
import { CONNECTING, type Line } from './session.ts';
import { isPassing, readOnly, ShareError, toShareError } from './share-error.ts';
import { lineFor } from './tab-line.ts';

const FLUSH_TIMEOUT_MS = 10_000;
const POLL_MS = 200;
/** What a connection is given at the least, once the server has answered a request. */
const CONNECT_MS = 5000;

export class OpenLink implements Link {
  readonly workbook: Workbook;
  readonly file: StoredFile | undefined;
  readonly #copy: Copy;
  readonly #line: Line;
  readonly #onClose: () => Promise<void>;
  readonly #tab = randomId();
  readonly #report = observable.box(CONNECTING, { deep: false });
  readonly #isClosed = observable.box(false);
  readonly #error = computed(() => this.#findError(), { equals: (a, b) => a?.message === b?.message });
  readonly #status = computed(() => this.#findStatus());
  #last: Standing;
  #presence: Presence | null = null;
  #closing: Promise<void> | undefined;

  constructor(copy: Copy, file: StoredFile | undefined, onClose: () => Promise<void>) {
    this.workbook = copy.workbook;
    this.file = file;
    this.#copy = copy;
    this.#last = copy.standing!;
    this.#onClose = onClose;
    this.#line = lineFor(copy, (report) => runInAction(() => this.#report.set(report)));
    copy.onEnd?.(() => void (this.#closing ??= this.#stop()).catch(() => {}));
  }

  get url(): string {
    return this.#linkWith(this.#standing.grant?.keys.edit);
  }

  get viewUrl(): string {
    return this.#linkWith(this.#standing.grant?.keys.view);
  }

  get ownerUrl(): string | undefined {
    return this.access === 'owner' ? this.#standing.url : undefined;
  }

  get access(): Access {
    return this.#standing.grant!.access;
  }

  get readOnly(): boolean {
    return this.access === 'view';
  }

  get status(): LinkStatus {
    return quietRead(() => this.#status.get());
  }

  get error(): ShareError | null {
    return quietRead(() => this.#error.get());
  }

  get version(): number {
    return this.#standing.version;
  }

  get unsent(): number {
    return this.#standing.unsent;
  }

  get peers(): readonly Peer[] {
    return quietRead(() => this.#report.get()).peers.filter(({ id }) => id !== this.#tab);
  }

  get losses(): readonly Loss[] {
    return this.#standing.losses.map((record) => this.#lossOf(record));
  }

  /** Whether the first attempt to connect is over. */
  get hasTried(): boolean {
    return this.#report.get().phase !== 'connecting';
  }

  setPresence(presence: Presence | null): void {
    const { name, selection } = { ...this.#presence, ...presence };
    if ([name, selection].some((field) => field !== undefined && typeof field !== 'string'))
      throw new TypeError('The name and the selection of a presence must be text.');
    this.#presence = presence && {
      ...(name && { name: name.slice(0, LONGEST_NAME) }),
      ...(selection && selection.length <= LONGEST_SELECTION && { selection }),
    };
    if (!this.#closing) this.#line.show(this.#tab, this.#presence);
  }

  history({ before = Number.MAX_SAFE_INTEGER, limit = 100 } = {}): Promise<Version[]> {
    return this.#remote.versions(before, limit);
  }

  open(version: number): Promise<Workbook> {
    return this.#remote.workbookAt(version);
  }

  async restore(version: number): Promise<void> {
    if (this.readOnly) throw readOnly();
    const json = (await this.open(version)).toJSON();
    keepBindings(this.workbook, () => replaceContents(this.workbook, json));
  }

  async revoke(link: 'edit' | 'view' = 'edit'): Promise<void> {
    if (link !== 'edit' && link !== 'view') throw new TypeError('The link to revoke is "edit" or "view".');
    await this.#copy.setGrant(await this.#remote.revoke(link));
  }

  async leave(): Promise<void> {
    await this.#copy.end();
    await (this.#closing ??= this.#stop());
  }

  async unshare(): Promise<void> {
    if (this.access === 'owner' && this.error?.code !== 'denied') await this.#remote.remove();
    await this.leave();
  }

  flush({ timeout = FLUSH_TIMEOUT_MS } = {}): Promise<void> {
    return this.#flush(timeout).catch((error) => Promise.reject(toShareError(error)));
  }

  async #flush(timeout: number): Promise<void> {
    await this.#copy.save();
    let head: number | undefined;
    let owed: Set<string> | undefined;
    const hasAll = (): boolean => head !== undefined && this.version >= head;
    const isLevel = (): boolean => hasAll() && this.status === 'synced';
    for (let inTouch = performance.now(); ;) {
      if (this.#isClosed.get()) throw this.error;
      // Whatever went wrong before gets one more try.
      if (this.error || owed) this.#line.hurry();
      head ??= await this.#head();
      await when(isLevel, { timeout: POLL_MS }).catch(() => {});
      if (isLevel()) return;
      if (this.status === 'failed' || this.#isClosed.get()) throw this.error;
      // With edits that keep coming, the status may never be `synced`.
      const waiting = await this.#copy.waiting();
      const earlier = (owed ??= new Set(waiting));
      if (hasAll() && this.#report.get().phase === 'live' && !waiting.some((id) => earlier.has(id))) return;
      if (this.status !== 'offline') inTouch = performance.now();
      else if (performance.now() - inTouch >= (head ? Math.max(timeout, CONNECT_MS) : timeout))
        throw this.error;
    }
  }

  close(): Promise<void> {
    return (this.#closing ??= this.#close());
  }

  async #close(): Promise<void> {
    const hasEdits = (): boolean => !this.readOnly && (this.unsent > 0 || this.#copy.isSaving);
    const error = hasEdits() && (await this.flush({ timeout: 0 }).catch((cause) => cause));
    await this.#stop();
    if (error && hasEdits() && !this.file)
      throw new ShareError(error.code, `Some edits were not sent. ${error.message}`, { cause: error });
  }

  #stop(): Promise<void> {
    this.#line.close();
    this.#copy.close();
    runInAction(() => {
      this.#isClosed.set(true);
      this.#report.set(CONNECTING);
    });
    return this.#onClose();
  }

  /** The server's latest version; none if it cannot be asked just now. */
  async #head(): Promise<number | undefined> {
    try {
      return (await this.history({ limit: 1 }))[0].version;
    } catch (error) {
      if (isPassing(error as ShareError)) return undefined;
      throw error;
    }
  }

  get #standing(): Standing {
    const { standing } = this.#copy;
    return (this.#last = standing?.url ? standing : this.#last);
  }

  get #remote(): Remote {
    return new Remote(addressOf(this.#standing.url));
  }

  #linkWith(key: string | undefined): string {
    return key ? linkTo({ ...this.#remote.address, key }) : this.#standing.url;
  }

  #lossOf({ id, messages, base, met }: LossRecord): Loss {
    return {
      id,
      messages,
      mine: async () => this.#remote.workbookAt(base, await this.#copy.batchesOf(id)),
      theirs: () => this.open(met),
      dismiss: () => this.#copy.dismiss(id),
    };
  }

  #findError(): ShareError | null {
    if (this.#isClosed.get() || !this.#copy.standing?.url)
      return new ShareError('closed', 'This link is closed, so edits are no longer sent.');
    const { error } = this.#report.get();
    if (this.file?.error) return toShareError(this.file.error);
    return error && new ShareError(error.code, error.message);
  }

  #findStatus(): LinkStatus {
    const error = this.#error.get();
    if (error) return isPassing(error) || this.#isClosed.get() ? 'offline' : 'failed';
    const isLevel = this.#report.get().phase === 'live' && this.unsent === 0 && !this.#copy.isSaving;
    return isLevel ? 'synced' : 'syncing';
  }
}
