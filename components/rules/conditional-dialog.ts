import { html, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ConditionalFormat } from '../../src/index.ts';
import { areaAt } from '../../src/language/cell/index.ts';
import { iconButton } from '../shared/controls.ts';
import { locate } from '../shared/locate.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { t } from '../words/t.ts';
import { ConditionForm } from './condition-form.ts';
import { describeCondition, renderSample } from './condition-sample.ts';
import { FormFields } from './form-fields.ts';
import { RuleDialog } from './rule-dialog.ts';
import { applyEdit, readRanges, typedRange } from './typed-parts.ts';

/** Lists the sheet's conditional formats, to be added to, changed, ordered and removed. Each of these is a step to undo. */
export function showConditionalFormats(view: WorkbookView, host: Element): void {
  const { book } = view;
  const dialog = RuleDialog.within(host);
  const all = (): ConditionalFormat[] => book.conditionalFormats(view.sheet);
  /** The number format of a range's first cell, in which a bound is shown as a date or a percentage. */
  const codeOf = (typed: string): string | undefined => {
    const { top, left } = locate(book, readRanges(view, typed)[0])!.area;
    return book.format(view.refOf(areaAt(top, left))).number;
  };

  const edit = (old?: ConditionalFormat): void => {
    const cells = { range: typedRange(view, old?.range ?? view.ranges.join(',')) };
    const form = new ConditionForm(view, old?.condition, codeOf(cells.range));
    const save = (): void => {
      const refs = readRanges(view, cells.range);
      const patch = { range: refs.join(','), condition: form.read() };
      applyEdit(view, host, refs, () => {
        if (old) book.updateConditionalFormat(old.id, patch);
        else
          book.updateConditionalFormat(book.addConditionalFormat(patch.range, patch.condition), { index: 0 });
      });
      list();
    };
    const back = (): void => (all().length > 0 ? list() : dialog.close());
    dialog.show({
      title: t(host, old ? 'Edit conditional format' : 'New conditional format'),
      body: () => [
        new FormFields(host, cells).text('range', t(host, 'Applies to')),
        form.render(() => dialog.requestUpdate()),
      ],
      buttons: [
        { label: t(host, 'Save'), run: save },
        { label: t(host, 'Cancel'), run: back },
      ],
      back,
    });
  };

  const renderItem = (format: ConditionalFormat, index: number): TemplateResult => {
    const { id, range, condition } = format;
    const typed = typedRange(view, range);
    const words = describeCondition(view, condition, codeOf(typed));
    const change = (run: () => void): void =>
      dialog.attempt(() => applyEdit(view, host, readRanges(view, typed), run));
    const move =
      (by: number) =>
      async ({ currentTarget }: Event) => {
        if (index + by >= 0 && index + by < all().length)
          change(() => book.updateConditionalFormat(id, { index: index + by }));
        await dialog.updateComplete;
        (currentTarget as HTMLElement).focus();
      };
    const remove = (): void => {
      list();
      change(() => book.removeConditionalFormat(id));
    };
    return html`<li>
      <button type="button" class="open" title=${words} @click=${() => edit(format)}>
        ${renderSample(condition)}
        <div>
          <p>${words}</p>
          <p class="muted">${typed}</p>
        </div>
      </button>
      ${iconButton('up', t(host, 'Move up'), move(-1))}${iconButton('down', t(host, 'Move down'), move(1))}
      ${iconButton('close', t(host, 'Delete'), remove)}
    </li>`;
  };

  const list = (): void =>
    dialog.show({
      title: t(host, 'Conditional formats'),
      body: () =>
        html`<p class="muted">
            ${t(host, all().length > 0 ? 'Where two rules set the same thing, the upper one wins.' : 'This sheet has none.')}
          </p>
          <ul>
            ${repeat(all(), ({ id }) => id, renderItem)}
          </ul>`,
      buttons: [
        { label: t(host, 'Done'), run: () => dialog.close() },
        { label: t(host, 'Add a rule'), run: () => edit() },
      ],
    });

  if (all().length > 0) list();
  else edit();
}
