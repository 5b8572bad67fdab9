import type { SavedName } from './changes/core-change.ts';
import { applyChange } from './apply-change.ts';
import { type Change, checkChange } from './change.ts';
import { FEATURES, type SavedFeatures } from './features/index.ts';
import { requireFewFills } from './changes/fill-limit.ts';
import { saveName } from './changes/names.ts';
import type { Engine } from '../engine/engine.ts';
import { layoutChanges, type SavedSheet, saveLayout, saveSheet } from './saved-sheet.ts';
import type { Settings } from '../engine/settings.ts';

export const FORMAT_VERSION = 2;

/** A workbook's contents as plain data. */
export interface WorkbookJSON extends SavedFeatures {
  format: 'cellwise';
  version: number;
  settings: Settings;
  names: SavedName[];
  sheets: SavedSheet[];
}

export function snapshotOf(engine: Engine, withCells = true): WorkbookJSON {
  return {
    format: 'cellwise',
    version: FORMAT_VERSION,
    settings: structuredClone(engine.settings),
    names: engine.names.list.map((entry) => saveName(engine, entry)),
    sheets: engine.sheets.map((sheet) =>
      withCells ? saveSheet(sheet) : { name: sheet.name, strips: [], ...saveLayout(sheet) },
    ),
    ...Object.assign({}, ...FEATURES.map(({ inBook }) => inBook?.save(engine))),
  };
}

/** The changes that build a snapshot in a workbook with no sheets. They are checked when they are applied. */
export function changesOf(json: WorkbookJSON): Change[] {
  if (json?.format !== 'cellwise')
    throw new TypeError('This is not a Cellwise workbook: its "format" is not "cellwise".');
  const { version, settings, names, sheets } = json;
  if (!Number.isInteger(version) || version < 1) throw damaged('it has no valid "version"');
  if (version > FORMAT_VERSION) {
    throw new RangeError(
      `The workbook has format version ${version}, newer than the ${FORMAT_VERSION} that this Cellwise reads. Update Cellwise.`,
    );
  }
  if (!isListOfObjects(sheets) || sheets.length === 0)
    throw damaged('"sheets" is not a list of one or more sheets');
  if (!isListOfObjects(names)) throw damaged('"names" is not a list of names');
  if (new Set(names.map(({ name }) => name)).size < names.length) throw damaged('a name is listed twice');
  const loading = (isEarly: boolean): Change[] =>
    FEATURES.flatMap(
      ({ inBook, precedesCells = false }) => (precedesCells === isEarly && inBook?.load(json)) || [],
    );
  return [
    { type: 'settings', settings },
    ...sheets.map(({ name }, index): Change => ({ type: 'add-sheet', sheet: name, index })),
    ...loading(true),
    ...names.map((name): Change => ({ ...name, type: 'name' })),
    ...sheets.flatMap((sheet): Change[] => [
      { type: 'cells', sheet: sheet.name, strips: sheet.strips },
      ...layoutChanges(sheet.name, sheet),
    ]),
    ...loading(false),
  ];
}

/** Fills a new engine from saved data, then applies `overrides`. */
export function loadSnapshot(engine: Engine, json: WorkbookJSON | string, overrides: Change): void {
  for (const change of [...loadingChanges(engine, json), overrides]) loadChange(engine, change);
}

/** The checked changes that turn a new engine into the saved one. */
export function loadingChanges(engine: Engine, json: WorkbookJSON | string): Change[] {
  const changes = changesOf(typeof json === 'string' ? explaining(() => JSON.parse(json)) : json);
  explaining(() => changes.forEach(checkChange));
  requireFewFills(engine, changes);
  return [...emptyingChanges(engine), ...changes];
}

export function loadChange(engine: Engine, change: Change): void {
  explaining(() => applyChange(engine, change));
}

function explaining<T>(load: () => T): T {
  try {
    return load();
  } catch (cause) {
    throw new TypeError(`The workbook is damaged. ${(cause as Error).message}`, { cause });
  }
}

/** The changes that leave a workbook with no sheets and no names. */
export function emptyingChanges(engine: Engine): Change[] {
  return [
    ...FEATURES.flatMap(({ inBook }) => inBook?.empty(engine) ?? []),
    ...engine.names.list.map(({ name }): Change => ({ type: 'delete-name', name })).reverse(),
    ...engine.sheets.map(({ name }): Change => ({ type: 'remove-sheet', sheet: name })).reverse(),
  ];
}

function damaged(reason: string): TypeError {
  return new TypeError(`The workbook is damaged: ${reason}.`);
}

function isListOfObjects(list: unknown): boolean {
  return Array.isArray(list) && list.every((item) => typeof item === 'object' && item !== null);
}
