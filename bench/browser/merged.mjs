import { open as openPlain } from './cellwise.mjs';

/** The same table, with 10,000 bordered merges in view beside it. */
export function open(container, rows, size) {
  return openPlain(container, rows, size, (book) => {
    book.merge('H1:J10000', { across: true });
    book.setBorders('H1:J10000', 'all');
  });
}
