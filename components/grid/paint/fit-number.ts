import { displayText, kindOfFormat, type Settings } from '../../../src/document/index.ts';
import type { CellRoom } from './cell-room.ts';
import type { CellReading } from './sheet-reading.ts';

const MOST_DECIMALS = 14;
/** Rounding that leaves fewer digits than this is only a last resort. */
const ENOUGH_DIGITS = 4;
/** Only a date, whose shape is familiar, can still be read when it is drawn smaller than this. */
const SMALLEST_NUMBER_SCALE = 0.7;

interface Rounding {
  readonly text: string;
  readonly decimals: number;
}

/**
 * What to show of a number whose text does not fit, never a part of it. One with no format may be rounded or
 * given an exponent. If nothing fits even when squeezed, the cell is filled with `#`.
 */
export function fitNumber(
  value: number,
  { text, format }: CellReading,
  settings: Settings,
  room: CellRoom,
): string {
  const isGeneral = (format.number ?? 'general').toLowerCase() === 'general';
  const plain = isGeneral ? longestRounding(value, '', settings, room) : undefined;
  const digits = plain ? plain.decimals + Math.floor(Math.log10(Math.abs(value))) + 1 : 0;
  if (plain && digits >= ENOUGH_DIGITS) return plain.text;
  if (room.squeeze(text, kindOfFormat(format.number) === 'date' ? undefined : SMALLEST_NUMBER_SCALE))
    return text;
  const scientific = isGeneral ? longestRounding(value, 'E+00', settings, room) : undefined;
  if (scientific && scientific.decimals >= digits) return scientific.text;
  if (plain && digits > 0) return plain.text;
  return ['#####', '###', '##'].find((hashes) => room.fits(hashes)) ?? '#';
}

function longestRounding(
  value: number,
  suffix: string,
  settings: Settings,
  room: CellRoom,
): Rounding | undefined {
  let best: Rounding | undefined;
  for (let decimals = 0; decimals <= MOST_DECIMALS; decimals++) {
    const text = displayText(value, (decimals ? `0.${'0'.repeat(decimals)}` : '0') + suffix, settings);
    if (!room.fits(text)) break;
    best = { text, decimals };
  }
  return best;
}
