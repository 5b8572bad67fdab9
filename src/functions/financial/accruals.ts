import { yearFraction } from '../date/day-count.ts';
import { defineStrict, ensure, positive } from '../math/domain.ts';
import { boolean, context, optional } from '../runtime/params.ts';
import { basisParam, Calendar, day, frequencyParam } from './calendar.ts';

const ISSUE_FIRST = '`issue` must be before `settlement`.';

/**
 * The coupons earned up to settlement, counted as Excel does: the days since the start of the last period,
 * then each whole period before it if `fromIssue`, then the part period in which the security was issued.
 */
function couponsEarned(
  calendar: Calendar,
  issue: number,
  firstCoupon: number,
  settlement: number,
  fromIssue: boolean,
): number {
  const regular = calendar.periodAround(firstCoupon - 1, firstCoupon);
  const last =
    fromIssue && settlement > firstCoupon ? calendar.periodAround(settlement - 1, firstCoupon) : regular;
  const recent = calendar.days(Math.max(issue, last.start), settlement) / calendar.periodLength(regular);
  if (issue >= last.start) return recent;
  const opening = calendar.periodAround(issue, firstCoupon);
  const isWhole = opening.start === issue;
  const wholePeriods = opening.remaining - last.remaining - Number(!isWhole);
  const length =
    calendar.basis % 4 ? calendar.periodLength(opening) : calendar.wholeDays(opening.start, opening.end);
  const part = isWhole ? 0 : calendar.days(issue, opening.end) / length;
  return recent + (fromIssue ? wholePeriods : 0) + part;
}

const terms = [day('settlement'), positive('rate'), optional(positive('par'), 1000)] as const;

export const accruals = [
  /**
   * ACCRINT: The interest accrued on a security that pays coupons.
   * @example ACCRINT("2026-01-01", "2026-07-01", "2026-04-01", 0.1, 1000, 2) → 25
   */
  defineStrict({
    name: 'ACCRINT',
    params: [
      context,
      day('issue'),
      day('firstCoupon'),
      ...terms,
      frequencyParam,
      basisParam,
      optional(boolean('fromIssue'), true),
    ],
    run: ({ dateSystem }, issue, firstCoupon, settlement, rate, par, frequency, basis, fromIssue) => {
      ensure(issue < settlement, ISSUE_FIRST);
      const calendar = new Calendar(dateSystem, basis, frequency);
      return (par * rate * couponsEarned(calendar, issue, firstCoupon, settlement, fromIssue)) / frequency;
    },
  }),
  /**
   * ACCRINTM: The interest accrued on a security that pays at maturity.
   * @example ACCRINTM("2026-01-01", "2026-04-01", 0.1, 1000) → 25
   */
  defineStrict({
    name: 'ACCRINTM',
    params: [context, day('issue'), ...terms, basisParam],
    run: ({ dateSystem }, issue, settlement, rate, par, basis) => {
      ensure(issue <= settlement, ISSUE_FIRST);
      return par * rate * yearFraction(issue, settlement, basis, dateSystem);
    },
  }),
];
