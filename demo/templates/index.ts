import { Workbook } from '../../src/index.ts';
import { beamCheck } from './beam-check.ts';
import { loanCalculator } from './loan-calculator.ts';
import { quote } from './quote.ts';

/** What a new workbook can start from. */
export interface Template {
  readonly title: string;
  /** A formula in its style. */
  readonly sample: string;
  readonly create: (locale: string) => Workbook;
}

export const BLANK: Template = {
  title: 'Untitled',
  sample: '',
  create: (locale) => new Workbook({ locale }),
};
export const LOAN: Template = { title: 'Loan calculator', sample: 'loan * rate', create: loanCalculator };

export const TEMPLATES: readonly Template[] = [
  BLANK,
  LOAN,
  { title: 'Beam check', sample: 'b * h^3 / 12', create: beamCheck },
  { title: 'Quote', sample: 'net + tax', create: quote },
];
