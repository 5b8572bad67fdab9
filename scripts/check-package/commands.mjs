import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The `npm install` commands of the README and the docs, in blocks or inline, as written. Throws if a page names
 * a script that the project does not have.
 */
export function installCommands(root) {
  const { scripts } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const docs = readdirSync(join(root, 'docs')).filter((file) => file.endsWith('.md'));
  const commands = ['README.md', ...docs.map((file) => `docs/${file}`)].flatMap((page) => {
    const text = readFileSync(join(root, page), 'utf8');
    for (const [, script] of text.matchAll(/\bnpm run (?:-s )?([\w:-]+)/g))
      assert.ok(script in scripts, `${page} names the script "${script}", which does not exist.`);
    return text.match(/(?<=^|`)npm (?:install|i|add) [^`#\r\n]+/gm) ?? [];
  });
  return [...new Set(commands.map((command) => command.trim()))];
}
