export interface Order {
  readonly id: string;
  /** The server gives it. */
  readonly number?: number | null;
  readonly [field: string]: unknown;
}

/** By id, an order's fields, or `null` to delete it. */
export type OrderChanges = Readonly<Record<string, Order | null>>;

export const PRODUCTS = ['Desk', 'Chair', 'Lamp', 'Shelf', 'Cabinet'];
const PRICES = [420, 139.5, 48, 86, 265];
const CUSTOMERS = [
  'Harbour Café',
  'Northside Clinic',
  'Maple School',
  'Studio Nine',
  'City Library',
  'Fern Hotel',
];
const DELAY_MS = 400;
const STORAGE_KEY = 'cellwise-demo-orders';

/** Stands in for an application's server: it answers late, numbers new orders and can be down. */
export class MockApi {
  isDown = false;
  readonly #log: (request: string, body?: object) => void;
  readonly #orders: Map<string, Order>;

  constructor(log: (request: string, body?: object) => void) {
    const stored: Order[] | null = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? 'null');
    const orders = stored ?? Array.from({ length: 60 }, (_, i) => sampleOrder(1001 + i));
    this.#orders = new Map(orders.map((order) => [order.id, order]));
    this.#log = log;
  }

  /** Each request answers with all the orders. */
  list(): Promise<Order[]> {
    return this.#answer('GET /orders');
  }

  patch(changes: OrderChanges): Promise<Order[]> {
    return this.#answer('PATCH /orders', changes);
  }

  /** As if another person had entered one. */
  receive(): void {
    this.#store({ ...sampleOrder(this.#nextNumber), id: newId() });
  }

  get #nextNumber(): number {
    return Math.max(1000, ...[...this.#orders.values()].map(({ number }) => number!)) + 1;
  }

  async #answer(request: string, changes?: OrderChanges): Promise<Order[]> {
    await new Promise((resolve) => setTimeout(resolve, DELAY_MS));
    this.#log(`${request} → ${this.isDown ? 503 : 200}`, changes);
    if (this.isDown) throw new Error('The server is down.');
    for (const [id, order] of Object.entries(changes ?? {})) {
      if (!order) this.#orders.delete(id);
      else
        this.#store({ ...order, number: this.#orders.get(id)?.number ?? order.number ?? this.#nextNumber });
    }
    const orders = JSON.stringify([...this.#orders.values()]);
    sessionStorage.setItem(STORAGE_KEY, orders);
    return JSON.parse(orders);
  }

  #store(order: Order): void {
    this.#orders.set(order.id, order);
  }
}

export function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

function sampleOrder(number: number): Order {
  const product = (number * 7) % PRODUCTS.length;
  return {
    id: `sample-${number}`,
    number,
    date: new Date(Date.UTC(2027, 0, number - 997)).toISOString().slice(0, 10),
    customer: CUSTOMERS[(number * number + (number >> 2)) % CUSTOMERS.length],
    product: PRODUCTS[product],
    sku: `00${product + 4}`,
    qty: 1 + ((number * 13) % 9),
    price: PRICES[product],
    paid: number % 3 > 0,
  };
}
