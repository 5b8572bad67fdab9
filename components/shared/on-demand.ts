// Code that the first screen and the first key do not need is loaded with `import()`, in one of these ways.
import { t } from '../words/t.ts';
import { Observed } from './observed.ts';
import type { WorkbookView } from './workbook-view.ts';

/** For a command: runs it once its code has loaded, or tells the person that it could not be loaded. */
export function withTool<Tool, Result>(
  view: WorkbookView,
  loading: Promise<Tool>,
  use: (tool: Tool) => Result,
): Promise<Result | undefined> {
  return loading.then(use, () => void reportNotLoaded(view));
}

export function reportNotLoaded(view: WorkbookView): void {
  view.report(t(view, 'This command could not be loaded. Check the connection and try again.'));
}

/** Fetches a command's code ahead of its use, so that it is there at once, also if the network has gone by then. */
export function fetchAhead(load: () => Promise<unknown>): void {
  // A failure is reported when the command is used.
  if (navigator.onLine) load().catch(() => undefined);
}

/**
 * For something to show, without which work can go on. The first call of the returned function starts to load it,
 * and gives undefined, as do all until it has loaded. Observable.
 */
export function onDemand<Loaded>(load: () => Promise<Loaded>): () => Loaded | undefined {
  const loaded = new Observed<Loaded | undefined>(undefined);
  return () => {
    if (!loaded.value)
      load().then(
        (value) => (loaded.value = value),
        () => undefined,
      );
    return loaded.value;
  };
}
