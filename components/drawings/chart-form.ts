import type { Chart, ChartAxis, ChartSeries, Workbook } from '../../src/index.ts';
import { readEntry, writeEntry } from '../../src/document/index.ts';
import { withHomeSheet } from '../../src/workbook/internals.ts';
import { localText, standardText } from '../editor/notation.ts';
import type { BookSheet } from '../shared/data-edges.ts';
import { retell, type Speaker, t } from '../words/t.ts';

export interface SeriesForm {
  /** What the form has no field for stays as it is. */
  readonly original?: ChartSeries;
  name: string;
  values: string;
  x: string;
  type: string;
  secondary: boolean;
  color?: string;
}

/** A chart as its fields show it: as text in the person's notation, without the name of its own sheet. */
export interface ChartForm {
  readonly original: Chart;
  type: string;
  stacked: string;
  title: string;
  categories: string;
  series: SeriesForm[];
  legend: string;
  /** `mixed` leaves each series as it is. */
  labels: string;
  xTitle: string;
  yTitle: string;
  min: string;
  max: string;
  showsHidden: boolean;
}

export function formOf({ book, sheet }: BookSheet, chart: Chart): ChartForm {
  const shown = (text = ''): string =>
    text.startsWith('=') ? localText(book, withHomeSheet(book, text, sheet, false)) : text;
  const bound = (value?: number): string =>
    value === undefined ? '' : writeEntry(value, undefined, book.settings);
  const labels = new Set(chart.series.map((each) => each.labels ?? ''));
  return {
    original: chart,
    type: chart.type,
    stacked: String(chart.stacked || ''),
    title: shown(chart.title),
    categories: shown(chart.categories),
    series: chart.series.map((original) => ({
      original,
      name: shown(original.name),
      values: shown(original.values),
      x: shown(original.x),
      type: original.type ?? '',
      secondary: !!original.secondary,
      color: original.color,
    })),
    legend: chart.legend ?? '',
    labels: labels.size > 1 ? 'mixed' : ([...labels][0] ?? ''),
    xTitle: shown(chart.xAxis?.title),
    yTitle: shown(chart.yAxis?.title),
    min: bound(chart.yAxis?.min),
    max: bound(chart.yAxis?.max),
    showsHidden: !!chart.showsHidden,
  };
}

/** Throws for a field that cannot be read, saying why. */
export function chartOf({ book, sheet }: BookSheet, form: ChartForm, speaker: Speaker): Chart {
  const { original } = form;
  const formula = (typed: string): string | undefined =>
    typed.trim() ? withHomeSheet(book, readFormula(book, typed, speaker), sheet, true) : undefined;
  const words = (typed: string): string | undefined =>
    typed.startsWith('=') ? formula(typed) : typed || undefined;
  const [min, max] = [form.min, form.max].map((typed) => readBound(book, typed, speaker));
  if (min! >= max!) throw new RangeError(t(speaker, 'The top of the axis must be above its bottom.'));
  const isSameType = form.type === original.type;
  const isCombined = canCombine(form.type);
  const series = form.series.flatMap((each): ChartSeries[] => {
    const values = formula(each.values);
    if (!values) return [];
    return [
      {
        ...each.original,
        ...(!isSameType && { line: undefined, markers: undefined }),
        ...(each.color !== each.original?.color && { colors: undefined }),
        ...(form.labels !== 'mixed' && { labels: (form.labels || undefined) as ChartSeries['labels'] }),
        values,
        name: words(each.name),
        x: form.type === 'scatter' ? formula(each.x) : undefined,
        type: ((isCombined && each.type) || undefined) as ChartSeries['type'],
        secondary: ((isCombined || isSameType) && each.secondary) || undefined,
        color: each.color,
      },
    ];
  });
  if (series.length === 0)
    throw new RangeError(t(speaker, 'A chart needs the values of at least one series.'));
  const axis = (given: ChartAxis): ChartAxis | undefined =>
    Object.values(given).some((value) => value !== undefined) ? given : undefined;
  return {
    ...original,
    type: form.type as Chart['type'],
    stacked: form.stacked === 'percent' ? 'percent' : !!form.stacked || undefined,
    title: words(form.title),
    categories: formula(form.categories),
    series,
    legend: (form.legend || undefined) as Chart['legend'],
    xAxis: axis({ ...original.xAxis, title: words(form.xTitle) }),
    yAxis: axis({ ...original.yAxis, title: words(form.yTitle), min, max }),
    showsHidden: form.showsHidden || undefined,
  };
}

export function canCombine(type: string): boolean {
  return type === 'column' || type === 'line' || type === 'area';
}

function readFormula(book: Workbook, typed: string, speaker: Speaker): string {
  const formula = standardText(book, 'A1', typed.trim().replace(/^=?/, '='));
  const [fault] = book.check(formula).errors;
  if (fault) throw new SyntaxError(`${typed}: ${retell(speaker, fault.message)}`);
  return formula;
}

function readBound(book: Workbook, typed: string, speaker: Speaker): number | undefined {
  if (!typed.trim()) return undefined;
  const { content: value } = readEntry(typed, book.settings);
  if (typeof value === 'number') return value;
  throw new RangeError(t(speaker, 'An end of the axis must be a number, not {text}.', { text: typed }));
}
