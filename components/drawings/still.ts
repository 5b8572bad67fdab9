import type { DrawingContent, Workbook } from '../../src/index.ts';
import { CHART_COLORS } from '../../src/document/index.ts';
import type { Palette } from '../charts/chart-view.ts';
import { describeChart } from '../charts/describe-chart.ts';
import type { Speaker } from '../words/t.ts';
import { messageFace, pictureFace, placeholderFace, styled } from './faces.ts';
import { readSheetChart } from './read-sheet-chart.ts';
import type { ChartCanvas } from '../charts/chart-canvas.ts';

export { boxOf } from './geometry.ts';

const PAPER: Palette = {
  font: '12px system-ui, sans-serif',
  text: '#3a4250',
  gridline: '#e0e3e9',
  background: '#ffffff',
  colors: CHART_COLORS,
};
/** About 300 dots to the inch. */
const DENSITY = 3;
const LONGEST_SIDE = 4096;

/** A drawing as it is now, for paper or a document: an element of this size that needs no styles. */
export type DrawStill = (
  book: Workbook,
  drawing: DrawingContent,
  size: { width: number; height: number },
  speaker: Speaker,
) => HTMLElement;

let Canvas: typeof ChartCanvas | undefined;

/** For a caller that will not be able to wait. */
export async function loadStills(): Promise<DrawStill> {
  Canvas ??= (await import('../charts/chart-canvas.ts')).ChartCanvas;
  return drawStill;
}

/** A still with its picture loaded. */
export async function stillOf(...given: Parameters<DrawStill>): Promise<HTMLElement> {
  if (given[1].chart) await loadStills();
  const still = drawStill(...given);
  // A failure is shown by the picture's face.
  await still
    .querySelector('img')
    ?.decode()
    .catch(() => {});
  return still;
}

const drawStill: DrawStill = (book, drawing, { width, height }, speaker) => {
  const still = styled('div', { width: `${width}px`, height: `${height}px`, printColorAdjust: 'exact' });
  const data = drawing.chart && readSheetChart(book, drawing.chart, speaker);
  if (typeof data === 'string') still.append(messageFace(data));
  else if (data) {
    const canvas = new Canvas!();
    canvas.draw(data, PAPER, {
      width,
      height,
      density: Math.min(DENSITY, LONGEST_SIDE / Math.max(width, height)),
    });
    const alt = drawing.alt ?? describeChart(speaker, data, data.frame?.title);
    still.append(pictureFace({ picture: canvas.element.toDataURL(), alt }, speaker));
    Object.assign(still.style, { background: PAPER.background, border: `1px solid ${PAPER.gridline}` });
    canvas.destroy();
  } else
    still.append(
      drawing.placeholder ? placeholderFace(drawing.placeholder, speaker) : pictureFace(drawing, speaker),
    );
  return still;
};
