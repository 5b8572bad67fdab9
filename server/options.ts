export interface Limits {
  /** The largest message: one edit, or a workbook as it is first shared. */
  messageBytes: number;
  /** The size of a workbook's saved form, beyond which it takes only edits that do not make it larger. */
  workbookBytes: number;
  /** All the edits ever made to one workbook. */
  historyBytes: number;
  /** All workbooks together, with their histories and snapshots. */
  storageBytes: number;
  /** On one connection. Twice as many may come at once. */
  messagesPerSecond: number;
  /** From one network address. Twice as many may come at once. */
  requestsPerSecond: number;
  /** How many workbooks one network address may share in an hour. */
  sharesPerHour: number;
  /** Of one process. */
  connections: number;
}

export type Action = 'share' | 'read' | 'write' | 'presence' | 'manage';

/** Something that a device wants to do, or is about to be sent. */
export interface Attempt {
  action: Action;
  /** The id in the link. Empty for `share`, when there is none yet. */
  workbook: string;
  /** What follows the id in the link. For `share`, the `token` that was given. */
  key: string;
  /** Those of the request, or of the one that opened the connection. */
  headers: Record<string, string | string[] | undefined>;
  /** What the server would decide by itself. */
  allowed: boolean;
}

export interface ServeOptions {
  /** By default 127.0.0.1, which no other machine can reach. */
  host?: string;
  /** By default 4173. With 0, any free port. */
  port?: number;
  /** The folder of the embedded database, by default `cellwise-data`. One process can use it at a time. */
  data?: string;
  /** The address of a Postgres database to use in its place. */
  database?: string;
  /** The address of a Redis server, through which the processes that have one database hear of each other's commits. */
  redis?: string;
  /** A folder of static files to serve. */
  app?: string;
  /** The sites, besides its own and those on loopback, whose pages may share new workbooks. Any page may join one. */
  origins?: string[];
  limits?: Partial<Limits>;
  /** Decides in the place of the links. It is asked for every request, and every message in either direction. */
  authorize?(attempt: Attempt): boolean | Promise<boolean>;
  /** Hears of failures that are no device's fault. By default they go to `console.error`. None holds a key. */
  onError?(error: unknown): void;
}

const MB = 1_000_000;

const LIMITS: Limits = {
  messageBytes: 32 * MB,
  workbookBytes: 128 * MB,
  historyBytes: 1000 * MB,
  storageBytes: 20_000 * MB,
  messagesPerSecond: 200,
  requestsPerSecond: 2000,
  sharesPerHour: 600,
  connections: 10_000,
};

const OPTIONS = [
  'host',
  'port',
  'data',
  'database',
  'redis',
  'app',
  'origins',
  'limits',
  'authorize',
  'onError',
];

/** Throws if the options make no sense. Gives the limits, with their defaults. */
export function checkedLimits(options: ServeOptions): Limits {
  const { port, host, data, database, redis, limits = {} } = options;
  requireAmong(options, OPTIONS, 'option');
  requireAmong(limits, Object.keys(LIMITS), 'limit');
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port < 65_536))
    throw new RangeError('The port must be a whole number from 0 to 65535.');
  // Node would take an empty one for every address.
  if (host === '') throw new TypeError('The host must not be empty.');
  if (data !== undefined && database) throw new TypeError('Give either data or database, not both.');
  if (redis && !database)
    throw new TypeError('Redis serves several processes, which need a Postgres database too.');
  for (const [name, limit] of Object.entries(limits))
    if (!(limit > 0)) throw new RangeError(`The limit ${name} must be a number above 0, not ${limit}.`);
  return { ...LIMITS, ...limits };
}

function requireAmong(given: object, known: string[], noun: string): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key));
  if (unknown) throw new TypeError(`Unknown ${noun} "${unknown}". The ${noun}s are ${known.join(', ')}.`);
}
