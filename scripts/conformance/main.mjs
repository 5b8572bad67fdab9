// Scores the engine against the results that are saved in xlsx files, and tells which features survive an export.
import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { scoreFile } from './score-file.mjs';

const USAGE = `Usage: npm run conformance -- <folder or xlsx file>... [options]

  --show <count>    mismatches to list for each file (default 10; "all" lists every one)
  --min <percent>   fail if the score is lower than this
  --no-export       compare results only
  --save <folder>   keep the exports there`;

// npm runs scripts from the project's root, wherever the command was typed.
const fromCaller = (path) => resolve(process.env.INIT_CWD ?? '.', path);

/** Every xlsx file at or below a path, except the lock files that Excel leaves beside open ones. */
function findFiles(path) {
  if (!statSync(path).isDirectory()) return [{ path, label: basename(path) }];
  return readdirSync(path, { recursive: true })
    .filter((name) => /\.xls[xm]$/i.test(name) && !basename(name).startsWith('~$'))
    .sort()
    .map((name) => ({ path: join(path, name), label: relative(path, join(path, name)) }));
}

function percent(share) {
  return `${(Math.floor(share * 10_000) / 100).toFixed(2)}%`;
}

function share(items, passes) {
  const count = items.filter(passes).length;
  return `${count} of ${items.length} (${percent(count / items.length)})`;
}

function reportFile(label, { score, cells, faults, features }, shown) {
  const lost = features.filter(([, isKept]) => !isKept).map(([kind]) => kind);
  if (faults.length + lost.length === 0) return;
  const scored = score === undefined ? 'no results to compare' : `${percent(score)} of ${cells} cells`;
  console.log(`${label}: ${scored}${lost.length > 0 ? `; loses ${lost.join(', ')}` : ''}`);
  for (const fault of faults.slice(0, shown)) console.log(`  ${fault}`);
  if (faults.length > shown) console.log(`  and ${faults.length - shown} more`);
}

function reportFeatures(results) {
  console.log('\nFiles that keep a feature through import, JSON and export, of those that have it:');
  const found = results.flatMap(({ features }) => features);
  const kinds = [...new Map(found).keys()].map((kind) => [kind, found.filter(([other]) => other === kind)]);
  for (const [kind, files] of kinds.sort(([, a], [, b]) => b.length - a.length))
    console.log(`  ${kind.padEnd(28)} ${share(files, ([, isKept]) => isKept)}`);
  console.log(`Keep every kind: ${share(results, ({ features }) => features.every(([, isKept]) => isKept))}`);
}

async function main() {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      show: { type: 'string', default: '10' },
      min: { type: 'string', default: '0' },
      'no-export': { type: 'boolean', default: false },
      save: { type: 'string' },
    },
  });
  const [shown, least] = [values.show === 'all' ? Infinity : Number(values.show), Number(values.min)];
  if (positionals.length === 0 || Number.isNaN(shown + least)) throw new Error(USAGE);
  if (values.save) mkdirSync(fromCaller(values.save), { recursive: true });
  const results = [];
  for (const { path, label } of positionals.flatMap((given) => findFiles(fromCaller(given)))) {
    const { exported, ...result } = await scoreFile(path, !values['no-export']);
    const name = label.replaceAll(/[/\\]/g, '-').replace(/m$/i, 'x');
    if (values.save && exported) writeFileSync(join(fromCaller(values.save), name), exported);
    reportFile(label, result, shown);
    results.push(result);
  }
  if (results.length === 0) throw new Error(`No xlsx file in ${positionals.join(', ')}.`);
  if (!values['no-export']) reportFeatures(results);
  const scored = results.filter(({ score }) => score !== undefined);
  if (scored.length === 0) throw new Error(`No xlsx file with saved results in ${positionals.join(', ')}.`);
  const mean = scored.reduce((sum, { score }) => sum + score, 0) / scored.length;
  const cells = scored.reduce((sum, result) => sum + result.cells, 0);
  console.log(`Wholly right: ${share(scored, ({ score }) => score === 1)}`);
  console.log(`Score: ${percent(mean)} over ${scored.length} files with ${cells} cells`);
  if (mean * 100 < least) throw new Error(`The score is below ${least}%.`);
}

await main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
