/** Tells whether anything that some host code read has changed since. */
export interface Watch {
  hasTripped(): boolean;
}

/** Follows what host code reads. The workbook supplies one that knows its observables. */
export interface Watcher {
  /** Runs a task once. No watch comes back if it read nothing that can change. */
  watch(task: () => void): Watch | undefined;
  /** Runs a task that asks watches, without making whoever started it follow them. */
  untracked(task: () => void): void;
}

export const NO_WATCHER: Watcher = { watch: (task) => void task(), untracked: (task) => task() };
