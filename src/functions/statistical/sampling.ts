import type { Budget } from '../../language/budget.ts';
import { defineChecked, fraction, nonNegative, openFraction, wholeBetween } from '../math/domain.ts';
import type { Declaration } from '../runtime/declaration.ts';
import { boolean, context, number, type Param } from '../runtime/params.ts';
import {
  chiSquaredLaw,
  fisherLaw,
  type Law,
  quantileAbove,
  quantileBelow,
  studentLaw,
  valueOf,
} from './laws.ts';

/** A function of a law and one number, and perhaps of one further argument. */
interface Form {
  first: Param<number>;
  last?: Param<number | boolean>;
  run(law: Law, value: number, budget: Budget, last: number | boolean): number;
}

const degrees = wholeBetween(1, 1e10);
const [size, chance, cumulative] = [nonNegative('x'), fraction('probability'), boolean('cumulative')];
export const tailCount = wholeBetween(1, 2)('tails');

const VALUE: Form = {
  first: size,
  last: cumulative,
  run: (law, x, budget, isCumulative) => valueOf(law, x, Boolean(isCumulative), budget),
};
const ABOVE: Form = {
  first: size,
  run: (law, x, budget) => law.tails(x, budget)[1],
};
const INVERSE: Form = {
  first: chance,
  run: (law, p, budget) => quantileBelow(law, p, budget),
};
const INVERSE_ABOVE: Form = {
  ...INVERSE,
  run: quantileAbove,
};

/** Student's law is that of the size of t, so the forms that know its sign take one half for each side. */
function signedAbove(law: Law, t: number, budget: Budget): number {
  const beyond = law.tails(Math.abs(t), budget)[1] / 2;
  return t < 0 ? 1 - beyond : beyond;
}

const SIGNED_VALUE: Form = {
  ...VALUE,
  first: number('x'),
  run: (law, t, budget, isCumulative) => (isCumulative ? signedAbove(law, -t, budget) : law.density(t) / 2),
};
const SIGNED_ABOVE: Form = { ...ABOVE, first: number('x'), run: signedAbove };
const SIGNED_INVERSE: Form = {
  ...INVERSE,
  first: openFraction('probability'),
  run: (law, p, budget) => Math.sign(p - 0.5) * quantileAbove(law, 2 * Math.min(p, 1 - p), budget),
};
const CHOSEN_TAILS: Form = {
  first: size,
  last: tailCount,
  run: (law, t, budget, tails) => signedAbove(law, t, budget) * Number(tails),
};

type Member = [names: string[], form: Form];

/** Declares the functions of a law whose parameters are degrees of freedom. */
function family(lawOf: (...freedoms: number[]) => Law, freedoms: string[], members: Member[]): Declaration[] {
  return members.map(([[name, ...aliases], { first, last, run }]) =>
    defineChecked({
      name,
      aliases,
      params: [context, first, ...freedoms.map(degrees), ...(last ? [last] : [])],
      run: ({ budget }, value, ...others) =>
        run(lawOf(...(others as number[])), value, budget, others[freedoms.length]),
    }),
  );
}

export const sampling = [
  ...family(
    chiSquaredLaw,
    ['freedom'],
    [
      /**
       * CHISQ.DIST: The chi-squared distribution.
       * @example ROUND(CHISQ.DIST(2, 5, TRUE), 4) → 0.1509
       */
      [['CHISQ.DIST'], VALUE],
      /**
       * CHISQ.DIST.RT: The right tail of the chi-squared distribution.
       * @example ROUND(CHISQ.DIST.RT(2, 5), 4) → 0.8491
       */
      [['CHISQ.DIST.RT', 'CHIDIST'], ABOVE],
      /**
       * CHISQ.INV: The inverse of the cumulative chi-squared distribution.
       * @example ROUND(CHISQ.INV(0.1, 5), 4) → 1.6103
       */
      [['CHISQ.INV'], INVERSE],
      /**
       * CHISQ.INV.RT: The inverse of the right tail of the chi-squared distribution.
       * @example ROUND(CHISQ.INV.RT(0.1, 5), 4) → 9.2364
       */
      [['CHISQ.INV.RT', 'CHIINV'], INVERSE_ABOVE],
    ],
  ),
  ...family(
    fisherLaw,
    ['freedom1', 'freedom2'],
    [
      /**
       * F.DIST: The F distribution.
       * @example ROUND(F.DIST(2, 5, 5, TRUE), 4) → 0.7675
       */
      [['F.DIST'], VALUE],
      /**
       * F.DIST.RT: The right tail of the F distribution.
       * @example ROUND(F.DIST.RT(2, 5, 5), 4) → 0.2325
       */
      [['F.DIST.RT', 'FDIST'], ABOVE],
      /**
       * F.INV: The inverse of the cumulative F distribution.
       * @example ROUND(F.INV(0.1, 5, 5), 4) → 0.2896
       */
      [['F.INV'], INVERSE],
      /**
       * F.INV.RT: The inverse of the right tail of the F distribution.
       * @example ROUND(F.INV.RT(0.1, 5, 5), 4) → 3.453
       */
      [['F.INV.RT', 'FINV'], INVERSE_ABOVE],
    ],
  ),
  ...family(
    studentLaw,
    ['freedom'],
    [
      /**
       * T.DIST: The Student t distribution.
       * @example ROUND(T.DIST(2, 5, TRUE), 4) → 0.949
       */
      [['T.DIST'], SIGNED_VALUE],
      /**
       * T.DIST.RT: The right tail of the Student t distribution.
       * @example ROUND(T.DIST.RT(2, 5), 4) → 0.051
       */
      [['T.DIST.RT'], SIGNED_ABOVE],
      /**
       * T.DIST.2T: Both tails of the Student t distribution.
       * @example ROUND(T.DIST.2T(2, 5), 4) → 0.1019
       */
      [['T.DIST.2T'], ABOVE],
      /**
       * TDIST: One or both tails of the Student t distribution.
       * @example ROUND(TDIST(2, 5, 2), 4) → 0.1019
       */
      [['TDIST'], CHOSEN_TAILS],
      /**
       * T.INV: The inverse of the cumulative Student t distribution.
       * @example ROUND(T.INV(0.1, 5), 4) → -1.4759
       */
      [['T.INV'], SIGNED_INVERSE],
      /**
       * T.INV.2T: The inverse of both tails of the Student t distribution.
       * @example ROUND(T.INV.2T(0.1, 5), 4) → 2.015
       */
      [['T.INV.2T', 'TINV'], INVERSE_ABOVE],
    ],
  ),
];
