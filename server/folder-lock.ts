import { createHash } from 'node:crypto';
import { realpathSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The longest path that every system takes for a socket. */
const LONGEST_PATH = 100;

/**
 * Keeps a second process out of a folder, by listening on a socket in it. Unlike a file with a process id, a socket
 * stops answering however its process ends. Gives the function that lets go.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  const path = socketOf(realpathSync(folder));
  const server = createServer((socket) => socket.destroy()).unref();
  const listen = (): Promise<void> =>
    new Promise((resolve, reject) => server.once('error', reject).listen(path, resolve));
  await listen().catch(async (error) => {
    if (error.code !== 'EADDRINUSE') throw error;
    if (await answers(path))
      throw new Error(`Another server is using ${folder}. Several processes need Postgres and Redis.`);
    rmSync(path, { force: true });
    await listen();
  });
  return () => new Promise((resolve) => server.close(() => resolve()));
}

function socketOf(folder: string): string {
  const name = `cellwise-${createHash('sha256').update(folder).digest('hex').slice(0, 16)}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  const inside = join(folder, 'lock');
  return Buffer.byteLength(inside) <= LONGEST_PATH ? inside : join(tmpdir(), name);
}

function answers(path: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(path, () => resolve(Boolean(socket.destroy())));
    socket.on('error', () => resolve(false));
  });
}
