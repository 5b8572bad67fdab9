import {
  defaultSettings,
  displayText,
  kindOfFormat,
  readEntry,
  significant,
  writeEntry,
} from '../../src/document/index.ts';
import type { CellValue, Settings } from '../../src/index.ts';
import { quantityIn } from './field-unit.ts';
import { Quantity } from '../../src/index.ts';
import { identical } from '../../src/functions/index.ts';

export type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** What decides a field's value, beside the field itself. */
export interface FieldContext {
  readonly settings: Readonly<Settings>;
  /** The radio buttons or checkboxes that share its name, itself included. */
  readonly group: readonly Field[];
  /** What the field shows for a cell that holds 1: 100 for a percentage. */
  readonly scale: number;
  /** The unit of the cell's quantity, which a number in the field has. */
  readonly unit?: string;
}

/** For each type of date field: a new cell's number format, the field's own notation, and what makes that a date. */
const CALENDAR: Readonly<Record<string, { format: string; notation: string; ending?: string }>> = {
  date: { format: 'yyyy-mm-dd', notation: 'yyyy-mm-dd' },
  month: { format: 'yyyy-mm', notation: 'yyyy-mm', ending: '-01' },
  time: { format: 'hh:mm', notation: 'hh:mm:ss' },
  'datetime-local': { format: 'yyyy-mm-dd hh:mm', notation: 'yyyy-mm-dd"T"hh:mm:ss' },
};

export function formatForField(field: Field): string | undefined {
  return CALENDAR[field.type]?.format;
}

/** The value that a field stands for; undefined while it holds half a number or half a date. */
export function readField(field: Field, context: FieldContext): CellValue | undefined {
  const [value, { unit, settings }] = [readBare(field, context), context];
  const isAmount = typeof value === 'number' || typeof value === 'string';
  return unit && isAmount ? quantityIn(value, unit, field.type === 'text' ? settings : undefined) : value;
}

function readBare(field: Field, { settings, group, scale }: FieldContext): CellValue | undefined {
  const { type, value } = field;
  if (field instanceof HTMLSelectElement) {
    const chosen = Array.from(field.selectedOptions, choiceOf);
    return field.multiple ? chosen : (chosen[0] ?? null);
  }
  if (type === 'checkbox' || type === 'radio') {
    const chosen = group.filter((each) => each.matches(':checked')).map(choiceOf);
    if (type === 'radio') return chosen[0] ?? null;
    return group.length > 1 ? chosen : chosen.length > 0;
  }
  if (value === '') return field.validity.badInput ? undefined : null;
  if (type === 'number' || type === 'range') return scaled(Number(value), 1 / scale);
  if (type in CALENDAR) {
    const { content } = readEntry(value + (CALENDAR[type].ending ?? ''), { ...settings, locale: 'en-US' });
    return typeof content === 'number' ? content : undefined;
  }
  return takesAmounts(field) ? (amountIn(value, settings) ?? value) : value;
}

export function showInField(field: Field, value: CellValue, context: FieldContext): void {
  const isChosen = (choice: Choice): boolean =>
    (Array.isArray(value) ? value : [value]).some(
      (each) =>
        choiceOf(choice) === each ||
        choice.value === each ||
        (each instanceof Quantity && identical(quantityIn(choice.value, each.unit) ?? null, each)),
    );
  if (field instanceof HTMLSelectElement) {
    const options = Array.from(field.options);
    if (field.multiple) for (const option of options) option.selected = isChosen(option);
    else field.selectedIndex = options.findIndex(isChosen);
  } else if (field instanceof HTMLInputElement && (field.type === 'checkbox' || field.type === 'radio')) {
    const isSwitch = field.type === 'checkbox' && context.group.length === 1 && !Array.isArray(value);
    field.checked = isSwitch ? value === true || (typeof value === 'number' && value !== 0) : isChosen(field);
  } else field.value = textFor(field, value, context);
}

/** A product without the binary noise that would turn 7% into 7.000000000000001. */
export function scaled(number: number, factor: number): number {
  return factor === 1 ? number : significant(number * factor);
}

/** The number that an attribute gives, also as `6%` or `$1,200`. Markup reads the same in every locale. */
export function amountOfAttribute(text: string | undefined): number {
  if (!text?.trim()) return NaN;
  return Number.isFinite(Number(text)) ? Number(text) : (amountIn(text, defaultSettings) ?? NaN);
}

type Choice = HTMLOptionElement | Field;

/** An option's value: a number or a boolean if it is plainly one, unless `data-text` keeps it text. */
function choiceOf({ value, dataset }: Choice): CellValue {
  if (value === '') return null;
  if ('text' in dataset) return value;
  if (value === 'true' || value === 'false') return value === 'true';
  const number = Number(value);
  const isPlain = String(number) === value || /^-?(?:0|[1-9]\d*)\.\d+$/.test(value);
  return isPlain && Number.isFinite(number) ? number : value;
}

function takesAmounts(field: Field): boolean {
  return field instanceof HTMLInputElement && (!field.hasAttribute('type') || field.inputMode === 'decimal');
}

/** `1,200`, `12%` or `$5` as a number. Dates, fractions and codes such as `007` or `+4930` are no amounts. */
function amountIn(text: string, settings: Readonly<Settings>): number | undefined {
  const { content, format } = readEntry(text, settings);
  const isAmount = !/^\s*(?:0\d|\+)|\//.test(text) && !['date', 'time'].includes(kindOfFormat(format));
  return isAmount && typeof content === 'number' ? content : undefined;
}

function textFor({ type, dataset }: Field, value: CellValue, { settings, scale }: FieldContext): string {
  if (value instanceof Quantity) {
    if (type === 'number' || type === 'range') return String(value.value);
    return writeEntry('besideUnit' in dataset ? value.value : value, undefined, settings);
  }
  if (type === 'number' || type === 'range')
    return typeof value === 'number'
      ? String(significant(value * scale))
      : typeof value === 'string'
        ? value
        : '';
  if (type === 'hidden' && typeof value !== 'object') return String(value);
  if (!(type in CALENDAR)) return displayText(value, undefined, settings);
  return displayText(value, CALENDAR[type].notation, { ...settings, locale: 'en-US' }).replace(
    /(:\d\d):00$/,
    '$1',
  );
}
