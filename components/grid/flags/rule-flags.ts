import { retellBreach } from '../../rules/breach-words.ts';
import { t } from '../../words/t.ts';
import type { FlagSource } from './flag.ts';

/** A value that breaks the cell's rule. A blank cell has not been filled in yet, so it is not held against it. */
export const breachFlag: FlagSource = ({ reading, host }, { row, column }) => {
  const { rule, value } = reading.cell(row, column);
  const breach = rule && value !== null && reading.book.validate(reading.ref(row, column));
  if (!breach) return undefined;
  const title = breach.title ?? t(host, 'This value breaks the cell’s rule');
  return { tone: 'invalid', title, message: retellBreach(host, breach.message) };
};

export const promptFlag: FlagSource = ({ reading }, { row, column }) => {
  const { prompt, promptTitle } = reading.cell(row, column).rule ?? {};
  return prompt || promptTitle ? { tone: 'hint', title: promptTitle, message: prompt ?? '' } : undefined;
};
