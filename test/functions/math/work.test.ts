import { describe } from 'vitest';
import { shows } from '../shows.ts';

const cells = { list: '=SEQUENCE(3000)' };
const options = { limits: { steps: 200_000 } };

describe('a function that goes through a list for each element of an array meets the limit on steps', () => {
  for (const call of [
    'COUNTIF(list, "<>" & list)',
    'NPV(list, list)',
    'FVSCHEDULE(list, list)',
    'FORECAST(list, list, list)',
    'TRIMMEAN(list, list / 1e4)',
    'SUBTOTAL(9 + 0 * list, list)',
  ]) {
    shows(`COUNT(${call})`, '#LIMIT!', cells, options);
  }
});

describe('many ranks cost one sort', () => {
  shows('SUM(LARGE(list, list))', '4501500', cells, options);
  shows('SUM(RANK(list, list))', '4501500', cells, options);
});

describe('many criteria cost one index', () => {
  shows('SUM(COUNTIF(list, ">" & list))', '4498500', cells, options);
  shows('SUM(COUNTIF(list, list))', '3000', cells, options);
});
