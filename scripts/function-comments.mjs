// Reads the help and the example of each built-in function from the doc comment above its declaration:
//
//   /** ABS: A number without its sign. @example ABS(-2) → 2 */
//
// A comment may run over several lines. Above a call that declares several functions, it has an entry for each.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDER = join(import.meta.dirname, '../src/functions');

/** The cells from A1 on that examples may read. */
export const SAMPLE_ROWS = [
  ['Item', 'Kind', 'Qty'],
  ['apple', 'fruit', 3],
  ['pear', 'fruit', 5],
  ['leek', 'vegetable', 2],
  ['kale', 'vegetable', 4],
  [null, null, '=SUM(C2:C5)'],
];

/** Each entry is `{ name, help, formula, shown }`. An array is shown as `[1, 2]`. */
export function entriesIn(source) {
  return (source.match(/\/\*\*.*?\*\//gs) ?? [])
    .map((comment) =>
      comment
        .slice(3, -2)
        .replace(/\s*\n\s*(?:\* ?)?/g, '\n')
        .trim(),
    )
    .filter((text) => /^[\w.]+: /.test(text) && text.includes('@example'))
    .flatMap((text) => text.split(/(?<=→ .*)\n/))
    .map((text) => {
      const [, name, help, formula, shown] =
        /^([\w.]+): ([^@]+) @example (.+) → (.+)$/.exec(text.replaceAll('\n', ' ')) ?? [];
      if (!name) throw new Error(`Expected "NAME: Help. @example formula → result", but found "${text}".`);
      return { name, help, formula, shown };
    });
}

/** The entries of all built-in functions, sorted by name. */
export function functionComments() {
  return readdirSync(FOLDER, { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => entriesIn(readFileSync(join(FOLDER, file), 'utf8')))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}
