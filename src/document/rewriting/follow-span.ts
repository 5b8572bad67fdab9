import { sheetSpan, spanned } from '../../language/cell/sheet-span.ts';
import { sameSheet } from '../contents/refs.ts';

/** An edit of one sheet that a range across sheets may have to follow. */
export type SheetEdit =
  | { readonly type: 'rename-sheet'; readonly from: string; readonly to: string }
  | { readonly type: 'remove-sheet'; readonly sheet: string }
  | { readonly type: 'move-sheet'; readonly sheet: string; readonly index: number };

/**
 * What `Jan:Mar` becomes when `sheets` are edited; anything else stays as it is. As in Excel, an end that is removed,
 * or moved past the other end, gives way to the next sheet inside.
 */
export function followSpan(
  written: string | undefined,
  sheets: readonly string[],
  edit: SheetEdit,
): string | undefined {
  const ends = sheetSpan(written, sheets);
  const edited = sheets.findIndex((sheet) =>
    sameSheet(sheet, edit.type === 'rename-sheet' ? edit.from : edit.sheet),
  );
  if (!ends?.includes(edited)) return written;
  if (edit.type === 'rename-sheet')
    return ends.map((end) => (end === edited ? edit.to : sheets[end])).join(':');
  const other = ends[0] === edited ? ends[1] : ends[0];
  const leaves = edit.type === 'remove-sheet' || (edited < other ? edit.index >= other : edit.index <= other);
  const rest = spanned(ends, sheets).filter((sheet) => sheet !== sheets[edited]);
  if (!leaves || rest.length === 0) return written;
  return rest.length === 1 ? rest[0] : `${rest[0]}:${rest.at(-1)}`;
}

/** Whether a reference's sheet is this one, or has it as an end. */
export function namesSheet(written: string | undefined, sheet: string): boolean {
  if (written === undefined) return false;
  const [start, end] = [written.slice(0, sheet.length + 1), written.slice(-sheet.length - 1)];
  return sameSheet(written, sheet) || sameSheet(start, `${sheet}:`) || sameSheet(end, `:${sheet}`);
}
