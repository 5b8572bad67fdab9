import { expect } from 'chai';
import { createElement, type ReactNode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { FormulaTable } from '../../../components/react/index.ts';
import { click, painted, press, type, until } from '../support/input.ts';
import { find } from '../support/page.ts';
import { cell, COLUMNS, lines, rows } from './table-page.ts';

function Lines(): ReactNode {
  const [records, setRecords] = useState<readonly object[]>(lines);
  return [
    createElement('output', { key: 'count' }, records.length),
    createElement(FormulaTable, {
      key: 'table',
      columns: [...COLUMNS],
      records,
      onChange: ({ detail }) => setRecords(detail.records),
    }),
  ];
}

describe('FormulaTable in React', () => {
  it('edits records that are kept in state, and still undoes', async () => {
    const root = createRoot(document.body.appendChild(document.createElement('div')));
    root.render(createElement(Lines));
    await until(() => rows().length === 5);
    await painted();
    await click(cell(4, 2));
    await type('5\n6\n');
    expect([find('output').textContent, rows().at(-1)]).to.eql(['5', 'Total|18||29']);
    await press('Control+z');
    expect([find('output').textContent, rows().at(-1)]).to.eql(['4', 'Total|12||29']);
    root.unmount();
  });
});
