import { runInAction } from 'mobx';
import type { Workbook } from '../../src/index.ts';
import { reachedBy } from '../../src/workbook/internals.ts';
import { Observed } from '../shared/observed.ts';
import { type Speaker, t } from '../words/t.ts';
import type { Field } from './field-values.ts';
import { quoted, recordOf, type Row } from './row.ts';

/** A field on the page that breaks one of its rules. */
export interface InvalidField {
  /** Its cell, which for a field in a row is the whole list. */
  readonly ref: string;
  readonly name: string;
  readonly label: string;
  readonly message: string;
}

type Entry = InvalidField & { readonly row?: Row };

/** What a result says in place of a figure that rests on invalid fields. */
export interface Doubt {
  readonly labels: readonly string[];
  /** Each field with what is wrong with it. */
  readonly detail: string;
  readonly names: string;
}

const registries = new WeakMap<Workbook, Observed<ReadonlyMap<object, Entry>>>();

function registryOf(book: Workbook): Observed<ReadonlyMap<object, Entry>> {
  if (!registries.has(book)) registries.set(book, new Observed(new Map()));
  return registries.get(book)!;
}

/** Notes what is wrong with the field that `owner` stands for, or that nothing is. */
export function reportInvalid(book: Workbook, owner: object, entry: Entry | undefined): void {
  runInAction(() => {
    const registry = registryOf(book);
    const before = registry.value.get(owner);
    if (before?.message === entry?.message && before?.label === entry?.label && before?.ref === entry?.ref)
      return;
    const next = new Map(registry.value);
    if (entry) next.set(owner, entry);
    else next.delete(owner);
    registry.value = next;
  });
}

/** The invalid fields on the page that a formula or a name depends on, however indirectly. Observable. */
export function invalidFields(book: Workbook, formula: string): InvalidField[] {
  return invalidBehind(book, formula, undefined).map(({ ref, name, label, message }) => ({
    ref,
    name,
    label,
    message,
  }));
}

/** In a row, the names of the record's fields mean those of that row alone. */
export function invalidBehind(book: Workbook, formula: string, row: Row | undefined): Entry[] {
  const all = [...registryOf(book).value.values()].filter(({ ref }) => ref);
  if (all.length === 0 || !formula) return [];
  const keys = new Set(row && Object.keys(recordOf(book, row)).map((key) => key.toLowerCase()));
  const hidden = row ? book.check(formula).names.filter((name) => keys.has(name.toLowerCase())) : [];
  const locals = hidden.map((name) => `${quoted(name)} = 0; `).join('');
  const outer = locals ? locals + formula.replace(/^=/, '') : formula;
  const reached = reachedBy(book, outer, [...new Set(all.map(({ ref }) => ref))]);
  const isOwn = (each: Entry): boolean =>
    each.row === row && hidden.some((name) => name.toLowerCase() === each.name.toLowerCase());
  return all.filter((each) => reached.includes(each.ref) || isOwn(each));
}

export function doubtOf(fields: readonly InvalidField[]): Doubt | undefined {
  if (fields.length === 0) return undefined;
  const distinct = (part: (field: InvalidField) => string): string[] => [...new Set(fields.map(part))];
  return {
    labels: distinct(({ label }) => label),
    detail: distinct(({ label, message }) => `${label}: ${message}`).join('\n'),
    names: distinct(({ name }) => name).join(' '),
  };
}

/** Such as `Check Quantity`. */
export function doubtText(speaker: Speaker, { labels: [field, ...others] }: Doubt): string {
  if (others.length === 0) return t(speaker, 'Check {field}', { field });
  const values = { field, other: others[0], count: others.length };
  return t(speaker, 'Check {field} and {other}|Check {field} and {count} more fields', values);
}

/** Why a field is invalid; empty if it is not. Steps count only if markup sets them, or 19.99 would be no number. */
export function faultOf(field: Field): string {
  const { validity, validationMessage, willValidate } = field;
  const rules = ['badInput', 'customError', 'rangeOverflow', 'rangeUnderflow'] as const;
  const isUnasked =
    validity.stepMismatch && !field.hasAttribute('step') && !rules.some((rule) => validity[rule]);
  return willValidate && !isUnasked ? validationMessage : '';
}

/** What a person knows a native field by. */
export function labelOf(field: Field): string {
  const isChoice = field.type === 'radio';
  const caption = isChoice ? field.closest('fieldset')?.querySelector('legend') : field.labels?.[0];
  const words = Array.from(caption?.childNodes ?? [], (node) =>
    node.contains(field) ? '' : node.textContent,
  );
  return (
    (!isChoice && field.ariaLabel) ||
    words
      .join('')
      .replace(/\s+/g, ' ')
      .replace(/[\s:*]+$/, '')
      .trim()
  );
}
