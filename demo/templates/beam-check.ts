import type { Workbook } from '../../src/index.ts';
import { addColumns, addNames, buildTemplate, type Column, type NameRow } from './build-template.ts';

const MILLIMETRES = '0.0 "mm"';

const NAMES: readonly NameRow[] = [
  [
    'verdict',
    '=usage <= 1 ? "Passes" : "Fails"',
    '',
    'Bending and deflection only: an example, not a design',
  ],
  ['usage', '=max(stress / allowed, deflection / limit)', '0%'],
  ['L', '4000', '#,##0 "mm"', 'The span between two simple supports'],
  ['w', '3', '0.0 "N/mm"', 'A uniform load; 1 N/mm is 1 kN/m'],
  ['b', '75', '0 "mm"', 'The width of the section'],
  ['h', '250', '0 "mm"', 'Its depth'],
  ['E', '11000', '#,##0 "MPa"', 'The modulus of elasticity'],
  ['allowed', '11', '0.0 "MPa"', 'The bending stress allowed'],
  ['limit', '=L / 360', MILLIMETRES],
  ['I', '=b * h^3 / 12', '0.00E+00 "mm⁴"'],
  ['moment', '=M(x) = w * x * (L - x) / 2', '', 'A name can hold a function'],
  ['sag', '=y(x) = w*x*(L^3 - 2*L*x^2 + x^3) / (24*E*I)'],
  ['stress', '=moment(L / 2) * (h / 2) / I', '0.00 "MPa"'],
  ['deflection', '=sag(L / 2)', MILLIMETRES],
];

const COLUMNS: readonly Column[] = [
  ['Along', '0%', 72],
  ['Position', '#,##0 "mm"', 104],
  ['Shear', '0.00 "kN"', 104],
  ['Moment', '0.00 "kN·m"', 112],
  ['Deflection', MILLIMETRES, 104],
];

/** A timber beam checked in the symbols of a textbook, with two of its names called as functions by the table. */
export function beamCheck(locale = 'en-US'): Workbook {
  return buildTemplate('Span', locale, (book) => {
    addNames(book, NAMES, 'verdict');
    addColumns(book, 'Span', COLUMNS);
    book.setRange('A2', [[0, '=A2 * L', '=w * (L / 2 - B2) / 1000', '=moment(B2) / 10^6', '=sag(B2)']]);
    book.copy('B2:E2', 'B3:E22');
    for (let step = 1; step <= 20; step++) book.set(`A${step + 2}`, step / 20);
  });
}
