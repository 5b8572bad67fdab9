import type { Workbook } from '../../src/index.ts';
import { addCalculation, buildTemplate, type Line } from './build-template.ts';

const LINES: readonly Line[] = [
  { kind: 'title', text: 'Transfer pump' },
  {
    kind: 'paragraph',
    text: 'Water at 20 °C is pumped between two open tanks through a steel pipe. An example, not a design.',
  },
  { kind: 'heading', text: 'Given' },
  ['Q', '36 m^3/h', 'Flow', { min: '5 m^3/h', max: '100 m^3/h' }],
  ['D', '80 mm', 'Bore of the pipe', { min: '40 mm', max: '200 mm' }],
  ['L', '120 m', 'Length of the pipe'],
  ['Deltaz', '18 m', 'Static lift'],
  ['epsilon', '0.045 mm', 'Roughness of the wall'],
  ['rho', '998 kg/m^3', 'Density'],
  ['mu', '1.002 mPa*s', 'Viscosity'],
  ['g', '9.81 m/s^2', 'Gravity'],
  ['eta', '70%', 'Efficiency of the pump', { min: 0.3, max: 0.9 }],
  ['P_motor', '5.5 kW', 'Rated power of the motor'],
  { kind: 'heading', text: 'Flow in the pipe' },
  ['v', '=4 * Q / (PI * D^2)', 'Mean velocity', 'm/s'],
  ['velocity', '=v <= 3 m/s', 'Limit against noise and wear'],
  ['Re', '=rho * v * D / mu', 'Reynolds number'],
  ['turbulence', '=Re >= 5000', 'Range of the friction formula'],
  ['f', '=0.25 / log10(epsilon / (3.7 * D) + 5.74 / Re^0.9)^2', 'Friction factor, by Swamee and Jain'],
  { kind: 'heading', text: 'Head and power' },
  { kind: 'table', text: 'Fittings, whose losses add up to `K`', source: '=Fittings' },
  ['K', '=SUM(Fittings[Loss])', 'Loss coefficient of the fittings'],
  ['h_L', '=(f * L / D + K) * v^2 / (2 * g)', 'Head loss, by Darcy and Weisbach', 'm'],
  ['H', '=Deltaz + h_L', 'Head of the pump', 'm'],
  ['P', '=rho * g * Q * H / eta', 'Power at the shaft', 'kW'],
  ['motor', '=1.15 * P <= P_motor', 'Motor, with 15% in hand'],
];

const FITTINGS = [
  ['Inlet, sharp', 1, 0.5],
  ['Elbow, 90°', 6, 0.3],
  ['Gate valve, open', 2, 0.15],
  ['Check valve', 1, 2],
  ['Outlet', 1, 1],
] as const;

/** A pump's head and power, with the fittings of its pipe in a table. */
export function pumpSizing(locale = 'en-US'): Workbook {
  return buildTemplate('Pipe', locale, (book) => {
    book.addTable('Fittings', {
      at: 'A1',
      columns: [
        'Fitting',
        'Number',
        { name: 'Each', format: '0.00' },
        { name: 'Loss', formula: '=[@Number] * [@Each]', format: '0.00' },
      ],
      records: FITTINGS.map(([Fitting, Number, Each]) => ({ Fitting, Number, Each })),
    });
    book.setColumnWidth('A', 136);
    addCalculation(book, LINES);
    for (const name of ['H', 'P']) book.setFormat(name, { bold: true });
  });
}
