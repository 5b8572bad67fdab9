import { CellError, type CellValue, type Chart, type ChartAxis, type Workbook } from '../../src/index.ts';
import { displayText, kindOfFormat } from '../../src/document/index.ts';
import { type ChartList, readChartList } from '../../src/workbook/internals.ts';
import { arrange, type ChartData, type Column, isNumber } from '../charts/chart-data.ts';
import { retell, type Speaker, t } from '../words/t.ts';
import { onOneScale } from '../charts/one-scale.ts';

/** The points of a sheet's chart, or in words why there are none. A blank, a text or an error is a gap. Observable. */
export function readSheetChart(book: Workbook, whole: Chart, speaker: Speaker): ChartData | string {
  const read = (formula: string): ChartList => readChartList(book, formula, whole.showsHidden);
  const all = whole.series.map(({ values }) => read(values));
  // A series whose cells are all hidden is left out.
  const isShown = (_: unknown, i: number): boolean => !all[i].places || all[i].values.length > 0;
  const [chart, lists] = [{ ...whole, series: whole.series.filter(isShown) }, all.filter(isShown)];
  const { stacked, xAxis, yAxis, secondAxis, legend } = chart;

  const isScatter = chart.type === 'scatter';
  const categories = chart.categories ? read(chart.categories) : undefined;
  const xs = chart.series.map(({ x }) => (x && isScatter ? read(x) : categories));
  const clash =
    putOnOneScale(lists, (i) => !chart.series[i].secondary, speaker) ??
    putOnOneScale(lists, (i) => !!chart.series[i].secondary, speaker) ??
    putOnOneScale(xs, () => true, speaker);
  if (clash) return clash;
  const error = lists.every((list) => list.error) ? lists[0]?.error : undefined;
  if (error)
    return error.code === '#BUSY!'
      ? t(speaker, 'Loading…')
      : `${error.code} ${retell(speaker, error.message)}`;

  let columns = chart.series.map(({ name, ...look }, i): Column => {
    const shown = textOf(book, name) || t(speaker, 'Series {number}', { number: i + 1 });
    const { error: lost, values: cells, format } = lists[i];
    return { ...look, name: lost ? `${shown} (${lost.code})` : shown, cells, format };
  });
  let labels = xs[0]?.values.length ? xs[0].values : undefined;
  if (isScatter && xs.some((x) => x !== xs[0])) [labels, columns] = inTurn(xs, columns);
  else if (isScatter && !labels?.some(isNumber)) labels = undefined;
  const xFormat = xAxis?.format ?? xs[0]?.format;
  const type = chart.type === 'column' ? 'bar' : chart.type;
  // Only dates lie as far apart as their values. Other categories are evenly spaced, as in every spreadsheet.
  const hasColumns = chart.series.some((each) => each.type === 'column');
  const isScale = isScatter || (!hasColumns && kindOfFormat(xFormat) === 'date');
  const numbers = isScatter ? labels?.map((label) => (isNumber(label) ? label : null)) : labels;
  const points = arrange(isScale ? type : 'bar', numbers, columns, isScatter);
  if (!points.series.some(({ values }) => values.some(isNumber))) return t(speaker, 'No data');
  const titled = (axis?: ChartAxis): ChartAxis => ({ ...axis, title: textOf(book, axis?.title) });
  return {
    ...points,
    type,
    stacked: !isScatter && stacked,
    xAxis: titled(xAxis),
    yAxis: titled(yAxis),
    secondAxis: titled(secondAxis),
    format: columns.find(({ secondary }) => !secondary)?.format,
    xFormat,
    settings: book.settings,
    frame: { title: textOf(book, chart.title), legend, isTurned: chart.type === 'bar' },
  };
}

/** Replaces the lists of one axis by lists of plain numbers, or says why they cannot share it. */
function putOnOneScale(
  lists: (ChartList | undefined)[],
  isOnAxis: (i: number) => boolean,
  speaker: Speaker,
): string | undefined {
  const own = [...new Set(lists.filter((list, i): list is ChartList => !!list && isOnAxis(i)))];
  const scaled = onOneScale(
    own.map(({ values, format }) => ({ cells: values, format })),
    speaker,
  );
  if (typeof scaled === 'string') return scaled;
  const made = new Map(
    own.map((list, i) => [list, { ...list, values: [...scaled[i].cells], format: scaled[i].format }]),
  );
  for (const [i, list] of lists.entries()) lists[i] = made.get(list!) ?? list;
  return undefined;
}

/** A name or a title, which may be a formula. */
export function textOf(book: Workbook, given = ''): string {
  if (!given.startsWith('=')) return given;
  const { values, format, error } = readChartList(book, given, true);
  const texts = values.map((value) =>
    value instanceof CellError ? value.code : displayText(value, format, book.settings),
  );
  return error?.code ?? texts.join(' ').trim();
}

/** Series with x values of their own take one stretch of the positions each. */
function inTurn(xs: readonly (ChartList | undefined)[], columns: readonly Column[]): [CellValue[], Column[]] {
  const hasX = xs.map((x) => x?.values.some(isNumber));
  const stretches = columns.map(({ cells }, i) =>
    cells.map((_, at) => (hasX[i] ? (xs[i]!.values[at] ?? null) : at + 1)),
  );
  const shifted = columns.map((column, i) => ({
    ...column,
    cells: stretches.flatMap((stretch, each) => (each === i ? column.cells : stretch.map(() => null))),
  }));
  return [stretches.flat(), shifted];
}
