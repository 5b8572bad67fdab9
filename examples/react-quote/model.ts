import { Workbook } from 'cellwise';

export interface Line {
  id: string;
  item: string;
  qty: number;
  price: number;
}

export const newLine = (fields: Partial<Line> = {}): Line => ({
  id: crypto.randomUUID(),
  item: '',
  qty: 1,
  price: 0,
  ...fields,
});

function newQuote(): Workbook {
  const book = new Workbook();
  book.setValue('lines', [
    newLine({ item: 'Desk', qty: 2, price: 300 }),
    newLine({ item: 'Lamp', price: 40 }),
  ]);
  book.set('discount', 0);
  book.set('subtotal', '=SUM(map(line -> line.qty * line.price, lines))');
  book.set('total', '=ROUND(subtotal * (1 - discount), 2)');
  return book;
}

/** Replays the saved changes, and saves each further one. The tab's storage stands in for a server's log. */
export function openQuote(): Workbook {
  const log = JSON.parse(sessionStorage.getItem('quote') ?? 'null') ?? [newQuote().toJSON()];
  const book = Workbook.fromJSON(log[0]);
  for (const changes of log.slice(1)) book.replay(changes);
  book.clearHistory();
  book.onChange(({ changes }) => {
    log.push(changes);
    sessionStorage.setItem('quote', JSON.stringify(log));
  });
  return book;
}
