import type { Workbook } from '../../src/index.ts';
import { addCalculation, addColumns, buildTemplate, type Column, type Line } from './build-template.ts';

const LINES: readonly Line[] = [
  { kind: 'title', text: 'Timber floor beam' },
  {
    kind: 'paragraph',
    text: 'A rectangular beam on two simple supports under a uniform load, checked against allowable stresses. It is held against buckling. An example, not a design.',
  },
  { kind: 'heading', text: 'Given' },
  ['L', '4 m', 'Span', { min: '1 m', max: '8 m' }],
  ['w', '3 kN/m', 'Uniform load, with self-weight', { min: '0.5 kN/m', max: '20 kN/m' }],
  ['b', '75 mm', 'Width'],
  ['h', '250 mm', 'Depth', { min: '100 mm', max: '600 mm' }],
  ['E', '11 GPa', 'Modulus of elasticity'],
  ['sigma_allow', '11 MPa', 'Allowable bending stress'],
  ['tau_allow', '0.7 MPa', 'Allowable shear stress'],
  { kind: 'heading', text: 'Section' },
  ['W', '=b * h^2 / 6', 'Section modulus', 'mm^3'],
  ['I', '=b * h^3 / 12', 'Second moment of area', 'mm^4'],
  { kind: 'heading', text: 'Strength' },
  ['M_max', '=w * L^2 / 8', 'Moment at midspan', 'kN*m'],
  ['sigma_max', '=M_max / W', 'Bending stress', 'MPa'],
  ['bending', '=sigma_max <= sigma_allow', 'Bending check'],
  ['V_max', '=w * L / 2', 'Shear at a support', 'kN'],
  ['tau_max', '=3 * V_max / (2 * b * h)', 'Shear stress', 'MPa'],
  ['shear', '=tau_max <= tau_allow', 'Shear check'],
  { kind: 'heading', text: 'Deflection' },
  ['delta_max', '=5 * w * L^4 / (384 * E * I)', 'Deflection at midspan', 'mm'],
  ['deflection', '=delta_max <= L / 360', 'Deflection check'],
];

const COLUMNS: readonly Column[] = [
  ['Position', '0.00', 84],
  ['Shear', '0.00', 92],
  ['Moment', '0.00', 104],
  ['Deflection', '0.0', 92],
];

/** A timber beam checked in the symbols and units of a textbook, with its forces along the span in the grid. */
export function beamCheck(locale = 'en-US'): Workbook {
  return buildTemplate('Span', locale, (book) => {
    addCalculation(book, LINES);
    addColumns(book, 'Span', COLUMNS);
    book.setRange('A2', [
      [
        '=L * (ROW() - ROW($A$2)) / 10',
        '=w * (L / 2 - A2) to kN',
        '=w * A2 * (L - A2) / 2 to kN*m',
        '=w * A2 * (L^3 - 2 * L * A2^2 + A2^3) / (24 * E * I) to mm',
      ],
    ]);
    book.copy('A2:D2', 'A3:D12');
    const chart = book.addDrawing('A14:E27', {
      chart: {
        type: 'scatter',
        categories: '=A2:A12',
        series: [{ name: '=C1', values: '=C2:C12', line: true, smooth: true, markers: false }],
        xAxis: { title: '=A1' },
        yAxis: { title: '=C1' },
      },
    });
    book.addPassage({ kind: 'heading', text: 'Along the span' });
    book.addPassage({ kind: 'drawing', text: 'Bending moment', source: chart });
    book.addPassage({ kind: 'table', text: 'At each tenth of `L`', source: '=Span!A1:D12' });
  });
}
