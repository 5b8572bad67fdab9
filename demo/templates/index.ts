import { Workbook } from '../../src/index.ts';
import { phrase } from '../../components/words/t.ts';
import { beamCheck } from './beam-check.ts';
import { budget } from './budget.ts';
import { loanCalculator } from './loan-calculator.ts';
import { pumpSizing } from './pump-sizing.ts';
import { quote } from './quote.ts';

/** What a new workbook can start from. */
export interface Template {
  readonly title: string;
  /** A formula in its style. */
  readonly sample: string;
  readonly create: (locale: string) => Workbook;
}

export const BLANK: Template = {
  title: phrase('Untitled'),
  sample: '',
  create: (locale) => new Workbook({ locale, units: true }),
};
export const LOAN: Template = {
  title: phrase('Loan calculator'),
  sample: 'loan * rate',
  create: loanCalculator,
};

export const TEMPLATES: readonly Template[] = [
  BLANK,
  LOAN,
  { title: phrase('Beam check'), sample: 'b * h^3 / 12', create: beamCheck },
  { title: phrase('Budget'), sample: 'income - spending', create: budget },
  { title: phrase('Pump sizing'), sample: 'rho * g * Q * H', create: pumpSizing },
  { title: phrase('Quote'), sample: 'net + tax', create: quote },
];
