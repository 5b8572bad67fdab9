// Prints the sizes of the built ES modules beside their budgets, each with its largest parts.
// `--depth 9 --top 50` lists files rather than folders.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { checkSizes } from './size-budgets.mjs';

const { values } = parseArgs({
  options: { depth: { type: 'string', default: '2' }, top: { type: 'string', default: '12' } },
});

await checkSizes(join(import.meta.dirname, '..'), { depth: Number(values.depth), top: Number(values.top) });
