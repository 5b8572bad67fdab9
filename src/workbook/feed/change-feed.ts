import type { Change } from '../../document/change.ts';
import type { Parts } from '../parts.ts';
import { type CellChange, changedCells } from './changed-cells.ts';

/** One batch, undo, redo or arrival. `cells` and `changes` are worked out when they are first read, whenever that is. */
export interface WorkbookChange {
  readonly cause: 'edit' | 'undo' | 'redo' | 'remote';
  /** The cells and names whose contents differ. */
  readonly cells: readonly CellChange[];
  /** The whole of it as plain data, formats and all, for `replay`. */
  readonly changes: readonly Change[];
}

type Listener = (change: WorkbookChange) => void;

/** The batches that came after one. Only the reports that a host keeps hold on to them. */
interface Later {
  next?: Later & { readonly inverse: Change[] };
}

const feeds = new WeakMap<Parts, Set<Listener>>();

/** Returns the function that stops it. */
export function onChange(parts: Parts, listener: Listener): () => void {
  if (typeof listener !== 'function') throw new TypeError('onChange needs a function to call.');
  const listeners = feeds.get(parts) ?? startFeed(parts);
  const own: Listener = (change) => listener(change);
  listeners.add(own);
  return () => void listeners.delete(own);
}

/** It never ends, since a report may be read after its listener has stopped. */
function startFeed(parts: Parts): Set<Listener> {
  const { engine, journal } = parts;
  const listeners = new Set<Listener>();
  const queue: [WorkbookChange, Listener[]][] = [];
  let last: Later = {};
  feeds.set(parts, listeners);

  journal.onCommit = (changes, inverse, cause) => {
    const own: Later['next'] = { inverse };
    last = last.next = own;
    const rewind = (): Change[] => {
      const steps: Change[][] = [];
      for (let later = own.next; later; later = later.next) steps.push(later.inverse);
      return [journal.uncommitted(), ...steps.reverse()].flat();
    };
    let cells: CellChange[] | undefined;
    let copy: Change[] | undefined;
    const first = engine.sheets[0]?.name;
    const report: WorkbookChange = {
      cause: cause === 'unrecorded' ? 'edit' : cause,
      get cells() {
        return (cells ??= changedCells(engine, { changes, inverse, first, rewind }));
      },
      get changes() {
        return (copy ??= structuredClone(changes));
      },
    };
    // A listener may edit. All hear of that edit after this one, so that a saved log is in order.
    if (queue.push([report, [...listeners]]) > 1) return;
    for (const [change, hearers] of queue)
      for (const listener of hearers) if (listeners.has(listener)) tell(listener, change);
    queue.length = 0;
  };
  return listeners;
}

/** The edit stands whatever a listener does, so its error is not for the caller of the edit. */
function tell(listener: Listener, change: WorkbookChange): void {
  try {
    listener(change);
  } catch (error) {
    console.error('A listener of Workbook.onChange threw.', error);
  }
}
