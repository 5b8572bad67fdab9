import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { extname, join, posix } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

/** Answers with a file of the folder, or with 404. */
export async function sendFile(
  folder: string | undefined,
  path: string,
  response: ServerResponse,
): Promise<void> {
  const name = nameOf(path);
  const body = folder && name && (await readFile(join(folder, name)).catch(() => undefined));
  if (!body) return void response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found.\n');
  response.writeHead(200, {
    'content-type': TYPES[extname(name)] ?? 'application/octet-stream',
    'cache-control': 'no-cache',
    'x-content-type-options': 'nosniff',
  });
  response.end(body);
}

/** None for a path that leads out of the folder, or to a hidden file. */
function nameOf(path: string): string | undefined {
  try {
    const name = decodeURIComponent(path).replace(/\/$/, '/index.html');
    return /\/\.|[\\\0]/.test(name) ? undefined : posix.normalize(name);
  } catch {
    return undefined;
  }
}
