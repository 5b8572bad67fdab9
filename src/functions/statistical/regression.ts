import type { Budget } from '../../language/budget.ts';
import { type Matrix, matrix } from '../math/matrices.ts';
import { sumOf } from '../math/sums.ts';
import { metered } from '../math/work.ts';
import { CellError, fail } from '../runtime/cell-error.ts';
import { type Declaration, define } from '../runtime/declaration.ts';
import { makeGrid } from '../runtime/grid.ts';
import { boolean, context, optional } from '../runtime/params.ts';
import { type Fit, leastSquares } from './least-squares.ts';
import { centered } from './spread.ts';

/** A curve that is a straight line once its ys are `straightened`. */
interface Curve {
  equation: string;
  straighten: (y: number) => number;
  bend: (y: number) => number;
}

const LINE: Curve = { equation: 'y = m·x + b', straighten: (y) => y, bend: (y) => y };

const EXPONENTIAL: Curve = {
  equation: 'y = b·m^x',
  straighten: (y) => (y > 0 ? Math.log(y) : fail('#NUM!', 'Every y must be above 0.')),
  bend: Math.exp,
};

/** How the xs are laid out: one variable in the shape of the ys, or one in each column or each row. */
type Layout = 'single' | 'columns' | 'rows';

const MISFIT = 'The xs do not fit the ys in size.';
const NO_STATISTIC = new CellError('#N/A', 'There is no statistic for this place.');

function layoutOf(ys: Matrix, xs: Matrix): Layout {
  const [sameHeight, sameWidth] = [ys.length === xs.length, ys[0].length === xs[0].length];
  if (sameHeight && sameWidth) return 'single';
  if (sameHeight && ys[0].length === 1) return 'columns';
  return sameWidth && ys.length === 1 ? 'rows' : fail('#REF!', MISFIT);
}

function variablesOf(xs: Matrix, layout: Layout): Matrix {
  if (layout === 'single') return [xs.flat()];
  return layout === 'rows' ? xs : xs[0].map((_, column) => xs.map((row) => row[column]));
}

/** 1, 2, 3 and so on, in the shape of the ys. */
function countingLike(ys: Matrix): Matrix {
  return ys.map((row, i) => row.map((_, j) => i * row.length + j + 1));
}

/** The constant comes first among the coefficients; without one it is 0. */
function fit(ys: number[], variables: Matrix, hasConstant: boolean, budget: Budget): Fit {
  return leastSquares(ys, [ys.map(() => Number(hasConstant)), ...variables], budget);
}

/** The four rows that LINEST puts below the coefficients. */
function statistics(
  ys: number[],
  { variances, residual, freedom }: Fit,
  hasConstant: boolean,
): (number | CellError)[][] {
  const total = sumOf(hasConstant ? centered(ys) : ys, (y) => y * y);
  const explained = total - residual;
  const noise = freedom > 0 ? residual / freedom : 0;
  const errors = variances.map((each, i) => (i > 0 || hasConstant ? Math.sqrt(each * noise) : NO_STATISTIC));
  return [
    errors.reverse(),
    [total > 0 ? explained / total : 1, Math.sqrt(noise)],
    [explained / (ys.length - freedom - Number(hasConstant)) / noise, freedom],
    [explained, residual],
  ];
}

const known = [context, matrix('ys'), optional(matrix('xs'))] as const;
const constant = optional(boolean('constant'), true);

function estimate(name: string, curve: Curve): Declaration {
  return metered(
    define({
      name,
      params: [...known, constant, optional(boolean('statistics'), false)],
      run: ({ budget }, given, xs = countingLike(given), hasConstant, hasStatistics) => {
        const ys = given.flat().map(curve.straighten);
        const found = fit(ys, variablesOf(xs, layoutOf(given, xs)), hasConstant, budget);
        const coefficients = found.coefficients.map(curve.bend).reverse();
        const rows = [coefficients, ...(hasStatistics ? statistics(ys, found, hasConstant) : [])];
        return makeGrid(rows.length, coefficients.length, (row, column) => rows[row][column] ?? NO_STATISTIC);
      },
    }),
  );
}

function predict(name: string, curve: Curve): Declaration {
  return metered(
    define({
      name,
      params: [...known, optional(matrix('newXs')), constant],
      run: ({ budget }, ys, xs = countingLike(ys), newXs = xs, hasConstant) => {
        const layout = layoutOf(ys, xs);
        const straight = ys.flat().map(curve.straighten);
        const [base, ...slopes] = fit(straight, variablesOf(xs, layout), hasConstant, budget).coefficients;
        const variables = variablesOf(newXs, layout);
        if (variables.length !== slopes.length) fail('#REF!', MISFIT);
        const height = layout === 'rows' ? 1 : newXs.length;
        const width = variables[0].length / height;
        return makeGrid(height, width, (row, column) =>
          curve.bend(base + sumOf(slopes, (slope, i) => slope * variables[i][row * width + column])),
        );
      },
    }),
  );
}

export const regression = [
  /**
   * LINEST: Fits y = m·x + b: each m, the last variable's first, then b; with statistics, four more rows.
   * @example LINEST([3, 5, 7], [1, 2, 3]) → [[2, 1]]
   */
  estimate('LINEST', LINE),
  /**
   * LOGEST: Fits y = b·m^x: each m, the last variable's first, then b; with statistics, four more rows.
   * @example ROUND(LOGEST([6, 12, 24], [1, 2, 3]), 4) → [[2, 3]]
   */
  estimate('LOGEST', EXPONENTIAL),
  /**
   * TREND: Fits y = m·x + b, and gives its ys at new xs.
   * @example TREND([3, 5, 7], [1, 2, 3], [4, 5]) → [9, 11]
   */
  predict('TREND', LINE),
  /**
   * GROWTH: Fits y = b·m^x, and gives its ys at new xs.
   * @example ROUND(GROWTH([6, 12, 24], [1, 2, 3], [4, 5]), 4) → [48, 96]
   */
  predict('GROWTH', EXPONENTIAL),
];
