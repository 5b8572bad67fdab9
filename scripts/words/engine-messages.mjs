import { Workbook } from '../../src/index.ts';
import { KINDS } from '../../src/language/units/definitions.ts';
import { engineTexts, HOLE } from './read-source.mjs';

/** Common mistakes, whose messages the engine puts together from parts, so that no one string holds them. */
const MISTAKES = [
  'foo',
  'pric',
  'SUMM(1)',
  'zzzzz(1)',
  '1+',
  '(1',
  '1 2',
  '*2',
  '"a',
  '"a"+1',
  'A1',
  'SEQUENCE(3)',
  'MATCH(5, A2, 0)',
  'SQRT(-1)',
  'ABS(1, 2)',
  'LN(1 m)',
  'SIN(1 m)',
  'MAX(1 m, 1 kg)',
  '1 m to kg',
  '1 to m',
  '1 rpm to 1/s',
  '1/(1 s) to rpm',
  '1 m to zzzzzz',
  '1 m to Mpaa',
  '2 price',
];

const texts = engineTexts();
const kinds = new Set([...Object.keys(KINDS), 'temperature difference', 'speed of rotation', 'moment']);
const frames = [...texts]
  .filter((text) => text.includes(HOLE) && /\w+ .*\w+/.test(text))
  .map((text) => patternOf(text));
const book = new Workbook();
book.set('price', 1);
book.set('A2', 1);
const messages = MISTAKES.map((formula) => {
  book.set('A1', `=${formula}`);
  return book.get('A1').message;
});

/** Whether the engine says this sentence, with values for its placeholders, or calls a kind of quantity so. */
export function isEngineMessage(phrase) {
  const template = phrase.replace(/\{\w+\}/g, HOLE);
  if (texts.has(template) || kinds.has(/^an? (.+)/.exec(phrase)?.[1])) return true;
  const pattern = patternOf(template);
  return messages.some((message) => pattern.test(message)) || frames.some((frame) => fills(frame, template));
}

/** Whether a template is one of the engine's, with others of its strings in some of the holes. */
function fills(frame, template) {
  const parts = frame.exec(template)?.slice(1);
  return parts?.every((part) => part === HOLE || texts.has(part));
}

function patternOf(template) {
  return new RegExp(`^${template.replace(/[^\w\s§]/g, '\\$&').replaceAll(HOLE, '(.+?)')}$`);
}
