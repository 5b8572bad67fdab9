#!/usr/bin/env node
// The package's command.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { serve } from './serve.ts';

const USAGE = `Serves the Cellwise app, with sharing on.

Usage: cellwise [options]

  --host <address>   Default 127.0.0.1, which no other machine can reach
  --port <number>    Default 4173; 0 takes any free port
  --data <folder>    Where the embedded database is kept; default cellwise-data
  --database <url>   A Postgres database in its place; or set CELLWISE_DATABASE
  --redis <url>      For several processes on that database; or set CELLWISE_REDIS
  --origin <site>    Another site whose pages may share workbooks; may be repeated
  --app <folder>     Static files to serve in the place of the app
  --help`;

const text = { type: 'string' } as const;
const FLAGS = {
  host: text,
  port: text,
  data: text,
  database: text,
  redis: text,
  app: text,
  origin: { type: 'string', multiple: true },
  help: { type: 'boolean', short: 'h' },
} as const;

/** In the package, the app lies beside the folder of this file. */
const APP = join(import.meta.dirname, '../app');

async function main(): Promise<void> {
  const { help, port, origin: origins, ...flags } = parseArgs({ options: FLAGS }).values;
  if (help) return console.log(USAGE);
  if (flags.app && !existsSync(flags.app)) throw new Error(`There is no folder ${flags.app}.`);
  const { CELLWISE_DATABASE: database, CELLWISE_REDIS: redis } = process.env;
  const server = await serve({
    app: APP,
    database,
    redis,
    origins,
    ...flags,
    port: port === undefined ? undefined : Number(port || NaN),
  });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => void server.close());
  console.log(`Cellwise is at ${server.url}`);
}

main().catch((error) => {
  const hint = error.code?.startsWith('ERR_PARSE_ARGS') ? ' See --help.' : '';
  console.error(
    error.code === 'EADDRINUSE'
      ? `Port ${error.port} is in use. Choose another with --port.`
      : error.message + hint,
  );
  process.exitCode = 1;
});
