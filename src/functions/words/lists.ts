import type { Budget } from '../../language/budget.ts';
import { arrayOrFunction } from '../logical/callback.ts';
import { arrived } from '../logical/failure.ts';
import { mapArrays } from '../logical/lambdas.ts';
import { filterLines } from '../lookup/ordering.ts';
import { fail } from '../runtime/cell-error.ts';
import { toBoolean, toText } from '../runtime/coerce.ts';
import { identical } from '../runtime/compare.ts';
import type { Context } from '../runtime/context.ts';
import { define } from '../runtime/declaration.ts';
import { charged, firstOf, isMany, toValue } from '../runtime/grid.ts';
import { context, grid, lambda, operand, optional, rest, text, whole } from '../runtime/params.ts';
import { isList, Lambda, type Operand, type Value } from '../runtime/value.ts';
import { joinTexts, texts } from '../text/joining.ts';
import { indexInText } from '../text/wildcard.ts';

/** The items of a list: the cells of one column, or the rows of anything wider. A single value is one item. */
function itemsOf(argument: Operand, given: Context): readonly Value[] {
  const value = whole('').convert(argument, given);
  return isList(value) ? value : [value];
}

/** Passes only as many of the arguments as the function takes. */
function callBack(action: Lambda, args: readonly Value[], budget: Budget): Value {
  return toValue(action.call(args.slice(0, action.arity)), budget);
}

/** The first argument tells the math language's order from the spreadsheet's. */
function leadingFunction(first: Operand): Lambda | undefined {
  const value = isMany(first) ? null : firstOf(first);
  return value instanceof Lambda ? value : undefined;
}

function sizeOf(value: Value): number {
  return isList(value) ? value.length : 1;
}

export const lists = [
  /** length: The number of items in a list, or of characters in a text. @example length([4, 5, 6]) → 3 */
  define({
    name: 'length',
    params: [whole('value')],
    run: (value) => (isList(value) ? value : toText(value)).length,
  }),
  /**
   * map: Applies f(item, index) to each item of a list. With the function last, it is MAP.
   * @example map(x -> x^2, [1, 2, 3]) → [1, 4, 9]
   */
  define({
    name: 'map',
    params: [context, arrayOrFunction('f'), rest(arrayOrFunction('list'))],
    run: (given, first, more) => {
      const action = leadingFunction(first);
      if (!action) return mapArrays(given, [first, ...more]);
      if (more.length > 1)
        fail('#VALUE!', 'map(f, list) takes one list. For several, put the function last.');
      let size = 0;
      return itemsOf(more[0], given).map((item, index) => {
        const result = callBack(action, [item, index], given.budget);
        given.budget.allocate((size += sizeOf(result)));
        return charged(result, given.budget);
      });
    },
  }),
  /**
   * filter: The items of a list for which f(item, index) is true. With an array first, it is FILTER.
   * @example filter(x -> x > 1, [1, 2, 3]) → [2, 3]
   */
  define({
    name: 'filter',
    params: [context, arrayOrFunction('f'), operand('list'), optional(operand('ifEmpty'))],
    run: (given, first, list, ifEmpty) => {
      const action = leadingFunction(first);
      const { convert } = grid('');
      if (!action) return filterLines(given, convert(first, given), convert(list, given), ifEmpty);
      const kept = itemsOf(list, given).filter((item, index) =>
        toBoolean(callBack(action, [item, index], given.budget)),
      );
      return kept.length === 0 && ifEmpty !== undefined ? ifEmpty : kept;
    },
  }),
  /**
   * fold: Combines a list into one value, by setting total = f(total, item, index) for each item.
   * @example fold((total, x) -> total + x, 0, [1, 2, 3]) → 6
   */
  define({
    name: 'fold',
    params: [context, lambda('f'), whole('initial'), operand('list')],
    run: (given, action, initial, list) =>
      itemsOf(list, given).reduce<Value>(
        (total, item, index) => callBack(action, [total, item, index], given.budget),
        initial,
      ),
  }),
  /**
   * indexOf: Where a value first stands in a list or a text, counted from 0; -1 if nowhere.
   * @example indexOf("b", ["a", "b"]) → 1
   */
  define({
    name: 'indexOf',
    params: [context, whole('value'), whole('list')],
    run: ({ budget }, wanted, list) => {
      if (!isList(list)) return indexInText(toText(list), toText(wanted), 0, budget);
      budget.spend(list.length * sizeOf(wanted));
      return list.findIndex((item) => identical(arrived(item), wanted));
    },
  }),
  /** join: Joins the items of a list into a text. @example join("-", [1, 2, 3]) → 1-2-3 */
  define({
    name: 'join',
    params: [context, text('separator'), texts('list')],
    run: ({ budget }, separator, parts) => joinTexts(parts, [separator], budget),
  }),
];
