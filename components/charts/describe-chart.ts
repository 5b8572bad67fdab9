import { phrase, type Speaker, t } from '../words/t.ts';
import type { ChartData, Series } from './chart-data.ts';
import { xText, yText } from './point-text.ts';

const KINDS = {
  line: phrase('Line chart'),
  bar: phrase('Bar chart'),
  scatter: phrase('Scatter chart'),
  area: phrase('Area chart'),
  pie: phrase('Pie chart'),
  doughnut: phrase('Doughnut chart'),
  sparkline: phrase('Sparkline'),
};
const MOST_SERIES_DESCRIBED = 6;

/** The chart in a few sentences, for someone who cannot see it. */
export function describeChart(speaker: Speaker, data: ChartData, label: string | undefined): string {
  const { type, labels, series } = data;
  const kind = t(speaker, KINDS[type]);
  const chart = label ? t(speaker, '{kind} of {label}', { kind, label }) : kind;
  const values = {
    chart,
    count: labels.length,
    first: xText(data, labels[0]),
    last: xText(data, labels.at(-1)!),
  };
  const opening = t(
    speaker,
    type === 'sparkline'
      ? '{chart}, 1 point.|{chart}, {count} points.'
      : '{chart}, 1 point from {first} to {last}.|{chart}, {count} points from {first} to {last}.',
    values,
  );
  return [
    opening,
    ...series.slice(0, MOST_SERIES_DESCRIBED).map((each) => describeSeries(speaker, data, each)),
  ].join(' ');
}

function describeSeries(speaker: Speaker, whole: ChartData, { name, values, format }: Series): string {
  const data = { ...whole, format: format ?? whole.format };
  const numbers = values.filter((value) => value !== null);
  if (numbers.length === 0) return t(speaker, '{name}: no values.', { name });
  const lowest = yText(
    data,
    numbers.reduce((a, b) => Math.min(a, b)),
  );
  const highest = yText(
    data,
    numbers.reduce((a, b) => Math.max(a, b)),
  );
  const [first, last] = [yText(data, numbers[0]), yText(data, numbers.at(-1)!)];
  const figures = { name, first, last, lowest, highest };
  return t(speaker, '{name}: first {first}, last {last}, lowest {lowest}, highest {highest}.', figures);
}
