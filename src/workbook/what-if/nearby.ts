import { formatOf } from '../../document/features/formats/formats.ts';
import { targetOf } from '../../document/contents/refs.ts';
import { readBound } from '../../document/features/rules/breach.ts';
import { ruleAt } from '../../document/features/rules/rule-at.ts';
import type { Engine } from '../../engine/engine.ts';
import { significant } from '../../functions/runtime/decimal.ts';
import {
  type Amount,
  amountOf,
  bare,
  isAmount,
  unitIn,
  valueIn,
} from '../../functions/runtime/quantity-operators.ts';
import { kindOfFormat } from '../../text/index.ts';
import { breachAt } from '../rules/breaches.ts';
import { evaluatorFor } from '../rules/rule-formulas.ts';
import { requireCell } from './inputs.ts';

/** Why a share of an input means nothing: it has no size, its zero is arbitrary, or it has only certain values. */
export type Unscalable = 'zero' | 'not-a-number' | 'date' | 'temperature' | 'list';

export interface Step {
  readonly value: Amount;
  /** Whether the input's rule has made it other than was asked. */
  readonly isLimited: boolean;
}

/** A step that a rule refuses for no bound that can be read is halved this often. */
const HALVINGS = 6;

export function whyUnscalable(engine: Engine, ref: string): Unscalable | undefined {
  const cell = requireCell(engine, ref);
  const value = cell.store.valueAt(cell.row, cell.column);
  const rule = ruleAt(engine, cell)?.rule;
  if (rule?.options) return 'list';
  if (!isAmount(value)) return 'not-a-number';
  if (rule?.type === 'date' || kindOfFormat(formatOf(targetOf(engine, ref)).number) === 'date') return 'date';
  if (unitIn(value)?.role === 'reading') return 'temperature';
  return bare(value) === 0 ? 'zero' : undefined;
}

/**
 * The values to try, in turn, to move a scalable input by a share of its size until its rule allows one. The last is its
 * own value. An input that breaks its rule already is not held to it.
 */
export function stepsFrom(engine: Engine, ref: string, share: number): Step[] {
  const cell = requireCell(engine, ref);
  const held = cell.store.valueAt(cell.row, cell.column) as Amount;
  const [start, unit] = [bare(held), unitIn(held)];
  const wanted = significant(start + Math.abs(start) * share);
  const stepTo = (x: number): Step => ({ value: amountOf(x, unit), isLimited: x !== wanted });
  const found = ruleAt(engine, cell);
  if (!found || breachAt(engine, cell)) return [stepTo(wanted)];

  const { rule } = found;
  const [min = -Infinity, max = Infinity] = [rule.min, rule.max].map((bound) => {
    if (bound === undefined || rule.not) return undefined;
    const limit = readBound(bound, engine.settings, evaluatorFor(engine, found, cell));
    return typeof limit === 'number' ? limit : isAmount(limit) && unit ? valueIn(limit, unit) : undefined;
  });
  const tries = Array.from({ length: HALVINGS + 1 }, (_, i) => {
    const size = Math.abs(wanted - start) / 2 ** i;
    const x = start + Math.sign(share) * (rule.type === 'whole' ? Math.max(Math.round(size), 1) : size);
    return Math.min(Math.max(significant(x), min), max);
  });
  return [...new Set([...tries, start])].map(stepTo);
}
