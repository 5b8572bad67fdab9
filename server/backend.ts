// ShareDB, set up for workbooks. A document is a log of entries and has no data of its own, so a commit writes one row.
import type ShareDB from 'sharedb';
import type { Entry, Submission } from '../src/sync/link/protocol.ts';
import { ShareError } from '../src/sync/link/share-error.ts';
import type { Mirror, Proposal } from './mirror.ts';
import { Mirrors } from './mirrors.ts';
import type { Limits } from './options.ts';
import { BASICS, peer } from './peers.ts';
import type { Quota } from './quota.ts';
import type { Records } from './records.ts';

/** Operations cannot be transformed without the workbook, so that is left to the `apply` hook, which has the mirror. */
const TYPE = {
  name: 'cellwise',
  uri: 'urn:cellwise:log:1',
  create: () => ({}),
  apply: (data: object) => data,
  transform: (entry: Entry) => entry,
};

interface Operation {
  v: number;
  op: Entry;
}

/** What is used here of ShareDB's request to submit, which lasts through its retries. */
interface Submit {
  id: string;
  op: Operation;
  /** The operations that it has missed. */
  ops: Operation[];
  snapshot: { v: number };
  options: { submission: Submission; mirror: Mirror; proposal?: Proposal };
  custom: { end?(error?: { code?: string }): void };
  alreadySubmittedError(): Error;
}

export interface Services {
  records: Records;
  quota: Quota;
  limits: Limits;
  onError(error: unknown): void;
}

export async function openBackend(
  services: Services,
  pubsub: ShareDB.PubSub | undefined,
): Promise<{ backend: ShareDB; mirrors: Mirrors }> {
  const { records, quota, limits, onError } = services;
  const { default: Backend } = await peer(import('sharedb'), BASICS);
  Backend.types.register(TYPE as never);
  const db = Object.assign(Object.create(Backend.DB.prototype), adapterFor(services));
  const options = {
    db,
    pubsub,
    presence: true,
    doNotForwardSendPresenceErrorsToClient: true,
    errorHandler: onError,
  };
  const backend = new Backend(options);
  const mirrors = new Mirrors(records, onError);
  const hook = (action: string, run: (submit: Submit) => Promise<void>): void =>
    void backend.use(action as 'submit', (submit, next) =>
      run(submit as unknown as Submit).then(
        () => next(),
        (error) => next(plain(error, onError)),
      ),
    );

  // Commits to one workbook take turns. Left to race, all but one would fail and start again.
  hook(
    'submit',
    (submit) =>
      new Promise((start, fail) => {
        const turn = (mirror: Mirror): Promise<void> =>
          new Promise((end, spoil) => {
            submit.options = { mirror, submission: submit.op.op as Submission };
            submit.custom.end = (error) => (error?.code === 'offline' ? spoil(error) : end());
            start();
          });
        mirrors.withMirror(submit.id, turn).catch(fail);
      }),
  );
  backend.on('submitRequestEnd', (error, submit) =>
    (submit as unknown as Submit).custom.end?.(error as never),
  );

  hook('apply', async (submit) => {
    const { mirror, submission } = submit.options;
    await mirror.reach(submit.snapshot.v);
    const proposal = mirror.propose(
      submission.batches,
      submit.ops.flatMap(({ op }) => op.batches),
      limits,
    );
    if (!proposal) throw submit.alreadySubmittedError();
    await quota.take(proposal.body.length);
    submit.options.proposal = proposal;
    submit.op.op = proposal.entry;
  });

  hook('afterWrite', async ({ options: { mirror }, ops, op }) => {
    mirror.confirm();
    // ShareDB sends the author what it has missed. With that goes its own entry, as the log has it.
    ops.push(op);
  });
  return { backend, mirrors };
}

/** A ShareDB database in the three methods that it needs for documents. */
function adapterFor({ records, onError }: Services): object {
  const method =
    <Args extends unknown[]>(run: (id: string, ...args: Args) => Promise<unknown>) =>
    (_collection: string, id: string, ...args: unknown[]): void => {
      const done = args.pop() as (error: unknown, result?: unknown) => void;
      run(id, ...(args as Args)).then(
        (result) => process.nextTick(done, null, result),
        (error) => process.nextTick(done, plain(error, onError)),
      );
    };
  return {
    getSnapshot: method(async (id) => {
      const position = await records.position(id);
      return { id, v: position?.version ?? 0, type: position ? TYPE.uri : null, data: {}, m: null };
    }),
    getOps: method(async (id, from: number, to: number | null) => {
      const last = to ?? (await records.position(id))?.version ?? 0;
      // One that has missed much catches up a page at a time, before it may submit or subscribe.
      if (last > from + 1 && last > (await records.pageEnd(id, from)))
        throw new ShareError('behind', 'Catch up with the log first.');
      const rows = last > from ? await records.entries(id, from, last) : [];
      return rows.map(({ version, entry }): Operation => ({ v: version - 1, op: entry }));
    }),
    commit: method((id, _op: unknown, _snapshot: unknown, { proposal, submission }: Submit['options']) =>
      records.append(id, proposal!.position, submission.author, proposal!.body),
    ),
  };
}

/** What a device is told of an error. ShareDB would log anything that has a stack. */
export function plain(error: unknown, onError: (error: unknown) => void): { code: string; message: string } {
  const { code = '', message } = error as { code?: string; message: string };
  if (error instanceof ShareError || code === 'ERR_OP_ALREADY_SUBMITTED') return { code, message };
  onError(error);
  return { code: 'offline', message: 'The server has failed. Its log says why.' };
}
