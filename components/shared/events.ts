import type { CellValue } from '../../src/index.ts';
import { exactly } from '../../src/workbook/internals.ts';

/** What a person changed. `ref` is the name, range or sheet concerned, and empty for undo and redo. */
export interface EditDetail {
  readonly kind:
    | 'enter'
    | 'clear'
    | 'paste'
    | 'fill'
    | 'format'
    | 'sort'
    | 'filter'
    | 'insert'
    | 'delete'
    | 'layout'
    | 'drawing'
    | 'name'
    | 'sheet'
    | 'table'
    | 'import'
    | 'undo'
    | 'redo';
  readonly ref: string;
}

/** What a person is about to change. */
export interface BeforeEditDetail extends EditDetail {
  /** For `enter`: the text that was typed in an editor, or the value of a dashboard's field. */
  readonly value?: CellValue;
  /** For a listener that cancels the event to set: what the person is told. */
  reason?: string;
}

/** What a person selected: the active cell or name, and the range around it. */
export interface SelectDetail {
  readonly ref: string;
  readonly range: string;
}

interface Details {
  'cellwise-edit': EditDetail;
  'cellwise-select': SelectDetail;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'cellwise-before-edit': CustomEvent<BeforeEditDetail>;
    'cellwise-edit': CustomEvent<EditDetail>;
    'cellwise-select': CustomEvent<SelectDetail>;
  }
}

/** Tells the host page of a person's action. Changes made through the API fire no event. */
export function emit<Type extends keyof Details>(source: Element, type: Type, detail: Details[Type]): void {
  exactly(() => source.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true })));
}

/** Asks the host page whether a person may make an edit. If not, `detail.reason` may say why. */
export function isPermitted(source: Element, detail: BeforeEditDetail): boolean {
  const options = { detail, bubbles: true, composed: true, cancelable: true };
  return exactly(() => source.dispatchEvent(new CustomEvent('cellwise-before-edit', options)));
}
