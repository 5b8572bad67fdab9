// The grid beside Handsontable with HyperFormula, on the 100,000-row table, each in a fresh page of Chromium.
import { join } from 'node:path';
import { launchBrowser } from '../../scripts/browser.mjs';
import { serve } from '../../scripts/serve.mjs';
import { figure, median, printTable } from '../report.mjs';

const RUNS = 3;
const FRAMES = 120;
const RATES = ['0.11', '0.12', '0.13', '0.14', '0.15'];
/** The first column holds 1 to 50 at random, so these leave 80% to 40% of the rows, in short runs. */
const BOUNDS = [10, 30, 20];
/** Cellwise rounds the total to fit its column. */
const TOLERANCE = 1e-7;

const MEASURES = [
  ['open', 'First paint of values', 5],
  ['wheel', 'Script and layout per frame, scrolling 100 px', 2],
  ['jump', 'Script and layout per frame, scrolling 5,000 px', 2],
  ['edit', 'Enter to painted result', 2],
  ['filter', 'Filter to painted rows', 1],
];

const server = await serve(join(import.meta.dirname, '../..'));
const browser = await launchBrowser();

/** Milliseconds that the page has spent on script, style and layout. */
async function busyTime(devtools) {
  const { metrics } = await devtools.send('Performance.getMetrics');
  const counted = metrics.filter(({ name }) => /^(?:Script|Layout|RecalcStyle)Duration$/.test(name));
  return counted.reduce((sum, { value }) => sum + value * 1000, 0);
}

async function timeScrolling(devtools, run, step) {
  const before = await busyTime(devtools);
  await run('scroll', { frames: FRAMES, step });
  return ((await busyTime(devtools)) - before) / FRAMES;
}

/** The time per frame with a filter and without. They take turns, so that neither has the warmer code. */
async function compareScrolling(devtools, run) {
  const times = [[], []];
  for (const side of [0, 1, 1, 0, 0, 1]) {
    await run('rewind');
    await run('filter', side === 0 ? 25 : undefined);
    times[side].push(await timeScrolling(devtools, run, 100));
  }
  return times.map(median);
}

async function timeEdit(page, run, rate) {
  await run('selectRate');
  await page.keyboard.type(rate, { delay: 30 });
  await run('watchEnter');
  await page.keyboard.press('Enter');
  return run('editResult');
}

async function measure(name) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Performance.enable');
  await page.goto(`${server.url}/bench/browser/index.html`);
  const module = await page.evaluateHandle(() => import('/bench/browser/in-page.mjs'));
  const run = (step, argument) => module.evaluate((steps, call) => steps[call[0]](call[1]), [step, argument]);

  const opened = await run('open', name);
  const edits = [];
  for (const rate of RATES) edits.push(await timeEdit(page, run, rate));
  const wheel = await timeScrolling(devtools, run, 100);
  const jump = await timeScrolling(devtools, run, 5000);
  await run('rewind');
  const filters = [];
  for (const least of BOUNDS) filters.push(await run('filter', least));
  const filtered = name === 'cellwise' && (await compareScrolling(devtools, run));
  await page.close();
  const totals = [opened, ...edits].map(({ total }) => total);
  return {
    open: opened.time,
    wheel,
    jump,
    edit: median(edits.map(({ time }) => time)),
    filter: median(filters.map(({ time }) => time)),
    rowsLeft: filters.map(({ rows }) => rows).join(),
    filtered,
    nodes: opened.nodes,
    totals,
  };
}

try {
  const pairs = [];
  for (let i = 0; i < RUNS; i++)
    pairs.push([
      await measure('cellwise'),
      await measure('handsontable'),
      await measure('merged'),
      await measure('ruled'),
    ]);
  for (const [ours, theirs] of pairs.flatMap(([plain, peer, merged, ruled]) => [
    [plain, peer],
    [merged, peer],
    [ruled, peer],
  ])) {
    const agrees = ours.totals.every((total, i) => Math.abs(total / theirs.totals[i] - 1) < TOLERANCE);
    if (!agrees) throw new Error(`The totals differ: ${ours.totals} against ${theirs.totals}.`);
    if (ours.rowsLeft !== theirs.rowsLeft)
      throw new Error(`The filters leave ${ours.rowsLeft} rows against ${theirs.rowsLeft}.`);
  }
  const medians = (key) => [0, 1, 2, 3].map((side) => median(pairs.map((pair) => pair[side][key])));
  const rows = MEASURES.map(([key, label, target]) => {
    const [ours, theirs, merged, ruled] = medians(key);
    const verdict = `${target}x ${theirs / Math.max(ours, merged, ruled) >= target ? 'met' : 'MISSED'}`;
    return [
      label,
      `${figure(ours)} ms`,
      `${figure(theirs)} ms`,
      `${figure(theirs / ours)}x`,
      `${figure(theirs / merged)}x`,
      `${figure(theirs / ruled)}x`,
      verdict,
    ];
  });
  printTable([
    ['Measure', 'Cellwise', 'Handsontable', 'Ratio', 'With 10,000 merges', 'With 100 rules', 'Target'],
    ...rows,
    ['Elements', ...medians('nodes').slice(0, 2).map(String), '', '', '', ''],
  ]);
  const [filtered, unfiltered] = [0, 1].map((i) => median(pairs.map(([ours]) => ours.filtered[i])));
  console.log(
    `Scrolling 100 px takes ${figure(filtered)} ms a frame with half the rows filtered out, and ${figure(unfiltered)} ms with none.`,
  );
  console.log(
    `Chromium ${browser.version()}. Medians of ${RUNS} fresh pages each. The painted totals and the filtered rows agree.`,
  );
} finally {
  await browser.close();
  server.close();
}

await import('./long-tasks.mjs');
