import type { Change } from '../../document/change.ts';
import { cellTargetOf, nameCalled, nameIn, sheetNamed } from '../../document/contents/refs.ts';
import { loadValue, saveValue } from '../../document/contents/saved-content.ts';
import { requireObject } from '../../document/edits/content-edits.ts';
import {
  type SavedInput,
  scenarioCalled,
  type ScenarioItem,
  scenarios,
  scenariosByName,
} from '../../document/features/scenarios/scenarios.ts';
import type { Engine } from '../../engine/engine.ts';
import type { CellValue } from '../../engine/host/host-values.ts';
import { plainArea } from '../../language/cell/area.ts';

/** A named set of inputs. */
export interface Scenario {
  readonly name: string;
  /** Values, by name or address. */
  readonly inputs: Record<string, CellValue>;
}

export function scenariosOf(engine: Engine): Scenario[] {
  const entryOf = ({ name, cell, value }: SavedInput): [string, CellValue] => [
    name ?? sheetNamed(engine, cell!.sheet).rangeOf(cell!.area),
    engine.host.expose(loadValue(value)),
  ];
  return Array.from(scenariosByName(engine), ([name, { item }]) => ({
    name,
    inputs: Object.fromEntries(item.inputs.map(entryOf)),
  }));
}

export function settingScenario(engine: Engine, name: string, values: object): Change[] {
  requireObject(values, 'inputs such as { rate: 0.05 }');
  const inputs = Object.entries(values).map(([ref, given]): SavedInput => {
    const [target, value] = [cellTargetOf(engine, ref), saveValue(engine.host.adopt(given))];
    return 'store' in target && !engine.names.exact(ref)
      ? { cell: { sheet: target.store.name, area: plainArea(target.area) }, value }
      : { name: nameCalled(engine, nameIn(engine, ref)).name, value };
  });
  return writing(scenariosByName(engine).get(name)?.id ?? scenarios.of(engine).newId(), { name, inputs });
}

export function renamingScenario(engine: Engine, from: string, to: string): Change[] {
  const { id, item } = scenarioCalled(engine, from);
  if (from === to) return [];
  if (scenariosByName(engine).has(to)) throw new Error(`There is already a scenario called ${to}.`);
  return writing(id, { ...item, name: to });
}

export function removingScenario(engine: Engine, name: string): Change[] {
  return writing(scenarioCalled(engine, name).id, null);
}

function writing(id: string, item: ScenarioItem | null): Change[] {
  if (item && (typeof item.name !== 'string' || !item.name.trim()))
    throw new TypeError('A scenario needs a name.');
  return [{ type: 'scenarios', items: [{ id, item }] }];
}
