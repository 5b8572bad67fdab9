import type { FilterCondition } from '../../../src/index.ts';
import { phrase } from '../../words/t.ts';

export type FormKind = 'text' | 'number' | 'date';
export type Operand = string | number;

/** A condition as the menu offers it. It asks for as many operands as `make` has parameters. */
export interface ConditionForm {
  readonly kind: FormKind;
  readonly label: string;
  readonly make: (...operands: never[]) => FilterCondition;
}

export const KIND_LABELS: Record<FormKind, string> = {
  text: phrase('Text'),
  number: phrase('Number'),
  date: phrase('Date'),
};

const forms = <T extends Operand>(
  kind: FormKind,
  list: [string, (a: T, b: T) => FilterCondition][],
): ConditionForm[] => list.map(([label, make]) => ({ kind, label, make }));
const during = (period: string) => (): FilterCondition => ({ during: [period] });

export const FORMS: readonly ConditionForm[] = [
  ...forms<string>('text', [
    [phrase('Contains'), (contains) => ({ contains })],
    [phrase('Does not contain'), (contains) => ({ not: { contains } })],
    [phrase('Starts with'), (startsWith) => ({ startsWith })],
    [phrase('Ends with'), (endsWith) => ({ endsWith })],
    [phrase('Is exactly'), (text) => [text]],
    [phrase('Is not'), (text) => ({ not: [text] })],
    [phrase('Is empty'), () => [null]],
    [phrase('Is not empty'), () => ({ not: [null] })],
  ]),
  ...forms<number>('number', [
    [phrase('Greater than'), (number) => ({ '>': number })],
    [phrase('At least'), (number) => ({ '>=': number })],
    [phrase('Less than'), (number) => ({ '<': number })],
    [phrase('At most'), (number) => ({ '<=': number })],
    [phrase('Between'), (a, b) => ({ '>=': Math.min(a, b), '<=': Math.max(a, b) })],
    [phrase('Equal to'), (number) => [number]],
    [phrase('Not equal to'), (number) => ({ not: [number] })],
    [phrase('Among the highest'), (top) => ({ top })],
    [phrase('Among the lowest'), (bottom) => ({ bottom })],
    [phrase('Above average'), () => ({ average: 'above' })],
    [phrase('Below average'), () => ({ average: 'below' })],
  ]),
  // A day takes in all its times.
  ...forms<number>('date', [
    [phrase('On'), (day) => ({ '>=': day, '<': day + 1 })],
    [phrase('Before'), (day) => ({ '<': day })],
    [phrase('After'), (day) => ({ '>=': day + 1 })],
    [phrase('Between dates'), (a, b) => ({ '>=': Math.min(a, b), '<': Math.max(a, b) + 1 })],
    [phrase('Today'), during('today')],
    [phrase('Yesterday'), during('yesterday')],
    [phrase('This week'), during('thisWeek')],
    [phrase('Last week'), during('lastWeek')],
    [phrase('Next week'), during('nextWeek')],
    [phrase('This month'), during('thisMonth')],
    [phrase('Last month'), during('lastMonth')],
    [phrase('Next month'), during('nextMonth')],
    [phrase('This quarter'), during('thisQuarter')],
    [phrase('Last quarter'), during('lastQuarter')],
    [phrase('This year'), during('thisYear')],
    [phrase('Last year'), during('lastYear')],
  ]),
];

export function conditionOf({ make }: ConditionForm, operands: readonly Operand[]): FilterCondition {
  return make(...(operands as never[]));
}

/** The form and the operands that make a condition, if any do. Those of the column's own kind are tried first. */
export function formOf(
  condition: FilterCondition,
  kind: FormKind,
): { form: ConditionForm; operands: Operand[] } | undefined {
  const written = JSON.stringify(condition);
  const leaves = leavesOf(condition).slice(0, 2);
  const dayBefore = leaves.map((leaf, i) => (i === leaves.length - 1 ? Number(leaf) - 1 : leaf));
  for (const form of FORMS.toSorted((a, b) => Number(b.kind === kind) - Number(a.kind === kind))) {
    for (const operands of [leaves, dayBefore].map((each) => each.slice(0, form.make.length))) {
      const suits = operands.every((each) =>
        form.kind === 'date'
          ? Number.isInteger(each)
          : typeof each === (form.kind === 'text' ? 'string' : 'number'),
      );
      if (
        suits &&
        operands.length === form.make.length &&
        JSON.stringify(conditionOf(form, operands)) === written
      )
        return { form, operands };
    }
  }
  return undefined;
}

function leavesOf(part: unknown): Operand[] {
  if (typeof part === 'string' || typeof part === 'number') return [part];
  return Object.values(part ?? {}).flatMap(leavesOf);
}
