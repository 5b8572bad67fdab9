import { describe } from 'vitest';
import { shows } from '../shows.ts';

const sales = {
  A1: [
    ['Area', 'Item', 'Year', 'Sold'],
    ['west', 'tea', 2026, 1],
    ['east', 'tea', 2026, 3],
    ['West', 'jam', 2027, 4],
    ['west', 'tea', 2027, 2],
  ],
};
const pivots = (args: string, ...rows: string[]) =>
  shows(`PIVOTBY(${args})`, `[[${rows.join('], [')}]]`, sales);

describe('PIVOTBY', () => {
  pivots('A:A, C:C, D:D, SUM', ', 2026, 2027, Total', 'east, 3, , 3', 'west, 1, 6, 7', 'Total, 4, 6, 10');
  pivots(
    'A1:A5, C1:C5, D1:D5, MAX, 3, 0, , 0',
    ', Year, ',
    ', 2026, 2027',
    'Area, Sold, Sold',
    'east, 3, ',
    'west, 1, 4',
  );
  pivots(
    'A2:A5, C2:C5, D2:D5, SUM, 0, -1, -2, -1, -1',
    ', Total, 2027, 2026',
    'Total, 10, 6, 4',
    'west, 7, 6, 1',
    'east, 3, , 3',
  );
  pivots('A2:A5, C2:C5, D2:D5, SUM, 0, 0, , 0, , B2:B5 = "jam"', ', 2027', 'West, 4');
  pivots(
    'C2:C5, A2:B5, D2:D5, SUM, 0, 0, , 2',
    ', east, east, West, west, west, Grand Total',
    ', tea, , jam, tea, , ',
    '2026, 3, 3, , 1, 1, 4',
    '2027, , , 4, 2, 6, 6',
  );
  pivots('A3, C3, D3, HSTACK(SUM, COUNT), 0, 0, , 0', ', 2026, 2026', ', CUSTOM, CUSTOM', 'east, 3, 1');
  pivots(
    'A3, C3, D3, VSTACK(SUM, COUNT), 0, 0',
    ', , 2026, Total',
    'east, CUSTOM, 3, 3',
    'east, CUSTOM, 1, 1',
  );
  shows('PIVOTBY(A2:A5, C2:C4, D2:D5, SUM)', '#VALUE!', sales);
  shows('PIVOTBY(A2:A5, C2:C5, D2:D5, SUM, 0, 2)', '#VALUE!', sales);
  shows('PIVOTBY(SEQUENCE(5000), SEQUENCE(5000), SEQUENCE(5000), SUM)', '#LIMIT!');

  describe('gives a function of two arguments the whole that it asks for', () => {
    for (const [relativeTo, whole] of [4, 3, 10, 3, 1].entries()) {
      const pivot = `PIVOTBY(A2:B5, C2:C5, D2:D5, LAMBDA(part, all, SUM(all)), 0, 0, , 0, , , ${relativeTo})`;
      shows(`INDEX(${pivot}, 4, 3)`, String(whole), sales);
    }
  });
});
