import type { TableDefinition } from '../../../src/document/index.ts';
import { contains } from '../../../src/language/cell/index.ts';
import { areaOf, type Position } from '../../shared/selection.ts';
import type { Stage } from '../stage.ts';

export type Tool = typeof import('./table-tool.ts');

export function withTableTool(stage: Stage, use: (tool: Tool) => void): void {
  stage.withTool(import('./table-tool.ts'), use);
}

export function tableAround(
  { reading, view }: Stage,
  cell: Position = view.selection.active,
): TableDefinition | undefined {
  return reading.tables.find(({ area }) => contains(area, areaOf(cell)));
}

export function makeTable(stage: Stage): void {
  withTableTool(stage, (tool) => tool.askForTable(stage));
}
