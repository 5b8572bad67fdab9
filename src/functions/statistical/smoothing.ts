import type { Budget } from '../../language/budget.ts';
import { spendOperations } from '../math/work.ts';

// Exponential smoothing with additive error, trend and season (Holt-Winters, or ETS AAA).

/** How quickly the level, the trend and the season follow the data: alpha, beta and gamma. */
type Weights = readonly number[];

interface State {
  readonly level: number;
  readonly slope: number;
  /** What each place in the season adds, counted from the first value. */
  readonly season: readonly number[];
}

/** The state after the last value, and the error of each forecast one step ahead. */
export interface Smoothing extends State {
  readonly weights: Weights;
  readonly errors: readonly number[];
  readonly squares: number;
}

export const LONGEST_SEASON = 8760;
/** Each length that is tried costs a pass over the values, so a long series tries fewer. */
const MOST_TRIED = 1e7;
const FIRST_GUESSES = [0.1, 0.5, 0.9];
const LEAST_WEIGHT = 0.001;
/** The first state is fitted to this many seasons, and at least to so many values. */
const OPENING = { seasons: 3, values: 10 };

/** The least-squares line plus a repeating pattern, as the state before the first value, with its squared errors. */
function fitPattern(values: readonly number[], period: number, isSloped = true): State & { squares: number } {
  const count = values.length;
  const sizeOf = (place: number): number => Math.ceil((count - place) / period);
  const middleOf = (place: number): number => place + ((sizeOf(place) - 1) * period) / 2;
  const means = new Array<number>(period).fill(0);
  for (let t = 0; t < count; t++) means[t % period] += values[t] / sizeOf(t % period);
  let [xx, xy, yy] = [0, 0, 0];
  for (let t = 0; t < count; t++) {
    const [x, y] = [t - middleOf(t % period), values[t] - means[t % period]];
    xx += x * x;
    xy += x * y;
    yy += y * y;
  }
  const slope = isSloped && xx > 0 ? xy / xx : 0;
  const starts = means.map((mean, place) => mean - slope * (middleOf(place) + 1));
  const level = starts.reduce((total, start) => total + start) / period;
  return { level, slope, season: starts.map((start) => start - level), squares: yy - slope * xy };
}

/**
 * The length of season that explains most for its number of parameters, or 1 for none. The values show a faint
 * season best and their differences one on a wandering trend, so both are tried.
 */
export function detectPeriod(values: readonly number[], budget: Budget): number {
  const count = values.length;
  const longest = Math.min(count / 2, LONGEST_SEASON, MOST_TRIED / count);
  spendOperations(budget, 4 * count * longest);
  const differences = values.slice(1).map((value, t) => value - values[t]);
  // Anything closer is an exact fit, and the shortest season that gives one is the true one.
  const noise = fitPattern(values, 1, false).squares * 1e-12 + (values[0] * 1e-12) ** 2 + Number.MIN_VALUE;
  let best = { period: 1, gain: 0 };
  for (const data of [values, differences]) {
    const { length } = data;
    // The Bayesian information criterion, with the correction for few values.
    const costOf = (period: number): number =>
      length * Math.log(Math.max(fitPattern(data, period, data === values).squares, noise)) +
      (period + 1) * (Math.log(length) + (2 * (period + 2)) / Math.max(length - period - 2, 1));
    const plain = costOf(1);
    for (let period = 2; period <= longest; period++) {
      const gain = plain - costOf(period);
      if (gain > best.gain) best = { period, gain };
    }
  }
  return best.period;
}

function run(values: readonly number[], first: State, weights: Weights): Smoothing {
  const [alpha, beta, gamma] = weights;
  const season = [...first.season];
  let { level, slope } = first;
  let squares = 0;
  const errors = values.map((value, t) => {
    const error = value - level - slope - season[t % season.length];
    level += slope + alpha * error;
    slope += alpha * beta * error;
    season[t % season.length] += gamma * (1 - alpha) * error;
    squares += error * error;
    return error;
  });
  return { level, slope, season, weights, errors, squares };
}

/** Finds the weights with the least squared error: on a coarse grid, then by ever smaller moves. */
export function smooth(values: readonly number[], period: number, budget: Budget): Smoothing {
  const first = fitPattern(values.slice(0, Math.max(period * OPENING.seasons, OPENING.values)), period);
  const gammas = period > 1 ? FIRST_GUESSES : [0];
  let best = run(values, first, [FIRST_GUESSES[0], LEAST_WEIGHT, gammas[0]]);
  const improves = (weights: Weights): boolean => {
    spendOperations(budget, 4 * values.length);
    const tried = run(values, first, weights);
    const isBetter = tried.squares < best.squares * (1 - 1e-9);
    if (isBetter) best = tried;
    return isBetter;
  };
  for (const alpha of FIRST_GUESSES)
    for (const beta of FIRST_GUESSES) for (const gamma of gammas) improves([alpha, beta, gamma]);
  const moved = (i: number, by: number): Weights =>
    best.weights.with(i, Math.min(Math.max(best.weights[i] + by, LEAST_WEIGHT), 1 - LEAST_WEIGHT));
  const free = period > 1 ? [0, 1, 2] : [0, 1];
  for (let move = 0.2; move > LEAST_WEIGHT / 2;) {
    if (!free.some((i) => improves(moved(i, move)) || improves(moved(i, -move)))) move /= 2;
  }
  return best;
}

/** The value a whole number of steps after the last. */
export function forecastAt({ level, slope, season, errors }: Smoothing, steps: number): number {
  return level + slope * steps + season[(errors.length - 1 + steps) % season.length];
}

/** The standard error of that forecast: each step on the way adds what the state takes from an error. */
export function spreadAt(
  { weights, season, errors, squares }: Smoothing,
  steps: number,
  budget: Budget,
): number {
  const [alpha, beta, gamma] = weights;
  spendOperations(budget, steps);
  let growth = 1;
  for (let back = 1; back < steps; back++)
    growth += (alpha * (1 + beta * back) + (back % season.length === 0 ? gamma * (1 - alpha) : 0)) ** 2;
  return Math.sqrt((squares / errors.length) * growth);
}
