import { CellError } from '../../functions/runtime/cell-error.ts';
import type { Scalar } from '../../functions/runtime/value.ts';
import { ERROR_CODES } from '../../language/cell/vocabulary.ts';
import type { Settings } from '../../engine/settings.ts';
import type { XmlElement } from '../container/xml-element.ts';
import { serialOf } from '../../text/serial.ts';

const ISO_DATE = /^(?:(\d{4})-(\d\d)-(\d\d))?T?(?:(\d\d):(\d\d)(?::(\d\d(?:\.\d+)?))?)?Z?$/;

/** The text of a shared or inline string: its runs joined, without their phonetic guides. */
export function readText(item: XmlElement): string {
  let text = '';
  for (const child of item.children) {
    if (child.name === 't') text += child.text;
    else if (child.name === 'r') text += child.child('t')?.text ?? '';
  }
  return text;
}

/** A cell's constant, or its formula's saved result. Undefined if what is written there is not of its type. */
export function readValue(
  cell: XmlElement,
  strings: readonly string[],
  dateSystem: Settings['dateSystem'],
): Scalar | undefined {
  const type = cell.get('t');
  const inline = type === 'inlineStr' ? cell.child('is') : undefined;
  if (inline) return readText(inline);
  const written = cell.child('v')?.text;
  if (written === undefined || type === 'str' || type === 'inlineStr') return written ?? null;
  const text = written.trim();
  if (text === '') return null;
  switch (type) {
    case 's':
      return strings[Number(text)];
    case 'b':
      return text === '1' || text.toLowerCase() === 'true';
    case 'e': {
      const code = ERROR_CODES.find((known) => known === text);
      return code ? new CellError(code) : new CellError('#VALUE!', `The file holds the error ${text}.`);
    }
    case 'd':
      return readIsoDate(text, dateSystem);
    default:
      return Number.isFinite(Number(text)) ? Number(text) : undefined;
  }
}

function readIsoDate(text: string, dateSystem: Settings['dateSystem']): number | undefined {
  const match = ISO_DATE.exec(text);
  if (!match) return undefined;
  const [year, month, day, hours, minutes, seconds] = match.slice(1).map((part) => Number(part ?? 0));
  const days = match[1] ? serialOf(year, month, day, dateSystem) : 0;
  return days === undefined ? undefined : days + (hours * 3600 + minutes * 60 + seconds) / 86_400;
}
