import type { Format } from '../../../src/document/index.ts';
import type { CopiedRules } from '../../../src/workbook/internals.ts';
import type { Position } from '../../shared/selection.ts';

/** One copied cell. With only `text`, pasting it is like typing it. */
export interface ClipCell {
  /** As displayed. */
  readonly text: string;
  /** The exact value, where the source told it. */
  readonly value?: number | string | boolean | null;
  readonly formula?: string;
  /** How the formula reads outside the table that it is from. */
  readonly outside?: { readonly table: string; readonly formula: string };
  /** The unit of that value, which makes it a quantity. */
  readonly unit?: string;
  /** Whether a formula in the clip spills the value here. */
  readonly isSpilled?: boolean;
  readonly format?: Format;
  readonly note?: string;
  /** The cell's own link, not that of a HYPERLINK in its formula. */
  readonly link?: string;
  /** For the corner of a merge, its size. */
  readonly span?: readonly [rows: number, columns: number];
  /** Whether the source wrote `text` as its system writes dates, and `format` only stands in for that. */
  readonly isSystemDate?: boolean;
}

/** Copied cells, from this or another program, as rows of equal length. */
export interface Clip {
  readonly rows: readonly (readonly ClipCell[])[];
  /** Where its formulas were written. Only Cellwise tells it, and then the formats are complete as well. */
  readonly origin?: Position;
  readonly rules?: CopiedRules;
}

export const EMPTY_CELL: ClipCell = { text: '' };

/** Fills holes and short rows with empty cells. */
export function rectangular(rows: readonly (readonly (ClipCell | undefined)[])[]): ClipCell[][] {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 1);
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? EMPTY_CELL));
}
