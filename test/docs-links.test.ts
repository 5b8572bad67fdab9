import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';

const ROOT = new URL('../', import.meta.url);
const DOCS = readdirSync(new URL('docs', ROOT))
  .filter((file) => file.endsWith('.md'))
  .map((file) => `docs/${file}`);

const proseOf = (page: URL): string => readFileSync(page, 'utf8').replace(/^```[^]*?^```/gm, '');

/** As GitHub spells them. */
function anchorsOf(page: URL): string[] {
  return Array.from(proseOf(page).matchAll(/^#+ (.+)$/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function linksOf(page: URL): URL[] {
  const prose = proseOf(page).replace(/`[^`\n]*`/g, '');
  const links = Array.from(prose.matchAll(/\]\(([^)\s]+)\)/g), ([, target]) => new URL(target, page));
  return links.filter(({ protocol }) => protocol === 'file:');
}

it.each(['README.md', 'examples/README.md', ...DOCS])('every link of %s leads somewhere', (page) => {
  const broken = linksOf(new URL(page, ROOT)).filter(
    (link) => !existsSync(link) || (link.hash !== '' && !anchorsOf(link).includes(link.hash.slice(1))),
  );
  expect(broken.map(({ href }) => href.slice(ROOT.href.length))).toEqual([]);
});

it('the README links to every page of the docs', () => {
  const linked = linksOf(new URL('README.md', ROOT)).map(({ pathname }) => pathname);
  expect(DOCS.filter((page) => !linked.includes(new URL(page, ROOT).pathname))).toEqual([]);
});
