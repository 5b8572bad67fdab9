import { t } from '../../components/words/t.ts';
import { page } from './words.ts';

/**
 * A workbook is stored under its title. Deleting renames it to `deleted:<time>:<title>`, so the way back is as
 * durable as the workbook itself, and a tab that still has it open goes on saving.
 */
const DELETED = /^deleted:(\d+):(.+)$/s;
const LONGEST_TITLE = 100;

export function deletedId(title: string): string {
  return `deleted:${Date.now()}:${title}`;
}

export function titleOf(id: string): string {
  return DELETED.exec(id)?.[2] ?? id;
}

/** Undefined for a workbook that is not deleted. */
export function deletionTime(id: string): number | undefined {
  const time = DELETED.exec(id)?.[1];
  return time === undefined ? undefined : Number(time);
}

/** `title`, or if that is taken `title 2`, `title 3` and so on. */
export function freeTitle(title: string, taken: readonly string[]): string {
  const wanted = titleOf(title).trim() || t(page, 'Workbook');
  let candidate = wanted;
  for (let number = 2; taken.includes(candidate); number++) candidate = `${wanted} ${number}`;
  return candidate;
}

/** Why a workbook cannot have this title, if it cannot. */
export function titleProblem(title: string, taken: readonly string[]): string | undefined {
  if (title === '') return t(page, 'Type a name.');
  if (title.length > LONGEST_TITLE)
    return t(page, 'A name can have up to {count} characters.', { count: LONGEST_TITLE });
  if (DELETED.test(title)) return t(page, 'Names of this form are kept for deleted workbooks.');
  return taken.includes(title)
    ? t(page, 'There is already a workbook “{name}”.', { name: title })
    : undefined;
}
