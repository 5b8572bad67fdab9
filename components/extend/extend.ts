import type { WorkbookView } from '../shared/workbook-view.ts';
import type { Extensions } from './extensions.ts';

/** Gives a view an element's extensions. Renderers or editors of the wrong shape are left out, with an error. */
export function extend(view: WorkbookView, { menuItems, renderers, editors }: Extensions): void {
  view.extensions.value = {
    menuItems,
    renderers: checked('renderers', renderers),
    editors: checked('editors', editors),
  };
}

function checked<T extends object>(name: string, given: T | undefined): T | undefined {
  if (!given) return undefined;
  const isRecord = typeof given === 'object' && !(Symbol.iterator in given);
  if (isRecord && Object.values(given).every((each) => !each || typeof each === 'function')) return given;
  reportError(new TypeError(`${name} takes functions by range, such as { 'C:C': (cell) => … }.`));
  return undefined;
}
