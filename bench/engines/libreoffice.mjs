// LibreOffice, headless, through libreoffice.py. Each call is a line of JSON there and one back.
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, openSync, readSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { everyday } from '../everyday/workloads.mjs';

/** The system's Python is the one that has UNO. */
const findPython = () =>
  ['/usr/bin/python3', 'python3'].find((python) => spawnSync(python, ['-c', 'import uno']).status === 0);

export function hasLibreOffice() {
  return findPython() !== undefined && spawnSync('soffice', ['--version']).status === 0;
}

export function build({ rows }, name) {
  const folder = mkdtempSync(join(tmpdir(), 'cellwise-bench-'));
  const pipes = [join(folder, 'questions'), join(folder, 'answers')];
  execFileSync('mkfifo', pipes);
  // It ends, and ends LibreOffice, when this process closes the pipes.
  spawn(findPython(), [join(import.meta.dirname, 'libreoffice.py'), folder], { stdio: 'inherit' }).unref();
  const [questions, answers] = [openSync(pipes[0], 'w'), openSync(pipes[1], 'r')];
  const buffer = Buffer.alloc(4096);
  const ask = (...call) => {
    writeFileSync(questions, `${JSON.stringify(call)}\n`);
    return JSON.parse(buffer.toString('utf8', 0, readSync(answers, buffer)));
  };
  ask('fill', rows, everyday[name].arrays ?? '');
  return { get: (address) => ask('get', address), set: (address, content) => ask('put', address, content) };
}
