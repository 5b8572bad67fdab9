import { readText } from '../../text/read.ts';
import { mismatch, toNumber } from '../runtime/coerce.ts';
import type { Context } from '../runtime/context.ts';
import { elementType } from '../runtime/params.ts';
import type { Value } from '../runtime/value.ts';
import { checkSerial, SECONDS_PER_DAY } from './serial.ts';

/** The serial that a text spells as a date, a time or both. The locale decides what `3/4/2026` is. */
function textToSerial(text: string, context: Context): number | undefined {
  const reading = readText(text, context);
  const isSerial = reading && reading.value >= 0 && ['date', 'datetime', 'time'].includes(reading.kind);
  return isSerial ? reading.value : undefined;
}

function toSerial(value: Value, context: Context): number {
  return checkSerial(toNumber(typeof value === 'string' ? value.trim() : value), context.dateSystem);
}

export function toDay(value: Value, context: Context): number {
  return Math.floor(toSerial(value, context));
}

function toSeconds(value: Value, context: Context): number {
  return Math.round(toSerial(value, context) * SECONDS_PER_DAY);
}

/** A whole serial, with the time of day cut off. */
export const wholeDay = elementType('date', toDay);
/** A whole serial as it is displayed: the last half second of a day counts as the next day. */
export const shownDay = elementType('date', (value, context) =>
  Math.floor(toSeconds(value, context) / SECONDS_PER_DAY),
);
/** The whole seconds since midnight. */
export const timeOfDay = elementType('time', (value, context) => toSeconds(value, context) % SECONDS_PER_DAY);
/** A serial that must be given as text. */
export const dateText = elementType(
  'text',
  (value, context) =>
    (typeof value === 'string' ? textToSerial(value, context) : undefined) ??
    mismatch('text that spells a date or a time', value),
);
