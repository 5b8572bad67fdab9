import { WHOLE_SHEET } from '../../language/cell/area.ts';
import { sheetPrefix } from '../../language/cell/reference.ts';
import type { Change, ChangeOf } from './core-change.ts';
import type { Shape } from '../../engine/formulas/shape.ts';
import { spellingOf } from '../../engine/formulas/source.ts';
import { Concern } from '../../engine/calculation/trace.ts';
import type { Model } from '../../engine/model.ts';
import { sheetNamed } from '../contents/refs.ts';
import { layoutChanges, saveLayout } from '../saved-sheet.ts';
import { fold } from '../../engine/cells/names.ts';
import { Sheet } from '../../engine/cells/sheet.ts';
import { reorder } from './names.ts';
import { relocate } from '../rewriting/relocation.ts';
import { redirect } from '../rewriting/respell.ts';
import { planRewrite } from '../rewriting/rewrites.ts';

export function addSheet(model: Model, { sheet: name, index }: ChangeOf<'add-sheet'>): Change[] {
  requireFreeName(model, name);
  const restore = index === 0 ? leaveFirstPlace(model) : [];
  // Formulas may already mention it, and removing it again would turn them into #REF!.
  const waiting = planRewrite(model, mayAwaitSheet, ({ text, occurrences }) => ({
    text,
    isReversible: !occurrences.some(
      (variable) => variable.kind === 'reference' && isNamed(variable.reference.sheet, name),
    ),
  }));
  model.sheets.splice(index, 0, new Sheet(name));
  if (index === 0 || model.sheets.length === 1) sheetsChanged(model);
  else {
    model.shapes.relinkWhere(mayAwaitSheet);
    model.raise(Concern.names);
    model.keepCalls();
  }
  return [{ type: 'remove-sheet', sheet: name }, ...waiting.restore, ...restore];
}

export function removeSheet(model: Model, change: ChangeOf<'remove-sheet'>): Change[] {
  const sheet = sheetNamed(model, change.sheet);
  const index = model.sheets.indexOf(sheet);
  const restore = relocate(model, {
    destroyed: { sheet, area: WHOLE_SHEET },
    follow: (target) => (target.sheet === sheet ? undefined : target),
    followBack: (target) => target,
  });
  model.sheets.splice(index, 1);
  sheetsChanged(model);
  return [
    { type: 'add-sheet', sheet: sheet.name, index },
    ...restore,
    ...layoutChanges(sheet.name, saveLayout(sheet)),
  ];
}

export function renameSheet(model: Model, { from, to }: ChangeOf<'rename-sheet'>): Change[] {
  const sheet = sheetNamed(model, from);
  const before = sheet.name;
  if (!isNamed(to, before)) requireFreeName(model, to);
  const { perform, restore } = planRewrite(model, namesSheets, (source) => ({
    text: redirect(source, model.vocabulary, (area) => ({
      sheet: isNamed(area.sheet, before) ? to : area.sheet,
      area,
    })),
    isReversible: source.occurrences.every((variable) => {
      const written = variable.kind === 'reference' ? variable.reference.sheet : undefined;
      if (isNamed(written, before)) return spellingOf(source, variable).startsWith(sheetPrefix(before));
      return !isNamed(written, to);
    }),
  }));
  sheet.name = to;
  perform();
  sheetsChanged(model);
  return [{ type: 'rename-sheet', from: to, to: before }, ...restore];
}

export function moveSheet(model: Model, change: ChangeOf<'move-sheet'>): Change[] {
  const sheet = sheetNamed(model, change.sheet);
  const index = Math.min(change.index, model.sheets.length - 1);
  const restore = sheet.isFirst === (index === 0) ? [] : leaveFirstPlace(model);
  const before = reorder(model.sheets, sheet, index);
  sheetsChanged(model);
  return [{ type: 'move-sheet', sheet: sheet.name, index: before }, ...restore];
}

/** `B2` in a named cell means the first sheet. Before another takes that place, the sheet's name is written out. */
function leaveFirstPlace(model: Model): Change[] {
  const first = model.sheets.at(0);
  const { perform, restore } = planRewrite(
    model,
    ({ store, template }) => first !== undefined && store === model.names && template.hasPinned,
    (source) => {
      const text = redirect(source, model.vocabulary, (area) => ({ sheet: area.sheet ?? first!.name, area }));
      return { text, isReversible: text === source.text };
    },
  );
  perform();
  return restore;
}

/** Which sheet is first, and each one's name, shows in references and in the origins of errors. */
function sheetsChanged(model: Model): void {
  for (const [i, sheet] of model.sheets.entries()) sheet.isFirst = i === 0;
  model.reevaluateAll();
}

function mayAwaitSheet(shape: Shape): boolean {
  return shape.mayBeBroken && namesSheets(shape);
}

function namesSheets({ template }: Shape): boolean {
  return template.pieces.some((piece) => piece.includes('!'));
}

function isNamed(written: string | undefined, name: string): boolean {
  return written !== undefined && fold(written) === fold(name);
}

function requireFreeName(model: Model, name: string): void {
  if (model.findSheet(name)) throw new Error(`The sheet name "${name}" is already taken.`);
}
