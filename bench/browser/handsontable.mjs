const load = (tag, properties) =>
  new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement(tag), properties, { onload, onerror }));
  });

await load('script', { src: '../node_modules/hyperformula/dist/hyperformula.full.min.js' });
await load('script', { src: '../node_modules/handsontable/dist/handsontable.full.min.js' });

/** Sizes are fixed and automatic sizing is off, as its performance guide advises. */
export function open(container, rows, { width, height }) {
  const { Handsontable, HyperFormula } = window;
  const columnCount = Math.ceil(width / 104);
  const data = () =>
    rows.map((row) => Array.from({ length: columnCount }, (_, column) => row[column] ?? null));
  const settings = {
    width,
    height,
    rowHeaders: true,
    colHeaders: true,
    colWidths: 104,
    autoRowSize: false,
    autoColumnSize: false,
    licenseKey: 'non-commercial-and-evaluation',
  };
  let table = new Handsontable(container, {
    ...settings,
    data: data(),
    formulas: {
      engine: HyperFormula.buildEmpty({ licenseKey: 'internal-use-in-handsontable', maxRows: rows.length }),
    },
  });
  const isScroller = (element) => element.scrollHeight > 10 * height && element.clientHeight > height / 2;
  return {
    scroller: () => [...container.querySelectorAll('div')].find(isScroller),
    shown: (row, column) => table.getCell(row, column)?.textContent,
    nodeCount: () => container.querySelectorAll('*').length,
    // On a table of its own and without the formula engine, which filtering on a column of numbers does not need.
    enableFilters() {
      container.hidden = true;
      table = new Handsontable(document.body.appendChild(document.createElement('div')), {
        ...settings,
        data: data(),
        filters: true,
      });
    },
    filter(least) {
      const filters = table.getPlugin('filters');
      filters.clearConditions();
      if (least !== undefined) filters.addCondition(0, 'gt', [least]);
      filters.filter();
    },
    // The first row, which is the header of Cellwise's filter, is not counted.
    rowsLeft: () => table.countRows() - Number(table.toPhysicalRow(0) === 0),
    select: (row, column) => table.selectCell(row, column),
  };
}
