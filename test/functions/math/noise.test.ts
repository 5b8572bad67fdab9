import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bookWith, shows } from '../shows.ts';

describe('terms that cancel but for noise', () => {
  const cells = {
    A1: [
      ['n', 'k'],
      [-40411178.260000005, 'a'],
      [40411178.26, 'a'],
      [0, 'a'],
    ],
  };
  const sums = `SUM(A2, A3)|SUM(A:A)|SUM(A2:B4)|SUM([0.3, -0.1, -0.2, 0])|SUM(A2:A4 * 1)|SUM(IF(B:B = "a", A:A))
    |AVERAGE(A:A)|SUMIF(B:B, "a", A:A)|SUMIFS(A:A, B:B, "a")|SUMPRODUCT(A2:A4, [1, 1, 1])|SUMPRODUCT(--(B:B = "a"), A:A)
    |SUBTOTAL(9, A:A)|AGGREGATE(9, 6, A:A)|DSUM(A1:B4, "n", B1:B2)|SUMX2MY2([0.5, 0], [0.4, 0.3])`;
  for (const formula of sums.split(/\s*\|/)) shows(formula, '0', cells);
  shows('SUM(1e-20, 1, -1, 1e-20)', '1E-20');

  it('give the same in a running total, a plain range and a chain of +, also after an edit', () => {
    const amounts = fc.array(fc.constantFrom(0.1, 0.2, -0.3, 0.3, -0.1, -0.2), {
      minLength: 3,
      maxLength: 9,
    });
    fc.assert(
      fc.property(amounts, fc.integer({ min: 1, max: 66 }), (terms, gap) => {
        const book = bookWith({ C1: '=SUM(A$1:A1)' });
        book.copy('C1', 'C2:C600');
        for (const edited of [terms, terms.with(1, -terms[1])]) {
          edited.forEach((term, i) => book.set(`A${1 + i * gap}`, term));
          for (let i = 0; i < edited.length; i++) {
            const [last, expected] = [(i + 1) * gap, book.evaluate(`=${edited.slice(0, i + 1).join(' + ')}`)];
            const found = [
              book.get(`C${last}`),
              book.evaluate(`=SUM(A1:A${last})`),
              book.evaluate(`=SUM(A1:B${last})`),
            ];
            expect(found).toEqual([expected, expected, expected]);
          }
        }
      }),
      { seed: 3, numRuns: 40 },
    );
  });
});
