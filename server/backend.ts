// ShareDB, set up for workbooks. A document is a log of entries and has no data of its own, so a commit writes one row.
import { callbackify } from 'node:util';
import type ShareDB from 'sharedb';
import type { Entry, Submission } from '../src/sync/link/protocol.ts';
import { ShareError } from '../src/sync/link/share-error.ts';
import type { Mirror, Proposal } from './mirror.ts';
import { Mirrors } from './mirrors.ts';
import type { Limits } from './options.ts';
import { BASICS, peer } from './peers.ts';
import type { Quota } from './quota.ts';
import { LATEST, type Records } from './records.ts';

/** Operations cannot be transformed without the workbook, so that is left to the `apply` hook, which has the mirror. */
const TYPE = {
  name: 'cellwise',
  uri: 'urn:cellwise:log:1',
  create: () => ({}),
  apply: (data: object) => data,
  transform: (entry: Entry) => entry,
};

/** A device that has missed more than this catches up a page at a time, before it may submit or subscribe. */
export const MOST_MISSED = 1000;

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
  custom: { end?(): void };
  alreadySubmittedError(): Error;
}

export interface Services {
  records: Records;
  quota: Quota;
  limits: Limits;
  onError(error: unknown): void;
}

export async function openBackend(
  { records, quota, limits, onError }: Services,
  pubsub: ShareDB.PubSub | undefined,
): Promise<{ backend: ShareDB; mirrors: Mirrors }> {
  const { default: Backend } = await peer(import('sharedb'), BASICS);
  Backend.types.register(TYPE as never);
  const db = Object.assign(Object.create(Backend.DB.prototype), adapterFor(records));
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
          new Promise((end) => {
            submit.options = { mirror, submission: submit.op.op as Submission };
            submit.custom.end = end;
            start();
          });
        mirrors.withMirror(submit.id, turn).catch(fail);
      }),
  );
  backend.on('submitRequestEnd', (_error, submit) => (submit as unknown as Submit).custom.end?.());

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
function adapterFor(records: Records): object {
  return {
    getSnapshot: callbackify(async (_collection: string, id: string, _fields: unknown, _options: unknown) => {
      const position = await records.position(id);
      return { id, v: position?.version ?? 0, type: position ? TYPE.uri : null, data: {}, m: null };
    }),
    getOps: callbackify(
      async (_collection: string, id: string, from: number, to: number | null, _options: unknown) => {
        const rows = await records.entries(id, from, Math.min(to ?? LATEST, from + MOST_MISSED + 1));
        if (rows.length > MOST_MISSED) throw new ShareError('behind', 'Catch up with the log first.');
        return rows.map(({ version, entry }): Operation => ({ v: version - 1, op: entry }));
      },
    ),
    commit: callbackify(
      (
        _collection: string,
        id: string,
        _op: unknown,
        _snapshot: unknown,
        { proposal, submission }: Submit['options'],
      ) => records.append(id, proposal!.position, submission.author, proposal!.body),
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
