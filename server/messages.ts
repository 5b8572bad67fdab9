// Of all that ShareDB can be asked, a device gets these few messages, about the one workbook that it connected to.
// Each is built anew from the fields that were checked, so that no other field gets through.
import { type Change, checkChange } from '../src/document/change.ts';
import { type Check, fields, flag, is, listOf, maybe, whole } from '../src/document/changes/checks.ts';
import {
  COLLECTION,
  LONGEST_NAME,
  LONGEST_SELECTION,
  MOST_BATCHES,
  type Presence,
  type Submission,
} from '../src/sync/link/protocol.ts';
import { ShareError } from '../src/sync/link/share-error.ts';
import type { Action } from './options.ts';

export interface Message {
  a: string;
  v?: number;
  seq?: number;
  op?: Submission;
  id?: string;
  p?: Presence | null;
  pv?: number;
  [field: string]: unknown;
}

/** A database takes no NUL in text. */
export const shortText = (longest: number): Check =>
  is(
    `text of up to ${longest} characters`,
    (text) => typeof text === 'string' && text.length <= longest && !text.includes('\0'),
  );

const token = is('a short word', (text) => typeof text === 'string' && /^[\w-]{1,40}$/.test(text));
const count = whole(1, Number.MAX_SAFE_INTEGER - 1);

const change: Check = (value) => {
  try {
    return void checkChange(value as Change);
  } catch (error) {
    return `: ${(error as Error).message.replace(/\.$/, '')}`;
  }
};

const batches: Check = (list) => {
  const fault = listOf(fields({ id: token, changes: listOf(change), isUndo: maybe(flag) }))(list);
  if (fault) return fault;
  const ids = (list as { id: string }[]).map(({ id }) => id);
  const isFit = ids.length > 0 && ids.length <= MOST_BATCHES && new Set(ids).size === ids.length;
  return isFit ? undefined : ` must be from 1 to ${MOST_BATCHES}, each with an id of its own`;
};

const presence = fields({
  name: maybe(shortText(LONGEST_NAME)),
  selection: maybe(shortText(LONGEST_SELECTION)),
});

const KINDS = new Map<unknown, [Action, Check]>([
  ['hs', ['read', fields({})]],
  ['s', ['read', fields({ v: count })]],
  ['f', ['read', fields({ v: count })]],
  [
    'op',
    ['write', fields({ v: count, seq: count, op: fields({ batches, author: shortText(LONGEST_NAME) }) })],
  ],
  ['ps', ['presence', fields({})]],
  ['p', ['presence', fields({ id: token, pv: count, p: maybe(presence, null) })]],
]);

export function actionOf(message: Message): Action {
  const [action] = KINDS.get(message.a) ?? [];
  if (!action) throw new ShareError('invalid', 'The server does not take this kind of message.');
  return action;
}

/** The message as ShareDB gets it. Throws if it is malformed. */
export function admitted(message: Message, workbook: string, connection: string): Message {
  const fault = KINDS.get(message.a)![1](message);
  if (fault) throw new ShareError('invalid', `The server refused a malformed message: ${fault.slice(1)}.`);
  const { a, v, seq, op, id, p, pv } = message;
  switch (a) {
    case 'hs':
      return { a, protocol: 1, protocolMinor: 2 };
    case 'ps':
      return { a, ch: workbook, seq: 1 };
    case 'p':
      // With the connection in its id, nobody can speak for another.
      return {
        a,
        ch: workbook,
        id: `${connection}-${id}`,
        pv,
        p: p && { name: p.name, selection: p.selection },
      };
    case 'op': {
      const timeless = op!.batches.map((batch) => ({
        id: batch.id,
        time: 0,
        changes: batch.changes,
        isUndo: batch.isUndo,
      }));
      return { a, c: COLLECTION, d: workbook, v, seq, op: { author: op!.author, batches: timeless } };
    }
    default:
      return { a, c: COLLECTION, d: workbook, v };
  }
}
