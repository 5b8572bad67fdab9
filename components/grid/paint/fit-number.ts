import { displayText, type Settings, bare } from '../../../src/document/index.ts';
import type { CellRoom } from './cell-room.ts';
import type { CellReading } from './sheet-reading.ts';
import { type Quantity } from '../../../src/index.ts';

const MOST_DECIMALS = 14;
/** Rounding that leaves fewer digits than this is only a last resort. */
const ENOUGH_DIGITS = 4;

interface Rounding {
  readonly text: string;
  readonly decimals: number;
}

/**
 * What to show of a number whose text does not fit, never a part of it. One with no format may be rounded or
 * given an exponent, and a year at the end of a date may lose its century. If nothing fits even without padding, the cell is filled with `#`. `isLegible` is false
 * where a wider column would serve better.
 */
export function fitNumber(
  amount: number | Quantity,
  { text, format }: CellReading,
  settings: Settings,
  room: CellRoom,
): { text: string; isLegible: boolean } {
  const value = bare(amount);
  // A quantity has few digits already, and must not lose its unit.
  const isGeneral = amount === value && (format.number ?? 'general').toLowerCase() === 'general';
  const plain = isGeneral ? longestRounding(value, '', settings, room) : undefined;
  const digits = plain ? plain.decimals + Math.floor(Math.log10(Math.abs(value))) + 1 : 0;
  if (plain && digits >= ENOUGH_DIGITS) return { text: plain.text, isLegible: true };
  if (room.squeeze(text)) return { text, isLegible: true };
  const short =
    /yyyy/i.test(format.number ?? '') && displayText(value, format.number!.replace(/yyyy/gi, 'yy'), settings);
  if (short && !/^y/i.test(format.number!) && room.squeeze(short)) return { text: short, isLegible: false };
  const scientific = isGeneral ? longestRounding(value, 'E+00', settings, room) : undefined;
  const rounding = scientific && scientific.decimals >= digits ? scientific : digits > 0 ? plain : undefined;
  const hashes = ['#####', '###', '##'].find((each) => room.fits(each)) ?? '#';
  return { text: rounding?.text ?? hashes, isLegible: !!rounding && Math.abs(value) < 1 };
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
