/** How a cell is shown. A missing field is the default. */
export interface Format {
  /** An Excel format code, such as `#,##0.00` or `yyyy-mm-dd`. */
  readonly number?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** The text's colour: `#rrggbb`, a CSS colour name, `rgb(...)` or `hsl(...)`. */
  readonly color?: string;
  readonly background?: string;
  readonly align?: 'left' | 'center' | 'right';
  readonly wrap?: boolean;
}

/** Fields to set; `null`, `undefined` and `false` restore the default. */
export type FormatPatch = { readonly [K in keyof Format]?: Format[K] | null };

export const NO_FORMAT: Format = Object.freeze({});

const COLOR = /^(?:#[\da-f]{3,8}|[a-z]{3,20}|(?:rgb|hsl)a?\([\w\s.,%/+-]+\))$/i;

type Check = readonly [wanted: string, passes: (value: unknown) => boolean];

const flag: Check = ['true or false', (value) => value === true];
const color: Check = ['a colour such as #1a73e8', (value) => typeof value === 'string' && COLOR.test(value)];

const CHECKS: Record<keyof Format, Check> = {
  number: ['an Excel format code', (value) => typeof value === 'string'],
  bold: flag,
  italic: flag,
  color,
  background: color,
  align: ['left, center or right', (value) => value === 'left' || value === 'center' || value === 'right'],
  wrap: flag,
};

/** A checked, frozen format with its fields in one order. Throws on a field that is unknown or of the wrong type. */
export function patchFormat(base: Format, patch: FormatPatch): Format {
  if (typeof patch !== 'object' || patch === null) throw new TypeError('A format must be an object.');
  const unknown = Object.keys(patch).find((key) => !Object.hasOwn(CHECKS, key));
  if (unknown !== undefined) {
    throw new TypeError(
      `Unknown format field "${unknown}". The fields are ${Object.keys(CHECKS).join(', ')}.`,
    );
  }
  const merged: Record<string, unknown> = { ...base, ...patch };
  const fields = Object.entries(CHECKS).flatMap(([key, [wanted, passes]]) => {
    const value = merged[key] ?? false;
    if (value === false || value === '') return [];
    if (!passes(value))
      throw new TypeError(`The format's ${key} must be ${wanted}, not ${JSON.stringify(value)}.`);
    return [[key, value]];
  });
  return fields.length === 0 ? NO_FORMAT : Object.freeze(Object.fromEntries(fields));
}

export function sameFormat(a: Format, b: Format): boolean {
  return a === b || (Object.keys(CHECKS) as (keyof Format)[]).every((key) => a[key] === b[key]);
}
