import { defineStrict, ensure } from '../math/domain.ts';
import type { Context } from '../runtime/context.ts';
import type { Declaration } from '../runtime/declaration.ts';
import { type Arguments, context, type Param } from '../runtime/params.ts';
import { basisParam, Calendar, day, frequencyParam } from './calendar.ts';

/** What every function of a security is told. */
export interface Term {
  settlement: number;
  maturity: number;
  calendar: Calendar;
}

interface Security<P extends readonly Param[]> {
  name: string;
  /** Those between the two dates and the frequency or the basis. */
  params: P;
  run(term: Term, ...args: Arguments<P>): number;
}

/** Declares a function of the form `(settlement, maturity, …, [basis])`. */
export function security<const P extends readonly Param[]>(
  declared: Security<P>,
  paysCoupons = false,
): Declaration {
  const { name, params, run } = declared;
  return defineStrict({
    name,
    params: [
      context,
      day('settlement'),
      day('maturity'),
      ...params,
      ...(paysCoupons ? [frequencyParam] : []),
      basisParam,
    ] as Param[],
    run: (...args) => {
      const [{ dateSystem, budget }, settlement, maturity, ...others] = args as [Context, ...number[]];
      ensure(settlement < maturity, '`settlement` must be before `maturity`.');
      // A long term is walked coupon by coupon.
      budget.spend((maturity - settlement) / 90);
      const [basis, frequency] = others.splice(params.length).reverse();
      const calendar = new Calendar(dateSystem, basis, frequency);
      return run({ settlement, maturity, calendar }, ...(others as Arguments<P>));
    },
  });
}

/** Declares a function of the form `(settlement, maturity, …, frequency, [basis])`. */
export function bond<const P extends readonly Param[]>(declared: Security<P>): Declaration {
  return security(declared, true);
}
