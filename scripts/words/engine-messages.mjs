import { Workbook } from '../../src/index.ts';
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
];

const texts = engineTexts();
const book = new Workbook();
book.set('price', 1);
book.set('A2', 1);
const messages = MISTAKES.map((formula) => {
  book.set('A1', `=${formula}`);
  return book.get('A1').message;
});

/** Whether the engine says this sentence, with values for its placeholders. */
export function isEngineMessage(phrase) {
  const template = phrase.replace(/\{\w+\}/g, HOLE);
  if (texts.has(template)) return true;
  const pattern = new RegExp(`^${template.replace(/[^\w\s§]/g, '\\$&').replaceAll(HOLE, '.+')}$`);
  return messages.some((message) => pattern.test(message));
}
