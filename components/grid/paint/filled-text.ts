import { displayText, type Settings } from '../../../src/document/index.ts';
import type { CellRoom } from './cell-room.ts';
import type { CellReading } from './sheet-reading.ts';

/** From the private use area, so that no format has it. */
const MARK = '\uE000';
const LITERAL_OR_FILL = /"[^"]*"|\\.|_.|\[[^\]]*\]|\*([^"])/g;

/**
 * A number's text with the character after `*` in its format repeated to fill the cell, which is how an accounting
 * format puts its currency sign at the left edge. `spacing` widens each space, so that both ends meet the edges.
 */
export function filledText(
  { value, format }: CellReading,
  settings: Settings,
  room: CellRoom,
): { text: string; spacing: number | undefined } | undefined {
  if (typeof value !== 'number' || !format.number?.includes('*')) return undefined;
  const code = format.number.replace(LITERAL_OR_FILL, (all, filler) =>
    filler ? `"${MARK}${filler}${MARK}"` : all,
  );
  const [before, filler, after = ''] = displayText(value, code, settings).split(MARK);
  if (!filler || (before + filler).trim() === '') return undefined;
  const spare = -room.excess(before + after) - 1;
  const count = Math.min(500, Math.floor(spare / room.font.width(filler)));
  if (!(count > 0)) return undefined;
  const text = before + filler.repeat(count) + after;
  const spaces = text.split(/[ \u00a0]/).length - 1;
  return { text, spacing: filler === ' ' ? (spare - count * room.font.width(filler)) / spaces : undefined };
}
