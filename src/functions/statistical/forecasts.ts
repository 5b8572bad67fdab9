import { mode } from '../lookup/modes.ts';
import { ensure } from '../math/domain.ts';
import { sum, sumOf } from '../math/sums.ts';
import type { Context } from '../runtime/context.ts';
import { define } from '../runtime/declaration.ts';
import { context, grid, integer, number, optional } from '../runtime/params.ts';
import type { Grid } from '../runtime/value.ts';
import { average, maximum, minimum } from './averages.ts';
import { normalQuantile } from './error-function.ts';
import { median } from './order.ts';
import { detectPeriod, forecastAt, LONGEST_SEASON, smooth, type Smoothing, spreadAt } from './smoothing.ts';
import { readSeries, type Series } from './timeline.ts';

const count = (values: readonly number[]): number => values.length;
/** By the number that `aggregation` gives. */
const MERGES = [average, average, count, count, maximum, median, minimum, sum];
const DETECT = 1;

const history = [grid('values'), grid('timeline')] as const;
const seasonality = optional(integer('seasonality'), DETECT);
const cleaning = [mode('completion', [1, 0]), mode('aggregation', [1, 0, 2, 3, 4, 5, 6, 7])] as const;

type Cleaning = [completion: number, aggregation: number];

function seriesOf(
  given: Context,
  data: Grid,
  timeline: Grid,
  ...[completion, aggregation]: Cleaning
): Series {
  return readSeries(given, data, timeline, completion === 1, MERGES[aggregation]);
}

function modelOf({ budget }: Context, { values }: Series, length: number): Smoothing {
  ensure(length >= 0 && length <= LONGEST_SEASON, `\`seasonality\` must be from 0 to ${LONGEST_SEASON}.`);
  ensure(length < values.length, 'There must be more values than one season has.');
  return smooth(values, length === DETECT ? detectPeriod(values, budget) : length || 1, budget);
}

/** A target between two steps gets a value on the line between theirs. */
function atTarget(series: Series, target: number, at: (steps: number) => number): number {
  const steps = series.stepsTo(target);
  ensure(steps >= 0, 'The target lies before the end of the timeline.');
  const whole = Math.floor(steps);
  return steps === whole ? at(whole) : at(whole) + (at(whole + 1) - at(whole)) * (steps - whole);
}

function statistics({ values, step }: Series, { weights, errors, squares }: Smoothing): number[] {
  const share = (part: number, whole: number): number => (whole === 0 ? 0 : part / whole);
  const absolute = sumOf(errors, Math.abs) / errors.length;
  const naive = average(values.slice(1).map((value, t) => Math.abs(value - values[t])));
  const symmetric = errors.map((error, t) =>
    share(2 * Math.abs(error), Math.abs(values[t]) + Math.abs(values[t] - error)),
  );
  return [
    ...weights,
    share(absolute, naive),
    average(symmetric),
    absolute,
    Math.sqrt(squares / errors.length),
    step,
  ];
}

export const forecasts = [
  /**
   * FORECAST.ETS: Continues a series by exponential smoothing. Seasonality: 0 none, 1 detected, else its length. Completion: 1 fills gaps along a line, 0 with zeros. Values at one time are merged by 1 AVERAGE, 2 COUNT, 3 COUNTA, 4 MAX, 5 MEDIAN, 6 MIN or 7 SUM.
   * @example ROUND(FORECAST.ETS(9, [1, 5, 2, 6, 3, 7, 4, 8], SEQUENCE(8)), 6) → 5
   */
  define({
    name: 'FORECAST.ETS',
    params: [context, number('target'), ...history, seasonality, ...cleaning],
    run: (given, target, data, timeline, length, ...options) => {
      const series = seriesOf(given, data, timeline, ...options);
      const model = modelOf(given, series, length);
      return atTarget(series, target, (steps) =>
        steps > 0 ? forecastAt(model, steps) : series.values.at(-1)!,
      );
    },
  }),
  /**
   * FORECAST.ETS.CONFINT: How far on either side of FORECAST.ETS the value lies, with a given confidence.
   * @example FORECAST.ETS.CONFINT(5, [2, 4, 6, 8], SEQUENCE(4)) → 0
   */
  define({
    name: 'FORECAST.ETS.CONFINT',
    params: [
      context,
      number('target'),
      ...history,
      optional(number('confidence'), 0.95),
      seasonality,
      ...cleaning,
    ],
    run: (given, target, data, timeline, confidence, length, ...options) => {
      ensure(confidence > 0 && confidence < 1, '`confidence` must be between 0 and 1.');
      const series = seriesOf(given, data, timeline, ...options);
      const model = modelOf(given, series, length);
      const spread = atTarget(series, target, (steps) => spreadAt(model, steps, given.budget));
      return spread * normalQuantile((1 + confidence) / 2);
    },
  }),
  /**
   * FORECAST.ETS.SEASONALITY: The length of the season that FORECAST.ETS detects, or 0.
   * @example FORECAST.ETS.SEASONALITY([1, 5, 2, 6, 3, 7, 4, 8], SEQUENCE(8)) → 2
   */
  define({
    name: 'FORECAST.ETS.SEASONALITY',
    params: [context, ...history, ...cleaning],
    run: (given, data, timeline, ...options) => {
      const period = detectPeriod(seriesOf(given, data, timeline, ...options).values, given.budget);
      return period > 1 ? period : 0;
    },
  }),
  /**
   * FORECAST.ETS.STAT: A figure of the model of FORECAST.ETS: 1 alpha, 2 beta, 3 gamma, 4 MASE, 5 SMAPE, 6 MAE, 7 RMSE, 8 the timeline's step.
   * @example FORECAST.ETS.STAT([2, 4, 6], [10, 15, 20], 8) → 5
   */
  define({
    name: 'FORECAST.ETS.STAT',
    params: [context, ...history, integer('statistic'), seasonality, ...cleaning],
    run: (given, data, timeline, statistic, length, ...options) => {
      ensure(statistic >= 1 && statistic <= 8, '`statistic` must be from 1 to 8.');
      const series = seriesOf(given, data, timeline, ...options);
      return statistics(series, modelOf(given, series, length))[statistic - 1];
    },
  }),
];
