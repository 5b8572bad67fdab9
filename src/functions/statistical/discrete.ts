import type { Budget } from '../../language/budget.ts';
import {
  counting,
  defineChecked,
  ensure,
  fraction,
  natural,
  nonNegative,
  openFraction,
  wholeBetween,
} from '../math/domain.ts';
import { boolean, context, optional } from '../runtime/params.ts';
import { betaTails, binomialTerm, converge, gammaTails, poissonTerm, type Tails } from './tails.ts';

const cumulative = boolean('cumulative');
const trials = wholeBetween(0, 2 ** 53)('trials');
const waiting = [natural('failures'), counting('successes'), openFraction('probability')] as const;
const drawing = [natural('successes'), natural('drawn'), natural('marked'), natural('population')] as const;
const TOO_MANY = 'There cannot be more successes than trials.';

/** The chances of at most and of more than so many hits. */
function binomialTails(hits: number, tries: number, p: number, budget: Budget): Tails {
  if (hits < 0) return [0, 1];
  return hits < tries ? betaTails(tries - hits, hits + 1, 1 - p, p, budget) : [1, 0];
}

function binomialRange(tries: number, p: number, least: number, most: number, budget: Budget): number {
  ensure(least <= most && most <= tries, 'The successes must be in order, and no more than the trials.');
  if (least === most) return binomialTerm(least, tries - least, p);
  const [before, upTo] = [least - 1, most].map((hits) => binomialTails(hits, tries, p, budget));
  return upTo[0] < 0.5 ? upTo[0] - before[0] : before[1] - upTo[1];
}

function binomialQuantile(tries: number, p: number, chance: number, budget: Budget): number {
  let [low, high] = [0, tries];
  while (low < high) {
    const middle = low + Math.floor((high - low) / 2);
    // A chance that is reached exactly, such as one half, must not be missed by rounding noise.
    if (binomialTails(middle, tries, p, budget)[0] >= chance * (1 - 1e-14)) high = middle;
    else low = middle + 1;
  }
  return low;
}

function negativeBinomial(failures: number, successes: number, p: number): number {
  return p * binomialTerm(successes - 1, failures, p);
}

function hypergeometric(hits: number, drawn: number, marked: number, all: number): number {
  ensure(all > 0 && drawn <= all && marked <= all, 'The population is too small.');
  const [misses, unmarked] = [drawn - hits, all - marked];
  ensure(misses >= 0 && hits <= marked && misses <= unmarked, 'No draw has this many successes.');
  const ways = (taken: number, from: number): number => binomialTerm(taken, from - taken, drawn / all);
  return (ways(hits, marked) * ways(misses, unmarked)) / ways(drawn, all);
}

/** Adds the terms from `hits` down. Past the mean they would grow, so there the other tail is added instead. */
function hypergeometricBelow(
  hits: number,
  drawn: number,
  marked: number,
  all: number,
  budget: Budget,
): number {
  let term = hypergeometric(hits, drawn, marked, all);
  if (hits === Math.min(drawn, marked)) return 1;
  if (hits * all > drawn * marked + all)
    return 1 - hypergeometricBelow(drawn - hits - 1, drawn, all - marked, all, budget);
  let total = term;
  converge(budget, (n) => {
    const k = hits - n + 1;
    term *= (k * (all - marked - drawn + k)) / ((marked - k + 1) * (drawn - k + 1));
    total += term;
    return term <= total * 1e-17;
  });
  return total;
}

export const discrete = [
  /**
   * BINOM.DIST: The binomial distribution: the chance of so many successes in so many trials.
   * @example ROUND(BINOM.DIST(6, 10, 0.5, FALSE), 4) → 0.2051
   */
  defineChecked({
    name: 'BINOM.DIST',
    aliases: ['BINOMDIST'],
    params: [context, natural('successes'), trials, fraction('probability'), cumulative],
    run: ({ budget }, hits, tries, p, isCumulative) => {
      ensure(hits <= tries, TOO_MANY);
      return isCumulative ? binomialTails(hits, tries, p, budget)[0] : binomialTerm(hits, tries - hits, p);
    },
  }),
  /**
   * BINOM.DIST.RANGE: The binomial chance of from `least` to `most` successes.
   * @example ROUND(BINOM.DIST.RANGE(10, 0.5, 6, 7), 4) → 0.3223
   */
  defineChecked({
    name: 'BINOM.DIST.RANGE',
    params: [context, trials, fraction('probability'), natural('least'), optional(natural('most'))],
    run: ({ budget }, tries, p, least, most = least) => binomialRange(tries, p, least, most, budget),
  }),
  /**
   * BINOM.INV: The fewest successes at which the cumulative binomial distribution reaches alpha.
   * @example BINOM.INV(10, 0.5, 0.8) → 6
   */
  defineChecked({
    name: 'BINOM.INV',
    aliases: ['CRITBINOM'],
    params: [context, trials, openFraction('probability'), openFraction('alpha')],
    run: ({ budget }, tries, p, alpha) => binomialQuantile(tries, p, alpha, budget),
  }),
  /**
   * NEGBINOM.DIST: The negative binomial distribution: the chance of so many failures before so many successes.
   * @example ROUND(NEGBINOM.DIST(3, 2, 0.5, TRUE), 4) → 0.8125
   */
  defineChecked({
    name: 'NEGBINOM.DIST',
    params: [context, ...waiting, cumulative],
    run: ({ budget }, failures, successes, p, isCumulative) =>
      isCumulative
        ? betaTails(successes, failures + 1, p, 1 - p, budget)[0]
        : negativeBinomial(failures, successes, p),
  }),
  /** NEGBINOMDIST: NEGBINOM.DIST, not cumulative. @example ROUND(NEGBINOMDIST(3, 2, 0.5), 4) → 0.125 */
  defineChecked({ name: 'NEGBINOMDIST', params: waiting, run: negativeBinomial }),
  /**
   * POISSON.DIST: The Poisson distribution: the chance of so many events, given their mean.
   * @example ROUND(POISSON.DIST(2, 5, FALSE), 4) → 0.0842
   */
  defineChecked({
    name: 'POISSON.DIST',
    aliases: ['POISSON'],
    params: [context, natural('events'), nonNegative('mean'), cumulative],
    run: ({ budget }, events, mean, isCumulative) =>
      isCumulative ? gammaTails(events + 1, mean, budget)[1] : poissonTerm(events, mean),
  }),
  /**
   * HYPGEOM.DIST: The hypergeometric distribution: the chance of drawing so many marked items.
   * @example ROUND(HYPGEOM.DIST(1, 4, 8, 20, TRUE), 4) → 0.4654
   */
  defineChecked({
    name: 'HYPGEOM.DIST',
    params: [context, ...drawing, cumulative],
    run: ({ budget }, hits, drawn, marked, all, isCumulative) =>
      isCumulative
        ? hypergeometricBelow(hits, drawn, marked, all, budget)
        : hypergeometric(hits, drawn, marked, all),
  }),
  /** HYPGEOMDIST: HYPGEOM.DIST, not cumulative. @example ROUND(HYPGEOMDIST(1, 4, 8, 20), 4) → 0.3633 */
  defineChecked({ name: 'HYPGEOMDIST', params: drawing, run: hypergeometric }),
];
