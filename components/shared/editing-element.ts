import { runInAction } from 'mobx';
import { Workbook } from '../../src/index.ts';
import { type Editable, parseEditable } from './editable.ts';
import { reportDraft } from './report-draft.ts';
import { WorkbookElement } from './workbook-element.ts';
import type { WorkbookView } from './workbook-view.ts';

/** An element that is an editor by itself: it can be locked, and standing alone it has a workbook of its own. */
export abstract class EditingElement extends WorkbookElement {
  abstract readonly: boolean;
  abstract editable: Editable;

  #spare: Workbook | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    reportDraft(this);
  }

  protected override get spareWorkbook(): Workbook {
    return (this.#spare ??= new Workbook());
  }

  /** @internal */
  protected lock(view: WorkbookView): void {
    runInAction(() => {
      view.readonly.value = !!this.readonly;
      view.editable.value = parseEditable(this.editable);
    });
  }
}
