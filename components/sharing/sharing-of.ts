import type { Workbook } from '../../src/index.ts';
import { Observed } from '../shared/observed.ts';
import { linkOf } from './link-of.ts';
import type { Sharing } from './sharing.ts';

type Code = typeof import('./sharing.ts');

const code = new Observed<Code | undefined>(undefined);

/** What the elements show of a shared workbook. Its code loads with the first one. Observable. */
export function sharingOf(book: Workbook): Sharing | undefined {
  const link = linkOf(book);
  if (link && !code.value) loadSharing().catch(() => {});
  return link && code.value?.Sharing.of(link);
}

export async function loadSharing(): Promise<Code> {
  return (code.value = await import('./sharing.ts'));
}
