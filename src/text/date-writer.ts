import { serialToDate, YEAR_10000 } from './serial.ts';

/** A code of nothing but the parts of a date, and plain signs between them. */
const PLAIN_DATE = /^(?:(?:yyyy|yy|m{1,4}|d{1,4})(?:[-/ ]|[.,] ?|$))+$/i;
/** The first day that every calendar agrees on. */
const MARCH_1900 = 61;

/** Writes a serial of the 1900 system; undefined for one that it leaves to the format library. */
export type DateWriter = (serial: number) => string | undefined;

/**
 * The format library takes over a microsecond for a date. But each part of one has few values, so it is asked for each
 * value once, through `write`, and dates are joined from its answers.
 */
export function dateWriter(code: string, write: (code: string, serial: number) => string): DateWriter {
  if (!PLAIN_DATE.test(code)) return () => undefined;
  const parts = code.match(/[ymd]+[^ymd]*/gi)!.map((part) => ({
    part,
    field: /^ddd/i.test(part) ? 'w' : part[0].toLowerCase(),
    known: new Map<number, string>(),
  }));
  return (serial) => {
    if (!Number.isInteger(serial) || serial < MARCH_1900 || serial >= YEAR_10000) return undefined;
    const { year, month, day } = serialToDate(serial, 1900);
    let text = '';
    for (const { part, field, known } of parts) {
      const key = field === 'y' ? year : field === 'm' ? month : field === 'd' ? day : serial % 7;
      let written = known.get(key);
      if (written === undefined) known.set(key, (written = write(part, serial)));
      text += written;
    }
    return text;
  };
}
