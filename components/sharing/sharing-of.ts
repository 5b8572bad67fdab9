import type { Workbook } from '../../src/index.ts';
import { Observed } from '../shared/observed.ts';
import { linkOf } from './link-of.ts';
import type { Sharing } from './sharing.ts';

const code = new Observed<typeof Sharing | undefined>(undefined);

/** What the elements show of a shared workbook. Its code loads with the first one. Observable. */
export function sharingOf(book: Workbook): Sharing | undefined {
  const link = linkOf(book);
  if (link && !code.value) loadSharing().catch(() => {});
  return link && code.value?.of(link);
}

export async function loadSharing(): Promise<void> {
  code.value = (await import('./sharing.ts')).Sharing;
}
