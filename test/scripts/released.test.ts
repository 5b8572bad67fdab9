import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { recordOf, removedFrom } from '../../scripts/released/record.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'cellwise-released-'));
afterAll(() => rmSync(scratch, { recursive: true }));

const entry = { import: { types: './index.d.ts', default: './index.js' } };
const named = (...names) => names.map((name) => ({ name }));

const RELEASE = {
  exports: { '.': entry, './extra': entry },
  code: 'export class Book {} export const version = 1;',
  types: `
    interface Order { by: string; way?: 'up' | 'down' }
    declare class Cells { get(ref: string): number; clear(): void; private cache; }
    export declare class Book extends Cells { static open(): Book; sort(ref: string, order?: Order): void; }
    export declare const version: number;
    export interface Options { locale: string }
    export {};`,
  element: { tagName: 'a-sheet', attributes: named('persist'), events: named('edit'), slots: named('') },
};

function built(changes) {
  const { exports, code, types, element } = { ...RELEASE, ...changes };
  const folder = mkdtempSync(join(scratch, 'package-'));
  const write = (file, text) => writeFileSync(join(folder, file), text);
  write('package.json', JSON.stringify({ name: 'p', type: 'module', exports, customElements: 'tags.json' }));
  write('tags.json', JSON.stringify({ modules: [{ declarations: [element] }] }));
  write('index.js', code);
  write('index.d.ts', types);
  return folder;
}

let record;
beforeAll(async () => void (record = await recordOf(built({}))));

it('passes additions, and members that move between a class and its base', async () => {
  const types = `
    export interface SortOrder { by: string; way?: 'up' | 'down' | 'mixed'; header?: boolean }
    export declare class Book {
      static open(): Book; get(ref: string): number; clear(): void; undo(): void;
      sort(ref: string, order?: SortOrder | string, more?: 1): void;
    }
    export declare const version: number;
    export interface Options { locale: string; units: boolean }`;
  const element = { ...RELEASE.element, events: named('edit', 'select') };
  expect(await removedFrom(built({ types, element }), record)).toEqual([]);
});

it('names each thing that is gone', async () => {
  const folder = built({
    exports: { '.': entry },
    code: 'export class Book {}',
    types: RELEASE.types
      .replace('clear()', 'protected clear()')
      .replace('get(ref: string)', 'get()')
      .replace('static open', 'open')
      .replace(" | 'down'", '')
      .replace('by: string;', '')
      .replace('export interface', 'interface'),
    element: { tagName: 'a-sheet', attributes: named('store') },
  });
  expect(await removedFrom(folder, record)).toEqual([
    '<a-sheet> attributes persist',
    '<a-sheet> events edit',
    '<a-sheet> slots (default)',
    'p Book type .clear',
    'p Book type .get (0)',
    'p Book type .sort (1) .by',
    'p Book type .sort (1) .way "down"',
    'p Book value .open',
    'p Options',
    'p version value',
    'p/extra',
  ]);
});
