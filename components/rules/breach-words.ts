import { phrase, retell, type Speaker, t } from '../words/t.ts';

/** The workbook puts a rule's sentence together from a kind and its bounds. Other languages get a sentence for each. */
export const BREACH_PHRASES = [
  phrase('Enter a value.'),
  phrase('Enter a value from the list.'),
  phrase('Enter one of: {choices}.'),
  phrase('Enter a value for which {formula} holds.'),
  phrase('Enter a number.'),
  phrase('Enter a whole number.'),
  phrase('Enter a date.'),
  phrase('Enter a time.'),
  phrase('Enter text.'),
  phrase('Enter TRUE or FALSE.'),
];

const SIGNS: Readonly<Record<string, string>> = {
  'at least': '≥',
  'no earlier than': '≥',
  'more than': '>',
  after: '>',
  'at most': '≤',
  'no later than': '≤',
  'less than': '<',
  before: '<',
  exactly: '=',
};

/** What a rule says of a value, in the speaker's language. */
export function retellBreach(speaker: Speaker, message: string): string {
  const [, kind, subject, not, range] =
    /^(Enter .+?) (that|whose length) is (not )?(.+)\.$/.exec(message) ?? [];
  const told = kind && t(speaker, `${kind}.`);
  if (!told || told === `${kind}.`) return retell(speaker, message);
  const bounds = range
    .replace(/^between (.+) and/, '≥ $1, ≤')
    .replace(/ and/, ',')
    .replace(/[a-z]+( [a-z]+)*/g, (words) => SIGNS[words] ?? words);
  const limits = subject === 'that' ? bounds : t(speaker, 'length {bounds}', { bounds });
  return `${told} ${t(speaker, not ? 'Not allowed: {limits}' : 'Allowed: {limits}', { limits })}`;
}
