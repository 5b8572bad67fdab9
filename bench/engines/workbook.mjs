/** A function of its own, so that the closures below do not keep the cells alive. */
function filled(Workbook, { rows = [], names = [] }) {
  const book = new Workbook({ undoLimit: 0 });
  book.batch(() => {
    if (rows.length > 0) book.setRange('A1', rows);
    for (const [name, content] of names) book.set(name, content);
  });
  return book;
}

function adapterOf(book, observed) {
  const adapter = {
    insertedRows: 0,
    notices: 0,
    get: (address) => book.get(address),
    set: (address, content) => book.set(address, content),
    getName: (name) => book.get(name),
    setName: (name, content) => book.set(name, content),
    insertTopRow() {
      book.insertRows(1, 1);
      this.insertedRows++;
    },
  };
  for (const address of observed) book.subscribe(address, () => adapter.notices++);
  return adapter;
}

/** The `build` of an engine, for one version of Cellwise. */
export const builderOf = (Workbook) => (cells) => adapterOf(filled(Workbook, cells), cells.observed ?? []);
