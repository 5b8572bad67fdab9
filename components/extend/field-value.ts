import type { EnteredValue } from './extensions.ts';

/** What an editor's element holds, in the type that it stands for. Undefined if it has no `value`. */
export function valueIn(field: HTMLElement): EnteredValue | undefined {
  if (field instanceof HTMLInputElement) {
    if (field.type === 'checkbox') return field.checked;
    if (field.value === '') return null;
    if (field.type === 'number' || field.type === 'range') return field.valueAsNumber;
    if (field.type === 'date') return new Date(`${field.value}T00:00`);
    if (field.type === 'datetime-local') return new Date(field.value);
  }
  return (field as { value?: EnteredValue }).value;
}

/** Gives a native field the key that opened it, as far as it can take it. */
export function typeInto(field: HTMLElement, typed: string): void {
  if (field instanceof HTMLSelectElement) {
    const options = [...field.options].filter(({ disabled }) => !disabled);
    const match = options.find(({ label }) => label.toLowerCase().startsWith(typed.toLowerCase()));
    if (match) match.selected = true;
  } else if (field.matches('textarea, input:not([type=checkbox], [type=range], [type=color])')) {
    // Unlike setting `value`, this lets a number start with its sign.
    (field as HTMLInputElement).select();
    document.execCommand('insertText', false, typed);
  }
}
