// Exports a calculation with units, changes an input in the file, and has LibreOffice calculate it afresh.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readCsv, readXlsx, writeXlsx } from '../src/files/index.ts';
import { agrees, calculation, FORMULAS } from '../test/units/calculation.ts';

const book = calculation();
const { bytes } = await writeXlsx(book);
const { workbook: formats } = await readXlsx(bytes);
const parts = unzipSync(bytes);
for (const path of Object.keys(parts).filter((name) => name.startsWith('xl/worksheets/sheet'))) {
  const withoutResults = strFromU8(parts[path]).replace(/(<\/f>|<f [^>]*\/>)<v>[^<]*<\/v>/g, '$1');
  parts[path] = strToU8(withoutResults.replace(/(<c r="B2"[^>]*><v>)6</, '$17.5<'));
}
book.enter('L', '7.5 m');

const folder = mkdtempSync(join(tmpdir(), 'cellwise-units-'));
try {
  writeFileSync(join(folder, 'units.xlsx'), zipSync(parts));
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
  const rawValues = 'csv:Text - txt - csv (StarCalc):44,34,76,1,,1033,false,false,false';
  execFileSync('soffice', [profile, '--headless', '--convert-to', rawValues, 'units.xlsx'], { cwd: folder });
  const { workbook: theirs } = await readCsv(readFileSync(join(folder, 'units.csv')));
  // LibreOffice has LET only from 24.8 on.
  const tried = FORMULAS.map((formula, i) => [formula, `G${i + 1}`]).filter(
    ([formula]) => !formula.startsWith('LET'),
  );
  const wrong = tried.flatMap(([formula, ref]) => {
    return agrees(book.get(ref), theirs.get(ref), formats.format(ref).number)
      ? []
      : `${formula} is ${book.text(ref)}, but ${formats.content(ref)} is ${theirs.text(ref)}`;
  });
  console.log(
    [...wrong, `${tried.length - wrong.length} of ${tried.length} results agree with LibreOffice.`].join(
      '\n',
    ),
  );
  process.exitCode = wrong.length > 0 ? 1 : 0;
} finally {
  rmSync(folder, { recursive: true });
}
