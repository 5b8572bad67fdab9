import { outsideSource } from '../../../src/workbook/internals.ts';
import { t } from '../../words/t.ts';
import type { FlagSource } from './flag.ts';

/** A value that rests on what a file held of another workbook, an add-in or a macro. */
export const outsideFlag: FlagSource = ({ reading, host }, { row, column }) => {
  const source = outsideSource(reading.book, reading.sheet, row, column);
  if (!source) return undefined;
  if (source === 'saved') {
    return {
      tone: 'warning',
      title: t(host, 'Saved result'),
      message: t(
        host,
        'This formula cannot be calculated here. The result from the file stands until one of its inputs changes.',
      ),
    };
  }
  if (source === 'outdated') {
    return {
      tone: 'warning',
      message: t(
        host,
        'This formula cannot be calculated here, and the result from the file was for other inputs.',
      ),
    };
  }
  return {
    tone: 'warning',
    title: t(host, 'Not live'),
    message: t(host, 'This formula reads {sheets} in another workbook, as it was when the file was saved.', {
      sheets: source.map((sheet) => `\`${sheet}\``).join(', '),
    }),
  };
};
