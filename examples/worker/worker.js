import { Workbook } from 'cellwise';
import { pack, unpack } from './crossing.js';

const book = new Workbook();

addEventListener('message', async ({ data: { method, args }, ports: [reply] }) => {
  try {
    reply.postMessage({ result: pack(await book[method](...unpack(args))) });
  } catch (thrown) {
    // The platform carries a TypeError or a RangeError across by itself.
    reply.postMessage({ thrown });
  }
});
