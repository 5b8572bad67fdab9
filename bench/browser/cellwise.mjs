import { Workbook } from '../../dist/bundle/cellwise.js';

export function open(container, rows, { width, height }, dress) {
  const book = new Workbook();
  book.setRange('A1', rows);
  dress?.(book);
  const grid = document.createElement('formula-grid');
  grid.workbook = book;
  grid.style.cssText = `width: ${width}px; height: ${height}px`;
  container.append(grid);
  const find = (selector) => grid.shadowRoot.querySelector(selector);
  return {
    scroller: () => find('.scroller'),
    shown: (row, column) => find(`[aria-rowindex="${row + 2}"] [aria-colindex="${column + 2}"]`)?.textContent,
    nodeCount: () => grid.shadowRoot.querySelectorAll('*').length,
    filter: (least) =>
      book.filter(`A1:E${rows.length}`, { A: least === undefined ? undefined : { '>': least } }),
    rowsLeft: () => book.filters()[0].shown,
    select(row, column) {
      grid.select(`${'ABCDEFG'[column]}${row + 1}`);
      grid.focus();
    },
  };
}
