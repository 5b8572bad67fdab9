import type { Format } from '../../document/features/formats/format.ts';
import { type Conditional, conditionals, isGauge } from '../../document/features/rules/conditional.ts';
import type { CellStore, Place } from '../../engine/cells/cell-store.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Value } from '../../functions/runtime/value.ts';
import { conditionTest, type Surroundings } from './condition-test.ts';
import { type Appearance, gauge } from './gauges.ts';
import { evaluatorFor } from './rule-formulas.ts';
import { surveyOf } from './survey.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';
import { shownAt } from '../reads/values.ts';

type Judge = (value: Value) => Appearance | undefined;

/**
 * Tells what a sheet's conditional formats add to a cell, until the next change. Only the cells that are asked about cost
 * anything, but for one pass over the range of a condition that compares a value with the others.
 */
export function appearances(
  engine: Engine,
  store: CellStore,
): (row: number, column: number) => Appearance | undefined {
  const judges = new Map<Conditional, Judge>();
  const cell = { store, row: 0, column: 0 };
  return (row, column) => {
    const entries = conditionals.at(engine, store.name, row, column);
    if (entries.length === 0) return undefined;
    Object.assign(cell, { row, column });
    const value = shownAt(engine, cell);
    let all: Appearance | undefined;
    for (const { item } of entries) {
      if (all?.format && addsNothing(item, all.format)) continue;
      if (!judges.has(item)) judges.set(item, judgeOf(engine, item, cell));
      const added = judges.get(item)!(value);
      if (!added) continue;
      all = all
        ? {
            format: { ...added.format, ...all.format },
            bar: all.bar ?? added.bar,
            icon: all.icon ?? added.icon,
            hideValue: all.hideValue || added.hideValue,
          }
        : added;
      if (item.rule.stopIfTrue && !isGauge(item.rule)) break;
    }
    return all;
  };
}

/** Whether earlier conditions have set all that this one could, so that it need not be tried. */
function addsNothing({ rule }: Conditional, settled: Format): boolean {
  if (rule.type === 'scale') return 'background' in settled;
  for (const field in rule.format) if (!(field in settled)) return false;
  return !rule.stopIfTrue && !isGauge(rule);
}

/** `cell` is moved from one cell to the next. */
function judgeOf(engine: Engine, item: Conditional, cell: Place): Judge {
  const { rule, areas } = item;
  const surroundings: Surroundings = {
    settings: engine.settings,
    evaluate: evaluatorFor(engine, item, cell),
    survey: () => surveyOf(engine, cell.store, areas),
  };
  if (isGauge(rule)) {
    const show = gauge(rule, surroundings);
    return (value) => {
      const number = value instanceof Quantity ? surroundings.survey().numberOf(value) : value;
      return typeof number === 'number' ? show(number) : undefined;
    };
  }
  const [test, met] = [conditionTest(rule, surroundings), { format: rule.format }];
  return (value) => (test(value) ? met : undefined);
}
