import '../../components/table/formula-table.ts';
import { MockApi, newId, type Order, PRODUCTS } from './mock-api.ts';

const table = document.querySelector('formula-table')!;
const [status, retry, down, arrive, log] = ['status', 'retry', 'down', 'arrive', 'log'].map((id) =>
  document.getElementById(id)!,
);
const api = new MockApi((request, body) => {
  const item = Object.assign(document.createElement('li'), { textContent: request });
  if (body) item.append(Object.assign(document.createElement('code'), { textContent: JSON.stringify(body) }));
  log.prepend(item);
});

table.columns = [
  { name: 'number', label: 'No.', readOnly: true, width: 76 },
  { name: 'date', label: 'Date', type: 'date', format: 'd mmm yyyy' },
  { name: 'customer', label: 'Customer', type: 'text' },
  { name: 'product', label: 'Product', options: PRODUCTS },
  { name: 'sku', label: 'SKU', type: 'text' },
  { name: 'qty', label: 'Qty', type: 'number', min: 0, total: 'sum' },
  { name: 'price', label: 'Price', type: 'number', min: 0, format: '$#,##0.00' },
  { name: 'amount', label: 'Amount', formula: '=qty * price', format: '$#,##0.00', total: 'sum' },
  { name: 'paid', label: 'Paid', type: 'boolean' },
];
table.newRecord = () => ({ id: newId(), qty: 1, paid: false });

/** What the server has yet to hear, by id. */
const unsaved = new Map<string, Order | null>();
let isBusy = false;

table.addEventListener('cellwise-change', ({ detail: { added, updated, removed } }) => {
  for (const order of [...added, ...updated.map(({ after }) => after)] as Order[])
    unsaved.set(order.id, order);
  for (const { id } of removed as Order[]) unsaved.set(id, null);
  void synchronize();
});

/** One request at a time. An answer is shown only if no edit has been made meanwhile, which it would take back. */
async function synchronize(): Promise<void> {
  if (isBusy) return;
  isBusy = retry.hidden = true;
  try {
    let orders: Order[];
    do {
      const sent = [...unsaved];
      status.textContent = sent.length > 0 ? 'Saving…' : 'Loading…';
      orders = await (sent.length > 0 ? api.patch(Object.fromEntries(sent)) : api.list());
      for (const [id, order] of sent) if (unsaved.get(id) === order) unsaved.delete(id);
    } while (unsaved.size > 0);
    table.records = orders;
    status.textContent = 'All changes saved';
  } catch (error) {
    status.textContent = `${(error as Error).message} Orders not saved: ${unsaved.size}.`;
    retry.hidden = false;
  }
  isBusy = false;
}

retry.addEventListener('click', synchronize);
down.addEventListener('change', () => (api.isDown = (down as HTMLInputElement).checked));
arrive.addEventListener('click', () => {
  api.receive();
  void synchronize();
});
addEventListener('beforeunload', (event) => unsaved.size > 0 && event.preventDefault());
void synchronize();
