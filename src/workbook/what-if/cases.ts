// Tables and scenarios: results for given sets of inputs.
import { asContent, requireObject } from '../../document/edits/content-edits.ts';
import { scenarioCalled } from '../../document/features/scenarios/scenarios.ts';
import type { Engine } from '../../engine/engine.ts';
import type { CellValue } from '../../engine/host/host-values.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';
import { shownAt } from '../reads/values.ts';
import { type Breach, breachAt } from '../rules/breaches.ts';
import { type Trial, withTrial } from '../tools/trial.ts';
import type { Workbook } from '../workbook.ts';
import { holds, isInputCell, requireCell, upToDate } from './inputs.ts';
import { type Scenario, scenariosOf } from './scenario-edits.ts';

/** One side of a data table. */
export interface TableAxis {
  readonly input: string;
  readonly values: readonly unknown[];
}

export interface Outcome {
  /** In the unit that its cell shows. */
  readonly result: CellValue;
  /** The rules that the inputs would break. They are tried all the same. */
  readonly breaches: Breach[];
}

export interface ComparedScenario<Ref extends string = string> extends Scenario {
  /** In the units that their cells show. */
  readonly results: Record<Ref, CellValue>;
  readonly breaches: Breach[];
}

type Input = readonly [ref: string, value: unknown];

/** A result for each value of one input, or each pair of values of two, by row and then column. Nothing is changed. */
export function dataTable(book: Workbook, result: string, rows: TableAxis, columns?: TableAxis): Outcome[][] {
  const engine = upToDate(book);
  requireCell(engine, result);
  const [down, across] = [inputsAlong(engine, rows), columns && inputsAlong(engine, columns)];
  const [first, second] = [rows, columns].map((axis) => axis && requireCell(engine, axis.input));
  if (first!.store === second?.store && first!.row === second.row && first!.column === second.column)
    throw new TypeError('The rows and the columns need different inputs.');
  return withTrial(engine, (trial) =>
    down.map((row) =>
      (across?.map((column) => [row, column]) ?? [[row]]).map((inputs) =>
        outcomeOf(engine, trial, inputs, result),
      ),
    ),
  );
}

/** The results under each saved scenario. An input that one leaves out keeps its present value. Nothing is changed. */
export function compareScenarios<Ref extends string>(
  book: Workbook,
  results: readonly Ref[],
): ComparedScenario<Ref>[] {
  const engine = upToDate(book);
  if (!Array.isArray(results)) throw new TypeError("Expected a list of results, such as ['payment'].");
  for (const ref of results) requireCell(engine, ref);
  return scenariosOf(engine).map((scenario) =>
    withTrial(engine, (trial) => {
      const breaches = tryInputs(engine, trial, Object.entries(scenario.inputs));
      const values = results.map((ref) => [ref, shown(engine, ref)]);
      return { ...scenario, results: Object.fromEntries(values), breaches };
    }),
  );
}

/** Writes a scenario's inputs to their cells, as one undo step. Throws rather than write over a formula. */
export function applyScenario(book: Workbook, name: string): void {
  const engine = upToDate(book);
  scenarioCalled(engine, name);
  const { inputs } = scenariosOf(engine).find((each) => each.name === name)!;
  const changed = Object.entries(inputs).filter(([ref, value]) => {
    if (!isInputCell(book, ref))
      throw new Error(`${ref} holds a formula, which the scenario would overwrite.`);
    return !holds(book, ref, value);
  });
  book.batch(() => changed.forEach(([ref, value]) => book.setValue(ref, value)));
}

export function outcomeOf(engine: Engine, trial: Trial, inputs: readonly Input[], result: string): Outcome {
  const breaches = tryInputs(engine, trial, inputs);
  return { result: shown(engine, result), breaches };
}

export function shown(engine: Engine, ref: string): CellValue {
  return engine.host.expose(shownAt(engine, requireCell(engine, ref)));
}

function tryInputs(engine: Engine, trial: Trial, inputs: readonly Input[]): Breach[] {
  for (const [ref, value] of inputs) trial.set(ref, asContent(engine, ref, value));
  engine.recalculate();
  return inputs.flatMap(([ref]) => {
    const breach = breachAt(engine, requireCell(engine, ref));
    return breach ? [{ ...breach, ref }] : [];
  });
}

function inputsAlong(engine: Engine, axis: TableAxis): Input[] {
  requireObject(axis, "an input and its values, such as { input: 'rate', values: [0.04, 0.05] }");
  if (!Array.isArray(axis.values)) throw new TypeError(`Expected a list of values for ${axis.input}.`);
  return axis.values.map((value) => [axis.input, asInput(engine, axis.input, value)]);
}

/** As when it is typed, a plain number for an input with a unit is a number of the unit that it shows. */
export function asInput(engine: Engine, ref: string, value: unknown): unknown {
  const held = shown(engine, ref);
  return typeof value === 'number' && held instanceof Quantity ? new Quantity(value, held.unit) : value;
}
