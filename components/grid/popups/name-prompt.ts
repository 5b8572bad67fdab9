import { isPlainName } from '../../../src/language/cell/index.ts';
import type { Prompt } from '../../shared/prompt.ts';
import { refusalOf } from '../../shared/refusal.ts';
import { areaOf } from '../../shared/selection.ts';
import type { Stage } from '../stage.ts';
import { t } from '../../words/t.ts';

/** Asks for a name for the selected cells, or for a new one if they have one. */
export function askForName(stage: Stage, prompt: Prompt): void {
  const { view, viewport, reading, host } = stage;
  const { book, range, selection } = view;
  const current = reading.nameOf(selection.area);
  const submit = (answer: string): string | undefined => {
    const name = answer.trim();
    if (name === current) return undefined;
    if (book.names().includes(name)) return t(host, 'The name "{name}" is taken.', { name });
    return refusalOf(view, host, { kind: 'name', ref: name }, () =>
      current === undefined ? book.defineName(name, range) : book.rename(current, name),
    );
  };
  const question = {
    label: t(host, 'Name for {range}', { range }),
    value: current ?? suggestion(stage),
    submit,
  };
  prompt.ask(question, viewport.windowBoxOf(areaOf(selection.active)));
}

/** The label to the left of the selection or above it, written as a name. */
function suggestion({ reading, view }: Stage): string {
  const { top, left } = view.selection.area;
  const neighbours = [left > 0 && reading.cell(top, left - 1), top > 0 && reading.cell(top - 1, left)];
  const label = neighbours.find((cell) => cell && cell.kind === 'text');
  const words = label ? (label.text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? []) : [];
  const name = words.slice(0, 4).join('_');
  return isPlainName(name) && !view.book.has(name) ? name : '';
}
