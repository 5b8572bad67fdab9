import { sheetNamed } from '../../document/contents/refs.ts';
import { protection } from '../../document/features/protection/protection.ts';
import { PARTS } from '../parts.ts';
import type { Workbook } from '../workbook.ts';

/** Whether a sheet's file allows something in spite of protection, by the file's word for it: `sort`. Not observable. */
export function isAllowed(book: Workbook, sheet: string, action: string): boolean {
  return /^(0|false)$/.test(protection.of(sheetNamed(book[PARTS].engine, sheet)).xlsx?.[action] ?? '');
}
