import { type DateSystem, epochOffset, YEAR_10000 } from '../../text/serial.ts';
import { fail } from '../runtime/cell-error.ts';

export * from '../../text/serial.ts';

/** The serial itself, or `#NUM!` if it is outside the calendar. */
export function checkSerial(serial: number, dateSystem: DateSystem): number {
  if (serial >= 0 && serial + epochOffset(dateSystem) < YEAR_10000) return serial;
  return fail('#NUM!', `A date must be in the years ${dateSystem} to 9999.`);
}
