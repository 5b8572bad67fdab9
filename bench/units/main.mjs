// A column of quantities beside the same column of plain numbers, after an edit that all its cells read.
import assert from 'node:assert/strict';
import { Quantity, Workbook } from '../../dist/esm/index.js';
import { figure, median, printTable } from '../report.mjs';

const [ROWS, ROUNDS] = [100_000, 21];

/** Each formula with units, the same on bare numbers, and the unit of the latter's result. */
const FORMULAS = [
  ['=A#*load', '=A#*load', 'kN'],
  ['=load*A#^2/8', '=load*A#^2/8', 'kN*m'],
  ['=A#*load/(20 cm^2) to MPa', '=A#*load/20*10', 'MPa'],
  ['=ROUND(MAX(A#*load,50 kN),1)', '=ROUND(MAX(A#*load,50),1)', 'kN'],
];

function model(formula, amount) {
  const book = new Workbook();
  const row = (_, i) => [amount(1 + (i % 997) / 100, 'm'), formula.replaceAll('#', i + 1)];
  book.setRange('A1', Array.from({ length: ROWS }, row));
  book.set('total', `=SUM(B1:B${ROWS})`);
  return (load) => {
    const start = performance.now();
    book.set('load', amount(load, 'kN/m'));
    const total = book.get('total');
    return { total, time: performance.now() - start };
  };
}

const rows = FORMULAS.map(([formula, plainFormula, unit]) => {
  const edits = [
    model(plainFormula, (value) => value),
    model(formula, (value, of) => new Quantity(value, of)),
  ];
  const rounds = Array.from({ length: ROUNDS }, (_, round) => edits.map((edit) => edit(10 + round)));
  for (const [bare, { total }] of rounds) assert.ok(Math.abs(total.to(unit) / bare.total - 1) < 1e-9);
  const [plain, measured] = [0, 1].map((i) => median(rounds.map((round) => round[i].time)));
  const target = `5x ${measured <= 5 * plain ? 'met' : 'MISSED'}`;
  return [
    formula.replaceAll('#', 1),
    `${figure(plain)} ms`,
    `${figure(measured)} ms`,
    `${figure(measured / plain)}x`,
    target,
  ];
});
printTable([['Formula', 'Numbers', 'Quantities', 'Ratio', 'Target'], ...rows]);
console.log(`Medians of ${ROUNDS} edits of 100,000 formulas and their sum. All results agree.`);
