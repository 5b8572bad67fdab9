import { compareNumbers } from '../../functions/runtime/compare.ts';
import type { Evaluation } from '../formulas/evaluation.ts';
import { nearest, powerOfTen, roundDecimal, withoutResidue } from '../../functions/runtime/decimal.ts';
import { matchParams } from '../../functions/runtime/declaration.ts';
import { power } from '../../functions/runtime/operators.ts';
import { runFunction } from '../../functions/runtime/runner.ts';
import { CHUNK_BITS, CHUNK_MASK } from '../cells/chunk.ts';
import { constant, load, total } from './loads.ts';
import { type Cells, offsetOf, Op, registers, type Step } from './steps.ts';

/** Runs the steps for the cells `from` to `to` of a run's chunk. */
export function runSteps(
  steps: readonly Step[],
  run: Cells,
  from: number,
  to: number,
  context: Evaluation,
): void {
  for (let n = 0; n < steps.length; n++) {
    const step = steps[n];
    const isUniform = step.isUniform || (step.op === Op.constant && !run.numbersDiffer);
    step.mask = isUniform ? 0 : CHUNK_MASK;
    const first = isUniform ? 0 : from;
    const last = isUniform ? 0 : to;
    if (step.op === Op.constant) constant(step, run, first, last);
    else if (step.op === Op.load) load(step, run, first, last);
    else if (step.op <= Op.divide) arithmetic(step, first, last);
    else if (step.op === Op.choose) choose(step, first, last);
    else if (step.op === Op.compare) compare(step, first, last);
    else if (step.op === Op.call) call(step, first, last, context);
    else if (step.op === Op.total) total(step, run, first, last, context.budget);
    else if (step.op === Op.round) round(step, first, last);
    else pairwise(step, first, last);
  }
}

/** An overflow stays infinite or turns to NaN, except as a divisor. Adding 0 removes a negative zero. */
function arithmetic({ op, register, operands }: Step, from: number, to: number): void {
  const r = registers;
  const out = register << CHUNK_BITS;
  const a = operands[0].register << CHUNK_BITS;
  const b = operands[1].register << CHUNK_BITS;
  const aMask = operands[0].mask;
  const bMask = operands[1].mask;
  if (op === Op.add) for (let i = from; i <= to; i++) r[out + i] = r[a + (i & aMask)] + r[b + (i & bMask)];
  else if (op === Op.subtract)
    for (let i = from; i <= to; i++) r[out + i] = r[a + (i & aMask)] - r[b + (i & bMask)];
  else if (op === Op.multiply)
    for (let i = from; i <= to; i++) r[out + i] = r[a + (i & aMask)] * r[b + (i & bMask)] + 0;
  else {
    for (let i = from; i <= to; i++) {
      const divisor = r[b + (i & bMask)];
      r[out + i] = r[a + (i & aMask)] / divisor + (divisor - divisor);
    }
  }
}

function choose({ register, operands: [test, yes, no] }: Step, from: number, to: number): void {
  const r = registers;
  const out = register << CHUNK_BITS;
  const [t, a, b] = [offsetOf(test), offsetOf(yes), offsetOf(no)];
  const [tMask, aMask, bMask] = [test.mask, yes.mask, no.mask];
  for (let i = from; i <= to; i++) {
    const condition = r[t + (i & tMask)];
    // Conditions over data cannot be foreseen, so a mask picks the branch.
    const isYes = -+(condition !== 0) | 0;
    r[out + i] = r[((a + (i & aMask)) & isYes) | ((b + (i & bMask)) & ~isYes)] + (condition - condition);
  }
}

function compare({ register, operands, detail }: Step, from: number, to: number): void {
  const r = registers;
  const out = register << CHUNK_BITS;
  const [left, right] = [offsetOf(operands[0]), offsetOf(operands[1])];
  const [leftMask, rightMask] = [operands[0].mask, operands[1].mask];
  for (let i = from; i <= to; i++) {
    const a = r[left + (i & leftMask)];
    const b = r[right + (i & rightMask)];
    const order = compareNumbers(a, b);
    r[out + i] = ((detail >> (+(order >= 0) + +(order > 0))) & 1) + (a - a) + (b - b);
  }
}

/** The usual case of `roundDecimal`, with its scale found once: the same number of decimals in every row. */
function round(step: Step, from: number, to: number): void {
  const r = registers;
  const [values, places] = step.operands;
  const digits = Math.trunc(r[offsetOf(places)]);
  if (places.mask !== 0 || values.mask === 0 || !(digits >= 0 && digits <= 308))
    return pairwise(step, from, to);
  const out = offsetOf(step);
  const first = offsetOf(values);
  const scale = powerOfTen(digits);
  for (let i = from; i <= to; i++) {
    const value = r[first + i];
    const size = Math.abs(value) * scale;
    r[out + i] = size < 2 ** 53 ? (nearest(size) / scale) * (1 - 2 * +(value < 0)) + 0 : value;
  }
}

function pairwise({ op, register, operands }: Step, from: number, to: number): void {
  const r = registers;
  const out = register << CHUNK_BITS;
  const [left, right] = [offsetOf(operands[0]), offsetOf(operands[1])];
  const [leftMask, rightMask] = [operands[0].mask, operands[1].mask];
  for (let i = from; i <= to; i++) {
    const a = r[left + (i & leftMask)];
    const b = r[right + (i & rightMask)];
    if (a - a !== 0 || b - b !== 0) r[out + i] = NaN;
    else if (op >= Op.lastAdd) r[out + i] = withoutResidue(op === Op.lastAdd ? a + b : a - b, a);
    else if (op === Op.min) r[out + i] = Math.min(a, b);
    else if (op === Op.max) r[out + i] = Math.max(a, b);
    else if (op === Op.round) r[out + i] = roundDecimal(a, Math.trunc(b));
    else r[out + i] = a === 0 && b <= 0 ? NaN : power(a, b) + 0;
  }
}

function call(
  { register, operands, declaration }: Step,
  from: number,
  to: number,
  context: Evaluation,
): void {
  const matched = matchParams(declaration!, operands.length)!;
  for (let i = from; i <= to; i++) {
    const args = operands.map((operand) => registers[offsetOf(operand) + (i & operand.mask)]);
    const at = (register << CHUNK_BITS) + i;
    registers[at] = NaN;
    context.budget.reset();
    try {
      const result = args.every(Number.isFinite) && runFunction(declaration!, matched, args, context);
      if (typeof result === 'number') registers[at] = result;
    } catch {
      // The general path meets the same limit, and reports it.
    }
  }
}
