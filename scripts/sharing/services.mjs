// A Postgres and a Redis of the check's own, from Debian's packages if the machine has none.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdirSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { requireCommand } from '../browser.mjs';
import { startProcess } from './server-process.mjs';

const DEBIAN = '/usr/lib/postgresql';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Debian keeps the server's programs off the PATH. */
function postgresProgram(name) {
  const find = () =>
    (existsSync(DEBIAN) ? readdirSync(DEBIAN) : [])
      .map((version) => join(DEBIAN, version, 'bin', name))
      .findLast(existsSync);
  return find() ?? (requireCommand(['initdb', 'pg_createcluster'], 'postgresql') && find()) ?? name;
}

export async function startPostgres(folder) {
  const [initdb, postgres] = ['initdb', 'postgres'].map(postgresProgram);
  // Postgres refuses to run as root.
  const id = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  const user = process.getuid?.() === 0 ? { uid: id('-u'), gid: id('-g') } : {};
  mkdirSync(folder);
  if (user.uid) chownSync(folder, user.uid, user.gid);
  const options = { ...user, cwd: folder };
  execFileSync(
    initdb,
    ['-D', folder, '-U', 'cellwise', '-A', 'trust', '-E', 'UTF8', '--locale=C', '--no-sync'],
    options,
  );
  const port = await freePort();
  const server = startProcess(postgres, ['-D', folder, '-h', '127.0.0.1', '-p', port, '-k', ''], options);
  await server.printed(/ready to accept connections/);
  return Object.assign(server, { url: `postgres://cellwise@127.0.0.1:${port}/postgres` });
}

export async function startRedis(folder, port) {
  port ??= await freePort();
  const flags = ['--bind', '127.0.0.1', '--port', port, '--save', '', '--dir', folder];
  const server = startProcess(requireCommand(['redis-server'], 'redis-server'), flags);
  await server.printed(/Ready to accept connections/);
  return Object.assign(server, { port, url: `redis://127.0.0.1:${port}` });
}
