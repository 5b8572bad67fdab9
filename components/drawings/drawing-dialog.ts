import { html, nothing, type TemplateResult } from 'lit';
import type { Chart } from '../../src/index.ts';
import { CHART_COLORS } from '../../src/document/index.ts';
import { drawingItems } from '../../src/workbook/internals.ts';
import { isRound } from '../charts/chart-data.ts';
import type { Stage } from '../grid/stage.ts';
import { FormFields } from '../rules/form-fields.ts';
import { RuleDialog } from '../rules/rule-dialog.ts';
import { iconButton } from '../shared/controls.ts';
import { phrase, type Speaker, t } from '../words/t.ts';
import { canCombine, type ChartForm, chartOf, formOf, type SeriesForm } from './chart-form.ts';
import { DrawingCommands, type Placed } from './drawing-commands.ts';
import { swapped } from './suggest-chart.ts';

const COMBINED = { column: phrase('Column chart'), line: phrase('Line chart'), area: phrase('Area chart') };
const TYPES = {
  column: COMBINED.column,
  bar: phrase('Bar chart'),
  line: COMBINED.line,
  area: COMBINED.area,
  pie: phrase('Pie chart'),
  doughnut: phrase('Doughnut chart'),
  scatter: phrase('Scatter chart'),
};
const STACKING = { '': phrase('Not stacked'), true: phrase('Stacked'), percent: phrase('Stacked to 100%') };
const LEGENDS = {
  '': phrase('Automatic'),
  top: phrase('Top'),
  bottom: phrase('Bottom'),
  left: phrase('Left'),
  right: phrase('Right'),
  none: phrase('None'),
};
const LABELS = { '': phrase('None'), value: phrase('Values'), percent: phrase('Percentages') };

/** Opens a drawing's form. A chart is shown as it would be, until the form is saved as one edit or left. */
export function editDrawing(stage: Stage, drawing: Placed, preview: (chart?: Chart) => void): void {
  const { view, host } = stage;
  const place = { book: view.book, sheet: view.sheet };
  const dialog = RuleDialog.within(host);
  const described = new FormFields(dialog, { alt: drawing.item.alt ?? '' });
  const description = (): TemplateResult =>
    described.text('alt', t(dialog, 'Description for screen readers'));
  let form = drawing.item.chart && formOf(place, drawing.item.chart);
  const close = (): void => {
    preview();
    dialog.close();
  };
  const save = (): void => {
    // Its ranges may have moved, which the form's have not.
    const present = drawingItems(view.book).find(({ id }) => id === drawing.id)?.item;
    if (JSON.stringify(present?.chart) !== JSON.stringify(drawing.item.chart))
      throw new Error(t(dialog, 'The workbook has changed meanwhile, so nothing was done. Try again.'));
    const chart = form && chartOf(place, form, dialog);
    close();
    new DrawingCommands(stage, drawing).update({ chart, alt: described.form.alt.trim() || undefined });
  };
  const swap = (): void => {
    const other = swapped(view.book, chartOf(place, form!, dialog));
    if (!other)
      throw new Error(
        t(dialog, 'Rows and columns can be swapped only where the chart reads one block of cells.'),
      );
    form = formOf(place, other);
  };
  const body = (): unknown => {
    if (!form) return description();
    try {
      preview(chartOf(place, form, dialog));
    } catch {
      // A field is half typed. Saving says what is wrong.
    }
    return chartFields(dialog, form, swap, description());
  };
  dialog.show({
    title: form ? t(dialog, 'Chart') : t(dialog, 'Description'),
    body,
    buttons: [
      { label: t(dialog, 'Save'), run: save },
      { label: t(dialog, 'Cancel'), run: close },
    ],
    back: close,
  });
  // It stands on the side of the window that leaves the drawing in sight.
  const { x } = stage.viewport.windowBoxOf(drawing.item.at.area);
  if (x + drawing.box.width / 2 > innerWidth / 2)
    Object.assign(dialog.renderRoot.querySelector('dialog')!.style, { left: '12px', right: 'auto' });
  if (!form) dialog.renderRoot.querySelector('input')!.focus();
}

function chartFields(
  dialog: RuleDialog,
  form: ChartForm,
  swap: () => void,
  description: TemplateResult,
): TemplateResult {
  const fields = new FormFields(dialog, form);
  const hasAxes = !isRound(form.type);
  const link = (label: string, run: () => void): TemplateResult =>
    html`<button type="button" class="link" @click=${() => dialog.attempt(run)}>${label}</button>`;
  const addSeries = (): void =>
    void form.series.push({ name: '', values: '', x: '', type: '', secondary: false });
  const remove = (i: number) => () => dialog.attempt(() => form.series.splice(i, 1));
  const labels = form.labels === 'mixed' ? { mixed: phrase('Mixed'), ...LABELS } : LABELS;
  return html`
    <div class="line">
      ${fields.select('type', t(dialog, 'Type'), TYPES)}
      ${hasAxes && form.type !== 'scatter' ? fields.select('stacked', t(dialog, 'Stacking'), STACKING) : nothing}
    </div>
    ${fields.text('title', t(dialog, 'Title'))}
    ${fields.text('categories', form.type === 'scatter' ? t(dialog, 'X values') : t(dialog, 'Categories'), '=A2:A9')}
    ${form.series.map((series, i) => seriesFields(dialog, form, series, i, remove(i)))}
    <div class="line wrap">
      ${link(t(dialog, 'Add a series'), addSeries)} ${link(t(dialog, 'Swap rows and columns'), swap)}
    </div>
    <details>
      <summary>${t(dialog, 'Legend, labels and axes')}</summary>
      <div class="fields">
        <div class="line">
          ${fields.select('legend', t(dialog, 'Legend'), LEGENDS)}
          ${fields.select('labels', t(dialog, 'Labels'), labels)}
        </div>
        ${
          hasAxes
            ? html`<div class="line">
                  ${fields.text('xTitle', t(dialog, 'Title of the categories'))}
                  ${fields.text('yTitle', t(dialog, 'Title of the values'))}
                </div>
                <div class="line">
                  ${fields.text('min', t(dialog, 'Axis from'))} ${fields.text('max', t(dialog, 'Axis up to'))}
                </div>`
            : nothing
        }
        ${fields.check('showsHidden', t(dialog, 'Include hidden rows and columns'))} ${description}
      </div>
    </details>
  `;
}

function seriesFields(
  speaker: Speaker,
  form: ChartForm,
  series: SeriesForm,
  index: number,
  remove: () => void,
): TemplateResult {
  const fields = new FormFields(speaker, series);
  const label = t(speaker, 'Series {number}', { number: index + 1 });
  const isCombined = canCombine(form.type) && (form.series.length > 1 || series.type || series.secondary);
  return html`<div
    class="fields"
    role="group"
    aria-label=${label}
    .style=${'gap: 6px; padding-top: 8px; border-top: 1px solid var(--_gridline)'}
  >
    <div class="line">
      ${fields.text('name', label, t(speaker, 'Name'))}
      ${fields.text('values', t(speaker, 'Values'), '=B2:B9')}
      ${isRound(form.type) ? nothing : fields.color('color', t(speaker, 'Colour'), CHART_COLORS[index % CHART_COLORS.length])}
      ${iconButton('close', t(speaker, 'Remove this series'), (event) => (event.preventDefault(), remove()))}
    </div>
    ${form.type === 'scatter' && form.series.length > 1 ? fields.text('x', t(speaker, 'Its own x values')) : nothing}
    ${
      isCombined
        ? html`<div class="line">
            ${fields.select('type', t(speaker, 'Drawn as'), { '': phrase('Like the chart'), ...COMBINED })}
            ${fields.check('secondary', t(speaker, 'Second axis'))}
          </div>`
        : nothing
    }
  </div>`;
}
