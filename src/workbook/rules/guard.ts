// How rules bind people: what the elements call around an entry or a paste.
import type { Change } from '../../document/change.ts';
import { sheetNamed, targetOf } from '../../document/contents/refs.ts';
import { conditionals } from '../../document/features/rules/conditional.ts';
import type { Copied } from '../../document/features/rules/define-ranged.ts';
import { ruleAt } from '../../document/features/rules/rule-at.ts';
import { cellRules } from '../../document/features/rules/validation.ts';
import type { Place } from '../../document/changes/kind.ts';
import type { Area } from '../../language/cell/area.ts';
import { PARTS } from '../parts.ts';
import type { Workbook } from '../workbook.ts';
import { type Breach, cellOf, tryOut } from './breaches.ts';

/** Makes an edit of some ranges or names, but leaves as they were the cells whose rules refuse it. Returns those. */
export function editWithinRules(book: Workbook, refs: readonly string[], edit: () => void): Breach[] {
  const attempt = (): Breach[] => {
    edit();
    return refs
      .flatMap((ref) => (hasRules(book, ref) ? book.breaches(ref) : []))
      .filter(({ style }) => style === 'stop');
  };
  const refused = tryOut(book[PARTS], attempt, (found) => found.length === 0);
  if (refused.length === 0) return refused;
  const before = refused.map(({ ref }) => ({ ref, content: book.content(ref), format: book.format(ref) }));
  edit();
  for (const { ref, content, format } of before) {
    book.set(ref, content);
    const unset = Object.keys(book.format(ref)).map((field) => [field, null]);
    book.setFormat(ref, { ...Object.fromEntries(unset), ...format });
  }
  return refused;
}

/** Spares a recalculation in the middle of an edit. Not observable. */
export function hasRules(book: Workbook, ref: string): boolean {
  const { engine } = book[PARTS];
  const target = targetOf(engine, ref);
  if ('name' in target) return book.rule(ref) !== null;
  const { store, area } = target;
  return store.someCell(area, (row, column) => ruleAt(engine, { store, row, column }) !== undefined);
}

/** The choices of a cell's list. A paste asks for each of its cells, so only a list with a formula costs a recalculation. */
export function listedAt(book: Workbook, ref: string): readonly unknown[] | undefined {
  const { engine } = book[PARTS];
  const cell = cellOf(engine, ref);
  const options = cell && ruleAt(engine, cell)?.rule.options;
  return typeof options === 'string' ? book.choices(ref)! : options;
}

/** The rules and conditional formats of copied cells, as plain data. */
export interface CopiedRules {
  readonly rules?: readonly Copied[];
  readonly conditionalFormats?: readonly Copied[];
}

export function copyRules(book: Workbook, { sheet, area }: Place): CopiedRules {
  const { engine } = book[PARTS];
  return {
    rules: cellRules.copied(engine, sheet, area),
    conditionalFormats: conditionals.copied(engine, sheet, area),
  };
}

/** Repeats over `to` what was copied from the cells `from`, perhaps in another workbook. Throws if it is ill-formed. */
export function pasteRules(book: Workbook, copied: CopiedRules, from: Area, to: Place): void {
  const { engine, journal } = book[PARTS];
  const { name } = sheetNamed(engine, to.sheet);
  const changes: Change[] = [
    ...cellRules.pasting(engine, copied.rules ?? [], from, { sheet: name, area: to.area }, to.area),
    ...conditionals.pasting(
      engine,
      copied.conditionalFormats ?? [],
      from,
      { sheet: name, area: to.area },
      to.area,
    ),
  ];
  journal.applyChecked(changes);
}
