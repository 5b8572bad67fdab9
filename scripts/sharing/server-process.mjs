import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

const COMMAND = join(import.meta.dirname, '../../dist/esm/command.js');
const running = new Set();
process.on('exit', () => running.forEach((child) => child.kill('SIGKILL')));

/** Starts a program that ends with this one at the latest. `stop` resolves with its exit code. */
export function startProcess(command, args, options) {
  const child = spawn(command, args, { stdio: ['ignore', 'pipe', 'pipe'], ...options });
  const exited = once(child, 'exit').then(([code]) => (running.delete(child), code));
  const handle = { pid: child.pid, output: '', stop: (signal = 'SIGTERM') => (child.kill(signal), exited) };
  running.add(child);
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (handle.output += data));
  /** Resolves with the match once it has printed one. */
  handle.printed = (pattern) =>
    new Promise((resolve, reject) => {
      const look = () => pattern.test(handle.output) && resolve(pattern.exec(handle.output));
      for (const stream of [child.stdout, child.stderr]) stream.on('data', look);
      exited.then(() => reject(new Error(`${command} has ended:\n${handle.output}`)), reject);
    });
  return handle;
}

/** The built package's command, on a free loopback port. */
export async function startServer(...flags) {
  const env = { ...process.env, CELLWISE_DATABASE: '', CELLWISE_REDIS: '' };
  const server = startProcess(process.execPath, [COMMAND, '--port', '0', ...flags], { env });
  const [url, port] = await server.printed(/http:\/\/127\.0\.0\.1:(\d+)(?=\n)/);
  return Object.assign(server, { url, port: Number(port) });
}
