// Writes docs/functions.md and src/functions/help.ts from the declarations and their doc comments. Run it with tsx.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { families } from '../src/functions/library.ts';
import { signature } from '../src/functions/runtime/declaration.ts';
import { functionComments, SAMPLE_ROWS } from './function-comments.mjs';

const comments = new Map(functionComments().map((entry) => [entry.name, entry]));

const INTRODUCTION = `<!-- Generated from the declarations in src/functions by \`npm run docs:functions\`. -->

# Functions

A name in capitals is a spreadsheet function, and may be written in any case. The [math language's](#math-language) names are found only as spelled. An argument in \`[brackets]\` may be left out, and \`…\` stands for more of the same. Given an array in place of a single value, a function applies to each element.`;

function code(text) {
  return text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;
}

/** Escapes what Markdown would take for emphasis, math or HTML, outside code spans. */
function prose(text) {
  return text.replace(/`[^`]*`|[*_$<]/g, (found) => (found.length > 1 ? found : `\\${found}`));
}

/** The formatter is kept off, since it would pad every row to the longest. */
function table(header, rows) {
  const line = (cells) => `| ${cells.map((cell) => String(cell ?? '').replaceAll('|', '\\|')).join(' | ')} |`;
  return ['<!-- prettier-ignore -->', ...[header, header.map(() => '---'), ...rows].map(line)].join('\n');
}

function functionRow(declaration) {
  const { name, aliases = [] } = declaration;
  if (!comments.has(name))
    throw new Error(`${name} needs a doc comment: /** ${name}: Help. @example formula → result */`);
  const { help, formula, shown } = comments.get(name);
  const others = aliases.length > 0 ? ` Also ${aliases.map(code).join(', ')}.` : '';
  return [code(signature(declaration)), prose(help) + others, `${code(formula)} → ${code(shown)}`];
}

function section([family, declarations]) {
  const sorted = declarations.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return `## ${family}\n\n${table(['Function', 'Result', 'Example'], sorted.map(functionRow))}`;
}

function functionReference() {
  const links = Object.keys(families).map((name) => `[${name}](#${name.toLowerCase().replaceAll(' ', '-')})`);
  const sample = table(
    ['', 'A', 'B', 'C'],
    SAMPLE_ROWS.map((cells, row) => [row + 1, ...cells]),
  );
  const parts = [INTRODUCTION, links.join(' · '), 'Examples that read cells use this sheet:', sample];
  return `${[...parts, ...Object.entries(families).map(section)].join('\n\n')}\n`;
}

function helpModule() {
  return `// Generated from the doc comments of the declarations by \`npm run docs:functions\`.

// prettier-ignore
export const helpLines: Readonly<Record<string, string>> = {
${Array.from(comments.values(), ({ name, help }) => `  "${name}": ${JSON.stringify(help)},`).join('\n')}
};
`;
}

/** What makes the text of each generated file, by its path in the project. */
export const GENERATED = { 'docs/functions.md': functionReference, 'src/functions/help.ts': helpModule };

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [path, generate] of Object.entries(GENERATED))
    writeFileSync(new URL(`../${path}`, import.meta.url), generate());
}
