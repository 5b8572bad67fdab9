import { CellError } from 'cellwise';

// A message loses its classes, so a `CellError` would arrive looking like any record. Each is tagged for the crossing.

const mapFields = (fields, convert) =>
  Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, convert(value)]));

export function pack(value) {
  if (typeof value === 'function')
    return pack(new CellError('#VALUE!', 'A function cannot leave its worker.'));
  if (typeof value !== 'object' || value === null || value instanceof ArrayBuffer || value instanceof Date)
    return value;
  if (Array.isArray(value)) return value.map(pack);
  return value instanceof CellError ? { error: { ...value } } : { fields: mapFields(value, pack) };
}

export function unpack(packed) {
  if (Array.isArray(packed)) return packed.map(unpack);
  if (packed?.error) return new CellError(packed.error.code, packed.error.message, packed.error);
  return packed?.fields ? mapFields(packed.fields, unpack) : packed;
}
