import { readFileSync } from 'node:fs';
import { importXlsx } from '../../src/files/xlsx/read-xlsx.ts';
import { writeXlsx } from '../../src/files/xlsx/write-xlsx.ts';
import { CellError, Workbook } from '../../src/index.ts';
import { featuresKept, openFile } from './features.mjs';

/** What depends on the clock, on chance, or on the computer that saved the file. */
const VOLATILE = /\b(?:(?:NOW|TODAY|RAND|RANDARRAY|RANDBETWEEN|INFO)\s*\(|CELL\s*\(\s*"filename")/i;

function matches(actual, expected) {
  if (expected instanceof CellError) return actual instanceof CellError && actual.code === expected.code;
  if (typeof expected !== 'number') return actual === expected;
  return (
    typeof actual === 'number' && Math.abs(actual - expected) <= 1e-7 * Math.max(Math.abs(expected), 1e-3)
  );
}

function print(value) {
  return value instanceof CellError ? value.code : JSON.stringify(value);
}

function describe(workbook, [ref, expected]) {
  const actual = workbook.get(ref);
  const formula = workbook.content(ref) ?? '(spilled)';
  const reason = actual instanceof CellError ? ` (${actual.message})` : '';
  return `${ref} ${formula}: expected ${print(expected)}, got ${print(actual)}${reason}`;
}

/** Tells whether a cell calls a volatile function or depends on one that does. */
function volatileIn(workbook, refs) {
  const [first] = workbook.sheets();
  const short = (ref) => {
    const mark = ref.lastIndexOf('!');
    const sheet = ref
      .slice(0, Math.max(mark, 0))
      .replace(/^'(.*)'$/, '$1')
      .replaceAll("''", "'");
    return sheet === first ? ref.slice(mark + 1) : ref;
  };
  const cells = workbook.names().filter((name) => !workbook.definition(name));
  const found = new Set(
    [...refs.map(short), ...cells].filter((ref) => VOLATILE.test(String(workbook.content(ref)))),
  );
  for (const ref of found) for (const reader of workbook.dependents(ref)) found.add(reader);
  return (ref) => found.has(short(ref));
}

/** Takes a workbook through JSON and export, and reads that again. */
async function roundTrip(workbook) {
  const { bytes } = await writeXlsx(Workbook.fromJSON(JSON.stringify(workbook)));
  return { bytes, again: (await importXlsx(bytes, {})).workbook };
}

/** A file that fails to load scores 0. One with no saved results but volatile ones has no score. */
export async function scoreFile(path, withExport) {
  const bytes = readFileSync(path);
  const result = { score: 0, cells: 0, faults: [], features: [] };
  let [step, exported] = ['load', undefined];
  try {
    const saved = [];
    const { workbook } = await importXlsx(
      bytes,
      {},
      (ref, value) => value !== null && saved.push([ref, value]),
    );
    const isVolatile = volatileIn(
      workbook,
      saved.map(([ref]) => ref),
    );
    const counted = saved.filter(([ref]) => !isVolatile(ref));
    const wrong = counted.filter(([ref, expected]) => !matches(workbook.get(ref), expected));
    result.score = counted.length > 0 ? 1 - wrong.length / counted.length : undefined;
    result.cells = counted.length;
    result.faults = wrong.map((cell) => describe(workbook, cell));
    if (!withExport) return result;
    step = 'export';
    const { bytes: written, again } = await roundTrip(workbook);
    [result.exported, exported] = [written, openFile(written)];
    const changed = counted
      .map(([ref]) => [ref, workbook.get(ref)])
      .filter(([ref, value]) => !matches(again.get(ref), value));
    result.faults.push(...changed.map((cell) => `After export, ${describe(again, cell)}`));
    if (counted.length > 0) result.features.push(['results', changed.length === 0]);
  } catch (error) {
    result.faults.push(`Failed to ${step}: ${error.message}`);
    result.features.push(['results', false]);
    if (step === 'load') return result;
  }
  result.features.push(...featuresKept(openFile(bytes), exported));
  return result;
}
