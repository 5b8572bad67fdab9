import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { entriesIn, functionComments, SAMPLE_ROWS } from '../../scripts/function-comments.mjs';
import { GENERATED } from '../../scripts/function-reference.mjs';
import { builtIns, families } from '../../src/functions/library.ts';
import { bookWith } from './shows.ts';

const book = bookWith({ A1: SAMPLE_ROWS });
const declarations = Object.values(families).flat();
const comments = functionComments();

it.each(comments)('the example of $name calls it and shows what it says', ({ name, formula, shown }) => {
  expect(formula).toContain(`${name}(`);
  expect(book.evaluate(`=${formula}`, { format: '' })).toBe(shown);
});

it('every function has its help and example once, in a comment and not in its declaration', () => {
  expect(comments.map(({ name }) => name)).toEqual(declarations.map(({ name }) => name).sort());
  expect(declarations.filter(({ help }) => help)).toEqual([]);
});

it('no name is declared twice', () => {
  expect(declarations.flatMap(({ name, aliases = [] }) => [name, ...aliases])).toEqual([...builtIns.keys()]);
});

it.each(Object.keys(GENERATED))('%s is current (run `npm run docs:functions`)', (path) => {
  expect(readFileSync(path, 'utf8').replaceAll('\r\n', '\n')).toBe(GENERATED[path]());
});

describe('a doc comment', () => {
  it('may describe several functions, over several lines', () => {
    const comment =
      '/**\n * A: One\n * line.\n * @example A() → 1\n * B.C: Two. @example B.C() → [1, 2]\n */';
    expect(entriesIn(comment)).toEqual([
      { name: 'A', help: 'One line.', formula: 'A()', shown: '1' },
      { name: 'B.C', help: 'Two.', formula: 'B.C()', shown: '[1, 2]' },
    ]);
  });

  it('is refused if its example has no result', () => {
    expect(() => entriesIn('/** A: One. @example A() */')).toThrow('found "A: One. @example A()"');
  });
});
