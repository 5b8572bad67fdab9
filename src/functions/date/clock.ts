import { fail } from '../runtime/cell-error.ts';
import type { Context } from '../runtime/context.ts';
import { define } from '../runtime/declaration.ts';
import { context, integer } from '../runtime/params.ts';
import { dateText, timeOfDay } from './date-params.ts';
import { dateToSerial, SECONDS_PER_DAY } from './serial.ts';

const LARGEST_PART = 32_767;

/** The time that the user's own clock shows. */
function now(given: Context): number {
  const clock = new Date(given.now());
  const seconds = clock.getHours() * 3600 + clock.getMinutes() * 60 + clock.getSeconds();
  const today = dateToSerial(clock.getFullYear(), clock.getMonth() + 1, clock.getDate(), given.dateSystem);
  return today + (seconds + clock.getMilliseconds() / 1000) / SECONDS_PER_DAY;
}

export const clock = [
  /** NOW: The local date and time, as of the last recalculation. @example NOW() > DATE(2020, 1, 1) → TRUE */
  define({ name: 'NOW', params: [context], run: now }),
  /** TODAY: The local date, as of the last recalculation. @example MOD(TODAY(), 1) → 0 */
  define({ name: 'TODAY', params: [context], run: (given) => Math.floor(now(given)) }),
  /** TIME: A time of day, as a fraction of a day. @example TIME(18, 0, 0) → 0.75 */
  define({
    name: 'TIME',
    params: [integer('hour'), integer('minute'), integer('second')],
    run: (hour, minute, second) => {
      const seconds = hour * 3600 + minute * 60 + second;
      if (seconds < 0) fail('#NUM!', 'A time cannot be negative.');
      if (Math.max(hour, minute, second) > LARGEST_PART) fail('#NUM!', `No part can exceed ${LARGEST_PART}.`);
      return (seconds % SECONDS_PER_DAY) / SECONDS_PER_DAY;
    },
  }),
  /** TIMEVALUE: A time written as text, as a fraction of a day. @example TIMEVALUE("6:00 PM") → 0.75 */
  define({
    name: 'TIMEVALUE',
    params: [dateText('text')],
    // Rounding to milliseconds removes the noise that a large date leaves in its fraction.
    run: (serial) => Math.round((serial % 1) * SECONDS_PER_DAY * 1000) / (SECONDS_PER_DAY * 1000),
  }),
  /** HOUR: The hour of a time, from 0 to 23. @example HOUR("18:30:45") → 18 */
  define({ name: 'HOUR', params: [timeOfDay('time')], run: (seconds) => Math.floor(seconds / 3600) }),
  /** MINUTE: The minute of a time, from 0 to 59. @example MINUTE("18:30:45") → 30 */
  define({ name: 'MINUTE', params: [timeOfDay('time')], run: (seconds) => Math.floor(seconds / 60) % 60 }),
  /** SECOND: The second of a time, from 0 to 59. @example SECOND("18:30:45") → 45 */
  define({ name: 'SECOND', params: [timeOfDay('time')], run: (seconds) => seconds % 60 }),
];
