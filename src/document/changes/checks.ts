import { COLUMN_COUNT, ROW_COUNT } from '../../language/cell/area.ts';
import { ERROR_CODES } from '../../language/cell/vocabulary.ts';
import type { Change } from './core-change.ts';
import { AXIS_LENGTH } from '../../engine/cells/sheet.ts';

/** Returns what is wrong with a value, as a path into it and the complaint; nothing if it passes. */
type Check = (value: unknown) => string | undefined;

const is =
  (wanted: string, passes: (value: unknown) => boolean): Check =>
  (value) =>
    passes(value) ? undefined : ` must be ${wanted}, not ${show(value)}`;

function show(value: unknown): string {
  return (
    typeof value === 'object' || typeof value === 'string' ? JSON.stringify(value) : String(value)
  ).slice(0, 60);
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

const whole = (least: number, most: number): Check =>
  is(
    `a whole number from ${least} to ${most}`,
    (n) => Number.isInteger(n) && (n as number) >= least && (n as number) <= most,
  );

const oneOf = (...allowed: unknown[]): Check => is(allowed.join(' or '), (value) => allowed.includes(value));

const maybe =
  (check: Check, absent: unknown = undefined): Check =>
  (value) =>
    value === absent ? undefined : check(value);

const listOf =
  (check: Check): Check =>
  (list) => {
    if (!Array.isArray(list)) return ` must be a list, not ${show(list)}`;
    const index = list.findIndex((item) => check(item));
    return index < 0 ? undefined : `[${index}]${check(list[index])}`;
  };

const fields =
  (checks: Record<string, Check>, together?: (object: Record<string, number>) => string | undefined): Check =>
  (object) => {
    if (!isObject(object)) return ` must be an object, not ${show(object)}`;
    for (const key in checks) {
      const fault = checks[key](object[key]);
      if (fault) return `.${key}${fault}`;
    }
    return together?.(object as Record<string, number>);
  };

const text = is('text', (value) => typeof value === 'string');
const row = whole(0, ROW_COUNT - 1);
const column = whole(0, COLUMN_COUNT - 1);
const index = whole(0, Number.MAX_SAFE_INTEGER);
const axis = oneOf('rows', 'columns');
const format = fields({});
const amount = is('a number from 0 up', (value) => Number.isFinite(value) && (value as number) >= 0);
const sheetName = is(
  'text of 1 to 255 characters on one line, and not only spaces',
  (name) => typeof name === 'string' && /^(?=.*\S).{1,255}$/u.test(name),
);
const locale = is(
  'a language tag such as en-US',
  (tag) => typeof tag === 'string' && /^[a-z]{2,3}(?:-[a-z\d]{1,8})*$/i.test(tag),
);

const area = (more: Record<string, Check> = {}): Check =>
  fields({ top: row, left: column, bottom: row, right: column, ...more }, ({ top, left, bottom, right }) =>
    top <= bottom && left <= right ? undefined : ' ends before it starts',
  );

const plain = is(
  'a number, text, boolean or null',
  (value) =>
    value === null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value),
);
const error = fields({ error: oneOf(...ERROR_CODES), message: maybe(text) });

const encoded: Check = (value) => {
  if (Array.isArray(value)) return listOf(encoded)(value);
  if (!isObject(value)) return plain(value);
  if (isObject(value.fields)) return listOf(encoded)(Object.values(value.fields));
  if ('bytes' in value) return listOf(whole(0, 255))(value.bytes);
  return value.function === true ? undefined : error(value);
};

const content: Check = (value) => {
  if (!isObject(value)) return plain(value);
  return 'value' in value ? encoded(value.value) : error(value);
};

const fill = fields({ fill: text, count: whole(1, ROW_COUNT) });
const cell: Check = (value) => (isObject(value) && 'fill' in value ? fill(value) : content(value));

const sizes = (length: number): Check =>
  listOf(
    fields(
      { first: whole(0, length - 1), last: whole(0, length - 1), size: maybe(amount, null) },
      ({ first, last }) => (first <= last ? undefined : ' ends before it starts'),
    ),
  );

const CHECKS: Record<Change['type'], Check> = {
  cells: fields({ sheet: text, strips: listOf(fields({ column, row, cells: listOf(cell) })) }),
  formats: fields({ sheet: text, blocks: listOf(area({ format })) }),
  sizes: (change) => {
    const length = AXIS_LENGTH[(change as { axis?: string }).axis === 'rows' ? 'rows' : 'columns'];
    return fields({ sheet: text, axis, blocks: sizes(length) })(change);
  },
  freeze: fields({ sheet: text, rows: whole(0, ROW_COUNT), columns: whole(0, COLUMN_COUNT) }),
  shift: fields({ sheet: text, axis, at: row, count: whole(-ROW_COUNT, ROW_COUNT) }, ({ count }) =>
    count === 0 ? '.count must not be 0' : undefined,
  ),
  move: fields({ sheet: text, area: area(), to: fields({ sheet: text, row, column }) }),
  name: fields({
    name: text,
    index: maybe(index),
    content: maybe(content),
    range: maybe(maybe(area({ sheet: text }), null)),
    note: maybe(text),
    format: maybe(format),
  }),
  'delete-name': fields({ name: text }),
  rename: fields({ from: text, to: text }),
  'move-name': fields({ name: text, index }),
  'add-sheet': fields({ sheet: sheetName, index }),
  'remove-sheet': fields({ sheet: text }),
  'rename-sheet': fields({ from: text, to: sheetName }),
  'move-sheet': fields({ sheet: text, index }),
  settings: fields({
    settings: fields({
      locale: maybe(locale),
      iteration: maybe(maybe(fields({ maxIterations: whole(1, 1_000_000), tolerance: amount }), null)),
      dateSystem: maybe(oneOf(1900, 1904)),
    }),
  }),
};

/** Throws unless this is a well-formed change. Whether it suits the workbook is for its handler to say. */
export function checkChange(change: Change): void {
  const type = change?.type;
  if (!Object.hasOwn(CHECKS, type)) throw new TypeError(`Unknown kind of change: ${show(type)}.`);
  const fault = CHECKS[type](change);
  if (fault) throw new TypeError(`Invalid ${type}: ${fault.slice(1)}.`);
}
