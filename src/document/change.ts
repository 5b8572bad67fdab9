import type { Change, ChangeOf } from './changes/core-change.ts';
import type { Model } from '../engine/model.ts';
import { freeze, writeCells, writeFormats, writeSizes } from './changes/cells.ts';
import { deleteName, moveName, writeName } from './changes/names.ts';
import { rename } from './changes/rename.ts';
import { addSheet, moveSheet, removeSheet, renameSheet } from './changes/sheets.ts';
import { move, shift } from './changes/shift.ts';

/** A handler either throws before it has changed anything, or returns the changes that take its work back. */
const HANDLERS: { [Type in Change['type']]: (model: Model, change: ChangeOf<Type>) => Change[] } = {
  cells: writeCells,
  formats: writeFormats,
  sizes: writeSizes,
  freeze,
  shift,
  move,
  name: writeName,
  'delete-name': deleteName,
  rename,
  'move-name': moveName,
  'add-sheet': addSheet,
  'remove-sheet': removeSheet,
  'rename-sheet': renameSheet,
  'move-sheet': moveSheet,
  settings: configure,
};

/** Applies a well-formed change, and returns the changes that take it back. */
export function applyChange(model: Model, change: Change): Change[] {
  try {
    return (HANDLERS[change.type] as (model: Model, change: Change) => Change[])(model, change);
  } finally {
    model.shapes.dropUnused();
  }
}

function configure(model: Model, { settings }: ChangeOf<'settings'>): Change[] {
  const before = model.settings;
  const { locale = before.locale, iteration = before.iteration, dateSystem = before.dateSystem } = settings;
  const limits =
    iteration && Object.freeze({ maxIterations: iteration.maxIterations, tolerance: iteration.tolerance });
  model.settings = Object.freeze({ locale, iteration: limits, dateSystem });
  if (JSON.stringify(model.settings) !== JSON.stringify(before)) model.reevaluateAll();
  return [{ type: 'settings', settings: before }];
}
