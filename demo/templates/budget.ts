import type { Workbook } from '../../src/index.ts';
import { addNames, buildTemplate } from './build-template.ts';
import { localFormats } from './local-formats.ts';

const COSTS = [
  ['Rent', 1250, 1250],
  ['Food', 520, 587],
  ['Transport', 210, 184],
  ['Utilities', 180, 196],
  ['Insurance', 140, 140],
  ['Leisure', 250, 318],
] as const;

/** A household's month: a table of costs, the names that sum it up, and a chart that grows with the table. */
export function budget(locale = 'en-US'): Workbook {
  const { wholeMoney: format } = localFormats(locale);
  return buildTemplate('Budget', locale, (book) => {
    book.addTable('Costs', {
      at: 'A1',
      columns: [
        'Category',
        { name: 'Planned', type: 'number', min: 0, format, total: 'sum' },
        { name: 'Spent', type: 'number', min: 0, format, total: 'sum' },
        { name: 'Left', formula: '=Planned - Spent', format, total: 'sum' },
      ],
      records: COSTS.map(([Category, Planned, Spent]) => ({ Category, Planned, Spent })),
    });
    book.setFormat('B1:D1', { align: 'right' });
    book.setColumnWidth('A', 130);
    addNames(
      book,
      [
        ['income', '3200', format, 'After tax'],
        ['spending', '=SUM(Costs[Spent])', format],
        ['saved', '=income - spending', format],
        ['share', '=saved / income', '0%', 'Of the income'],
      ],
      'saved',
    );
    book.addDrawing('A10:E20', {
      offset: [8, 0],
      size: [480, 280],
      chart: {
        type: 'column',
        title: 'Planned and spent',
        categories: '=Costs[Category]',
        series: [
          { name: '=B1', values: '=Costs[Planned]' },
          { name: '=C1', values: '=Costs[Spent]' },
        ],
      },
    });
  });
}
