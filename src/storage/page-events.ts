import type { Typing } from '../workbook/typing.ts';

export interface PageListener {
  /** The page may end with no further notice. Returns whether the unsaved edits would survive that. */
  secure(): boolean;
  /** What a person has typed and not entered yet. */
  typing(): Typing[];
  /** The person is back, and the page may have missed what other tabs announced, or that its data was cleared. */
  resume(): void;
  /** Another tab has written this key of localStorage. */
  stored(key: string | null): void;
}

/** Follows the page's life cycle, where there is a page. */
export class PageEvents {
  /** Set from `pagehide` on, when an edit can no longer wait for IndexedDB. */
  isLeaving = false;
  readonly #stop = new AbortController();

  constructor(listener: PageListener) {
    if (typeof document === 'undefined') return;
    const options = { signal: this.#stop.signal };
    const on = <K extends keyof WindowEventMap>(type: K, handle: (event: WindowEventMap[K]) => void): void =>
      window.addEventListener(type, handle, options);
    let hasAsked = false;
    on('beforeunload', (event) => {
      hasAsked = !listener.secure() || listener.typing().length > 0;
      if (hasAsked) event.preventDefault();
    });
    on('pagehide', () => {
      this.isLeaving = true;
      // Whoever was asked has chosen to give up what was half typed. Some phones never ask.
      if (!hasAsked) for (const typing of listener.typing()) typing.enter();
      listener.secure();
    });
    on('pageshow', () => {
      this.isLeaving = false;
      listener.resume();
    });
    on('focus', () => listener.resume());
    on('storage', ({ key, newValue }) => {
      if (newValue !== null) listener.stored(key);
    });
    document.addEventListener(
      'visibilitychange',
      () => (document.hidden ? listener.secure() : listener.resume()),
      options,
    );
  }

  stop(): void {
    this.#stop.abort();
  }
}
