// Reads the elements' and the app's source: the phrases that go through the catalogue, and the text that does not.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync } from '@swc/core';

const root = join(import.meta.dirname, '../..');

/** Each catalogue, with the folders whose phrases it holds. A phrase of the first need not stand in the second. */
export const CATALOGUES = [
  { folder: 'components/words/languages', sources: ['components'] },
  { folder: 'demo/app/languages', sources: ['demo/app', 'demo/templates/index.ts'] },
];

const NOT_INTERFACE = /\/(languages|function-names)\//;
/** The position of the phrase among each function's arguments. */
const PHRASE_AT = { t: 1, phrase: 0 };
const SHOWN_ATTRIBUTE = /\s(?:title|placeholder|alt|label|aria-(?:label|description|valuetext))="([^"]*)"/g;
/** Errors for the programmer, who reads English. */
const FOR_PROGRAMMERS = /^(TypeError|RangeError|console\.\w+)$/;
/** Calls whose strings are selectors, keys or the like. */
const TECHNICAL =
  /(querySelector|querySelectorAll|closest|matches|matchMedia|includes|startsWith|Observed|createAtom)$/;
const KEY_NAME =
  /^(Arrow\w+|Page(Up|Down)|Enter|Escape|Tab|Home|End|Backspace|ContextMenu|Process|Dead|Unidentified|Shift|Control|Alt|Meta|(Mod|Alt|Shift)\+.?)$/;
/** Names that are the same in every language, or that only the browser reads. */
const PROPER_NAME =
  /^(Letter|fx|#This Row|Files|Canvas|Highlight|(§ · )?Cellwise|Georgia|Verdana|Courier New)$|Arial|Calibri|Times New Roman/;
/** Stands for `${…}` in a template. */
export const HOLE = '§';

export function sourceFiles(sources) {
  return sources
    .flatMap((source) =>
      source.endsWith('.ts')
        ? source
        : readdirSync(join(root, source), { recursive: true }).map(
            (file) => `${source}/${file.replaceAll('\\', '/')}`,
          ),
    )
    .filter((file) => file.endsWith('.ts') && !NOT_INTERFACE.test(file))
    .toSorted();
}

/** `phrases` and `bare` are lists of `{ text, place }`. A line with the comment `not translated` has nothing bare. */
export function readSource(file, source = readFileSync(join(root, file), 'utf8')) {
  const bytes = Buffer.from(source);
  const lines = source.split('\n');
  const found = { phrases: [], bare: [] };
  const note = (list, text, { span }) => {
    const line = bytes.subarray(0, span.start).toString().split('\n').length;
    const isExempt =
      list === found.bare &&
      (PROPER_NAME.test(text) || /not translated/i.test(lines[line - 2] + lines[line - 1]));
    if (!isExempt) list.push({ text, place: `${file}:${line}` });
  };

  const visitPhrase = (node) => {
    if (node.type === 'StringLiteral') note(found.phrases, node.value, node);
    else if (node.type === 'ParenthesisExpression') visitPhrase(node.expression);
    else if (node.type === 'ConditionalExpression') [node.consequent, node.alternate].forEach(visitPhrase);
    else visit(node);
  };

  const visit = (node) => {
    if (!node || typeof node !== 'object' || /^(Import|Ts(?!.*(Expression|Assertion)$))/.test(node.type))
      return;
    const callee = nameOf(node.callee);
    if (Object.hasOwn(PHRASE_AT, callee)) {
      node.arguments.forEach(({ expression }, i) =>
        (i === PHRASE_AT[callee] ? visitPhrase : visit)(expression),
      );
    } else if (FOR_PROGRAMMERS.test(callee) || TECHNICAL.test(callee)) {
      visit(node.callee);
    } else if (node.type === 'TaggedTemplateExpression') {
      if (nameOf(node.tag) === 'html')
        for (const text of shownIn(textOf(node.template))) note(found.bare, text, node);
      if (nameOf(node.tag) !== 'css') visit(node.template.expressions);
    } else if (node.type === 'StringLiteral' || node.type === 'TemplateLiteral') {
      const text = node.value ?? textOf(node);
      if (isProse(text)) note(found.bare, text, node);
      visit(node.expressions);
    } else {
      const isComparison = /^[=!]==$/.test(node.operator);
      for (const [key, child] of Object.entries(node))
        if (child?.type !== 'StringLiteral' || !(isComparison || key === 'test' || key === 'key'))
          visit(child);
    }
  };

  visit(parseSync(source, { syntax: 'typescript' }));
  return found;
}

/** Every string of the engine and the server, with `HOLE` where a template has a value. */
export function engineTexts() {
  const texts = new Set();
  const visit = (node) => {
    if (!node || typeof node !== 'object') return;
    if (node.type === 'StringLiteral') texts.add(node.value);
    else if (node.type === 'TemplateLiteral') texts.add(textOf(node));
    Object.values(node).forEach(visit);
  };
  for (const file of sourceFiles(['src', 'server']))
    visit(parseSync(readFileSync(join(root, file), 'utf8'), { syntax: 'typescript' }));
  return texts;
}

function nameOf(callee) {
  return callee?.type === 'MemberExpression'
    ? `${nameOf(callee.object)}.${callee.property.value}`
    : (callee?.value ?? '');
}

function textOf({ quasis }) {
  return quasis.map(({ cooked }) => cooked).join(HOLE);
}

/** The words between a template's tags, and in the attributes that people see or hear. */
function shownIn(markup) {
  const attributes = Array.from(markup.matchAll(SHOWN_ATTRIBUTE), ([, text]) => text);
  return [...markup.split(/<[^>]*>/), ...attributes]
    .map((text) => text.replace(/&\w+;|\s+/g, ' ').trim())
    .filter((text) => /\p{L}{2}/u.test(text));
}

/** A word with a capital, or words that are not a list of classes or parts. */
function isProse(text) {
  if (KEY_NAME.test(text) || /[<>{}=]|--|^M[\d .]/.test(text)) return false;
  return (
    /(^|[\s§(])[A-Z][a-z]+(?![\w(])|^A [a-z]/.test(text) ||
    /[a-z]{2}[.…?]$/.test(text) ||
    (/(^| )(the|an?|of|to|in|is|are|and|or|for|by|not|no|more|with|from)( |$)/.test(text) &&
      text.includes(' '))
  );
}
