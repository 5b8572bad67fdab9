import { CellError, type ErrorCode } from '../../functions/runtime/cell-error.ts';
import { isFields, isList, Lambda, type Value } from '../../functions/runtime/value.ts';
import type { Json, SavedContent } from '../changes/core-change.ts';
import { Held } from '../../engine/formulas/producer.ts';
import { Formula } from '../../engine/formulas/shape.ts';
import { isFormula } from '../../engine/formulas/source.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Place } from '../../engine/cells/cell-store.ts';
import { type Stored, storedOf } from '../../engine/calculation/contents.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';

/**
 * JSON cannot hold a JavaScript function, so only a marker is saved. Undo still has to bring it back, and finds it
 * here by that marker.
 */
const unsaved = new WeakMap<object, Lambda>();

/** Text as `set` takes it: with a `'` before it, if it would otherwise be read as something else. */
export function escapeText(text: string): string {
  return text[0] === "'" || isFormula(text) ? `'${text}` : text;
}

export function saveValue(value: Value): SavedContent {
  if (typeof value === 'string') return escapeText(value);
  if (typeof value !== 'object' || value === null) return value;
  return value instanceof CellError
    ? { error: value.code, message: value.message }
    : { value: encode(value) };
}

export function saveContent(content: Stored, row: number, column: number): SavedContent {
  if (content instanceof Formula) return content.template.textAt(row, column);
  return saveValue(content instanceof Held ? content.value : content);
}

/** What the host passed to `set`. A string is already in its saved form. */
export function saveGiven(engine: Engine, given: unknown): SavedContent {
  if (typeof given === 'string') return given;
  if (Number.isFinite(given)) return (given as number) + 0;
  if (typeof given === 'function' && engine.host.isCellFunction(given)) {
    throw new TypeError("A cell's function cannot be stored as a value. Refer to its cell with a formula.");
  }
  return saveValue(engine.host.adopt(given));
}

export function loadContent(engine: Engine, saved: SavedContent, place: Place): Stored {
  return typeof saved === 'string' && isFormula(saved)
    ? engine.shapes.of(saved, place)
    : storedOf(loadValue(saved));
}

export function loadValue(saved: SavedContent): Value {
  if (typeof saved === 'string') return saved[0] === "'" ? saved.slice(1) : saved;
  if (typeof saved === 'number') return saved + 0;
  if (typeof saved !== 'object' || saved === null) return saved;
  return decode('value' in saved ? saved.value : saved);
}

function encode(value: Value): Json {
  if (typeof value !== 'object' || value === null) return value;
  if (isList(value)) return value.map(encode);
  if (value instanceof CellError) return { error: value.code, message: value.message };
  if (value instanceof Quantity) return { quantity: value.value, unit: value.unit };
  if (isFields(value)) return { fields: mapFields(value, encode) };
  if (!(value instanceof Lambda)) return { bytes: Array.from(new Uint8Array(value)) };
  const marker = { function: true };
  unsaved.set(marker, value);
  return marker;
}

function decode(json: Json): Value {
  if (typeof json !== 'object' || json === null) return json;
  if (Array.isArray(json)) return json.map(decode);
  if ('fields' in json) return mapFields(json.fields as Record<string, Json>, decode);
  if ('error' in json) return new CellError(json.error as ErrorCode, json.message as string | undefined);
  if ('quantity' in json) return new Quantity(json.quantity as number, String(json.unit));
  if ('bytes' in json) return Uint8Array.from(json.bytes as number[]).buffer;
  return (
    unsaved.get(json) ??
    new CellError('#N/A', 'A JavaScript function is not saved. Set it again, or use defineFunction.')
  );
}

function mapFields<A, B>(fields: Readonly<Record<string, A>>, convert: (value: A) => B): Record<string, B> {
  return Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, convert(value)]));
}
