import type { ArcElement, BarElement, Chart } from 'chart.js';
import { type ChartData, isRound } from './chart-data.ts';
import type { Palette } from './chart-view.ts';
import { yText } from './point-text.ts';

const MOST_LABELLED = 200;
const GAP = 4;

/** Writes the values of the series that ask for it at their points, but for any that would cover another. */
export function drawPointLabels(chart: Chart, data: ChartData, palette: Palette): void {
  const { ctx } = chart;
  const [height, count] = [parseFloat(palette.font), chart.data.datasets.length];
  const taken: { x: number; y: number; width: number }[] = [];
  ctx.save();
  Object.assign(ctx, { font: palette.font, textAlign: 'center', textBaseline: 'middle' });
  for (const [index, { values, labels, format = data.format }] of data.series.slice(0, count).entries()) {
    if (!labels || values.length > MOST_LABELLED) continue;
    const total = values.reduce<number>((sum, value) => sum + Math.abs(value ?? 0), 0);
    const meta = chart.getDatasetMeta(isRound(data.type) ? count - 1 - index : index);
    for (const [i, element] of meta.data.entries()) {
      const value = values[i];
      const isInside = isRound(data.type) || (meta.type === 'bar' && !!data.stacked);
      if (value === null || (isInside && value === 0)) continue;
      const text =
        labels === 'percent'
          ? yText({ ...data, format: '0%' }, Math.abs(value) / total)
          : yText({ ...data, format }, value);
      const width = ctx.measureText(text).width + GAP;
      let { x, y } = isInside ? (element as BarElement).getCenterPoint() : element;
      const side = value < 0 && meta.type === 'bar' ? -1 : 1;
      if (data.type === 'pie') {
        // Further out than the slice's middle, where it is wider.
        const arc = element as ArcElement;
        [x, y] = [arc.x + (x! - arc.x) * 1.4, arc.y + (y! - arc.y) * 1.4];
      } else if (!isInside && data.frame?.isTurned) x = x! + side * (width / 2 + GAP);
      else if (!isInside) y = y! - side * (height / 2 + GAP);
      const box = { x: Math.max(width / 2, Math.min(x!, chart.width - width / 2)), y: y!, width };
      if (
        taken.some(
          (each) => Math.abs(each.x - box.x) < (each.width + width) / 2 && Math.abs(each.y - box.y) < height,
        )
      )
        continue;
      taken.push(box);
      if (isInside) {
        // A plate keeps it legible on any colour.
        Object.assign(ctx, { fillStyle: palette.background, globalAlpha: 0.88 });
        ctx.beginPath();
        ctx.roundRect(box.x - width / 2 - 1, box.y - height / 2 - 2, width + 2, height + 3, 3);
        ctx.fill();
      }
      Object.assign(ctx, { fillStyle: palette.text, globalAlpha: 1 });
      ctx.fillText(text, box.x, box.y);
    }
  }
  ctx.restore();
}
