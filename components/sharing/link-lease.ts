import { when } from 'mobx';
import type { Workbook } from '../../src/index.ts';
import { join, type Link } from '../../src/sync/index.ts';
import type { FileLease } from '../sheet/file-lease.ts';

interface Joined {
  readonly key: string;
  readonly link: Promise<Link>;
  users: number;
}

const joins = new WeakMap<Workbook, Joined>();
const closings = new WeakMap<Workbook, Promise<void>>();

/** Joins a link for an element, with `id` also in IndexedDB. Elements that give one workbook one link share it. */
export async function leaseLink(url: string, id: string | undefined, workbook: Workbook): Promise<FileLease> {
  const key = JSON.stringify([url, id]);
  const known = joins.get(workbook);
  const joined = known?.key === key ? known : { key, link: open(url, id, workbook), users: 0 };
  joins.set(workbook, joined);
  joined.users++;
  const forget = (): boolean => joins.get(workbook) === joined && joins.delete(workbook);
  const link = await joined.link.catch((error) => {
    forget();
    throw error;
  });
  const close = (): Promise<void> | undefined => {
    if (joined.users > 0 || !forget()) return undefined;
    closings.set(
      workbook,
      link.close().catch(() => {}),
    );
    return closings.get(workbook);
  };
  return {
    file: link.file as FileLease['file'],
    async end() {
      joined.users--;
      // Edits that are only in memory would be lost, so the link outlives its element until they are sent.
      if (isAtRisk(link) && link.status !== 'failed') void when(() => !isAtRisk(link)).then(close);
      else await close();
    },
  };
}

async function open(url: string, id: string | undefined, workbook: Workbook): Promise<Link> {
  const storage = id === undefined ? undefined : import('../../src/storage/index.ts');
  const [stored] = await Promise.all([storage, closings.get(workbook)]);
  const link = await join(url, { workbook, id, store: stored && new stored.WorkbookStore() });
  if (link.file) return link;
  const warn = (event: Event): void => void (isAtRisk(link) && event.preventDefault());
  addEventListener('beforeunload', warn);
  void when(() => link.error?.code === 'closed').then(() => removeEventListener('beforeunload', warn));
  return link;
}

function isAtRisk({ file, unsent }: Link): boolean {
  return !file && unsent > 0;
}
