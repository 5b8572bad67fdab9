// The app's way into `cellwise/sync`, which is loaded with the first shared workbook.
import { when } from 'mobx';
import { loadSharing } from '../../components/sharing/sharing-of.ts';
import { phrase } from '../../components/words/t.ts';
import type { WorkbookFile, WorkbookStore } from '../../src/storage/index.ts';
import { share } from '../../src/sync/index.ts';
import { chosenName } from './chosen-name.ts';
import { titleOf } from './workbook-id.ts';

export { join } from '../../src/sync/index.ts';

const PATIENCE_MS = 10_000;

/** The app shares through the server that it came from, and no other. */
export const SERVER = new URL('.', location.href);

/** Without a `server` nothing is uploaded, and the file must be shared already. */
export async function connect(file: WorkbookFile, server?: URL): Promise<void> {
  await loadSharing();
  await share(file, server?.href, { name: chosenName(), title: titleOf(file.id) });
}

/** Opens a shared workbook unseen, as another tab would, for as long as it has edits that can be sent. */
export async function sendWaiting(store: WorkbookStore, id: string): Promise<void> {
  const file = await store.open(id);
  try {
    const link = await share(file, undefined, { name: chosenName() });
    await when(() => link.unsent === 0 || link.status === 'failed' || !file.link);
  } finally {
    await file.close();
  }
}

/** Why nothing can be shared from here, if so. It is asked first, so that no workbook is sent to a static host. */
export async function obstacle(): Promise<string | undefined> {
  const options = { cache: 'no-store', signal: AbortSignal.timeout(PATIENCE_MS) } as const;
  const response = await fetch(new URL('health', SERVER), options).catch(() => undefined);
  if (!response || response.status >= 500)
    return phrase(
      'Sharing needs the server, which cannot be reached just now. The workbook stays on this device.',
    );
  const health = await response.json().catch(() => undefined);
  if (health?.status === 'ok' && typeof health.connections === 'number') return undefined;
  return phrase(
    'This copy of the app has no sharing server behind it, so workbooks stay on this device. You can export one and send the file.',
  );
}
