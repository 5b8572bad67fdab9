import { Observed } from '../../components/shared/observed.ts';

const PREFIX = 'cellwise-app:opening:';
/** A workbook that held the page for longer than this would make every start a wait. */
const LONGEST_OPENING_MS = 20_000;
/** A mark as young as this may be that of another tab, which is opening the same workbook now. */
const OVERLAP_MS = 3000;
const POLL_MS = 100;

/**
 * Knows the workbooks that hung or crashed a page. Nothing can be recorded at that moment, so each is marked in
 * localStorage before it is opened, and the mark is taken away once it is on show.
 */
export class Stalls {
  /** Changes when a mark may have. */
  readonly #revision = new Observed({});
  #opening: string | undefined;

  /** Observable. */
  has(id: string): boolean {
    void this.#revision.value;
    return id !== this.#opening && read(id) !== undefined;
  }

  /** Like `has`, but gives another tab the time to finish. */
  async confirm(id: string): Promise<boolean> {
    while (Math.abs(Date.now() - (read(id) ?? 0)) < OVERLAP_MS)
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    return this.has(id);
  }

  /** Runs `open` under a mark. A page that can still take note of being left has not hung. */
  async guard<T>(id: string, open: () => Promise<T>): Promise<T> {
    const start = Date.now();
    const end = (): void => {
      this.#opening = undefined;
      this.#write(id, Date.now() - start > LONGEST_OPENING_MS ? start : undefined);
    };
    this.#opening = id;
    this.#write(id, start);
    addEventListener('pagehide', end);
    try {
      return await open();
    } finally {
      // The elements render, and so calculate, before the next task.
      await new Promise((resolve) => setTimeout(resolve));
      removeEventListener('pagehide', end);
      end();
    }
  }

  /** For a workbook's copy, or its new name. */
  copy(from: string, to: string): void {
    this.#write(to, read(from));
  }

  forget(id: string): void {
    this.#write(id, undefined);
  }

  #write(id: string, time: number | undefined): void {
    try {
      if (time === undefined) localStorage.removeItem(PREFIX + id);
      else localStorage.setItem(PREFIX + id, String(time));
    } catch {
      // With no localStorage, or none left, workbooks open unguarded.
    }
    this.#revision.value = {};
  }
}

function read(id: string): number | undefined {
  try {
    return Number(localStorage.getItem(PREFIX + id)) || undefined;
  } catch {
    return undefined;
  }
}
