import { html, nothing, type TemplateResult } from 'lit';
import type { Drawing, Workbook } from '../../src/index.ts';
import { readSheetChart } from '../drawings/read-sheet-chart.ts';
import { stillOf } from '../drawings/still.ts';
import { Observed } from '../shared/observed.ts';
import { t } from '../words/t.ts';
import type { Report } from './report.ts';

const USUAL_SIZE = [560, 280];

export function drawingsOf(book: Workbook): Drawing[] {
  return book.sheets().flatMap((sheet) => book.drawings(sheet));
}

/** The charts and pictures of a report. Each is drawn again when its data changes, one drawing at a time. */
export class ReportFigures {
  readonly #report: Report;
  readonly #figures = new Map<string, { wanted: string; readonly face: Observed<unknown> }>();
  #queue: Promise<unknown> = Promise.resolve();

  constructor(report: Report) {
    this.#report = report;
  }

  /** Resolves when all that has been rendered is drawn. */
  get drawn(): Promise<unknown> {
    return this.#queue;
  }

  render(id: string): TemplateResult {
    const { view, source } = this.#report;
    const { book } = view;
    const drawing = drawingsOf(book).find((each) => each.id === id);
    if (!drawing) return html`<p class="problem">${t(source, 'This chart or picture has been deleted.')}</p>`;
    const figure = this.#figures.get(id) ?? { wanted: '', face: new Observed<unknown>(nothing) };
    this.#figures.set(id, figure);
    const [width, height] = drawing.size ?? USUAL_SIZE;
    const wanted = JSON.stringify([drawing, drawing.chart && readSheetChart(book, drawing.chart, source)]);
    const draw = async (): Promise<void> => {
      if (figure.wanted !== wanted) return;
      figure.face.value = await stillOf(book, drawing, { width, height }, source).catch(
        () => html`<p class="problem">${t(source, 'This chart could not be drawn.')}</p>`,
      );
    };
    if (wanted !== figure.wanted) this.#queue = this.#queue.then(draw);
    figure.wanted = wanted;
    return html`<div class="still" .style=${`--_ratio: ${width / height}`}>${figure.face.value}</div>`;
  }
}
