import { phrase, type Speaker, t } from '../words/t.ts';
import type { ChartData, Series } from './chart-data.ts';
import { xText, yText } from './point-text.ts';
import { type ValueTable, valueTable } from './value-table.ts';

const KINDS = {
  line: phrase('Line chart'),
  bar: phrase('Bar chart'),
  scatter: phrase('Scatter chart'),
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

export function chartTable({ labels, series, format, xFormat, settings }: ChartData): ValueTable {
  const rows = labels.map((label, i) => [label, ...series.map(({ values }) => values[i])]);
  const shape = { head: ['', ...series.map(({ name }) => name)], rows, width: series.length + 1 };
  return valueTable(shape, (_, column) => (column === 0 ? xFormat : format), settings);
}

function describeSeries(speaker: Speaker, data: ChartData, { name, values }: Series): string {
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
