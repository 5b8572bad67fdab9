// Prices requests by the formulas of model.xlsx, whose cells are named in the file.
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { CellError } from 'cellwise';
import { readXlsx } from 'cellwise/files';

/** A request chooses the values of these, and nothing else: it can neither set nor see the margin. */
const INPUTS = { sku: String, qty: Number };
const OUTPUTS = ['unitPrice', 'discount', 'total'];

const { workbook, warnings } = await readXlsx(await readFile(new URL('model.xlsx', import.meta.url)));
for (const { message } of warnings) console.warn(message);

async function price(query) {
  const missing = Object.keys(INPUTS).find((name) => !query.get(name));
  if (missing) return [400, { error: `Give "${missing}".` }];
  const inputs = Object.fromEntries(
    Object.entries(INPUTS).map(([name, read]) => [name, read(query.get(name))]),
  );
  if (!Number.isInteger(inputs.qty) || inputs.qty < 1)
    return [400, { error: '"qty" must be a whole number from 1 up.' }];
  const results = await workbook.run(inputs, OUTPUTS);
  const error = Object.values(results).find((value) => value instanceof CellError);
  return error ? [422, { error: error.message, code: error.code }] : [200, results];
}

const server = createServer(async (request, response) => {
  const [path, query] = request.url.split('?');
  const [status, body] =
    path === '/price' ? await price(new URLSearchParams(query)) : [404, { error: 'Ask for /price.' }];
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
});
server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${server.address().port}/price?sku=DESK&qty=12`),
);
