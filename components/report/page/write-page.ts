import { Workbook, type WorkbookJSON } from '../../../src/index.ts';
import { areaAt, printArea, WHOLE_SHEET } from '../../../src/language/cell/index.ts';
import { forEachCell, hostFunctionsOf } from '../../../src/workbook/internals.ts';
import { languageOf } from '../../words/language.ts';
import { t } from '../../words/t.ts';
import { isField, type Report, titleOf } from '../report.ts';
import { DATA_ID, type SavedReport } from './saved-report.ts';
import { script } from './script.ts';

/** The page can fetch nothing and send nothing. */
const POLICY =
  "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

const escaped = (text: string): string => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** One HTML file with the workbook, the engine and the report. Throws if it could not calculate as the workbook does. */
export function writePage(report: Report): string {
  const { view, source, filename } = report;
  if (!script.text)
    throw new TypeError('This copy of Cellwise was built without the script of a saved report.');
  const saved: SavedReport = {
    workbook: portable(report),
    filename,
    editable: view.book.names().filter((name) => isField(report, name)),
  };
  return `<!doctype html>
<html lang="${escaped(languageOf(source))}">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>${escaped(titleOf(report))}</title>
<style>body { margin: 0 } formula-report { height: 100dvh; --cellwise-font-size: 14px }</style>
<main>${escaped(t(source, 'Open this file in a web browser, with JavaScript on, to see the calculation.'))}</main>
<script type="application/json" id="${DATA_ID}">${JSON.stringify(saved).replaceAll('<', '\\u003c')}</script>
<script>${script.text}</script>
</html>
`;
}

/** The contents, with live inputs as the values that they have now. The host's functions cannot go along. */
function portable({ view: { book }, source }: Report): WorkbookJSON {
  const json = book.toJSON();
  const called = new Set<string>();
  JSON.stringify(json, (_, value: unknown) => {
    if (typeof value === 'string' && /^:?=/.test(value))
      for (const [word] of value.matchAll(/[\p{L}\p{N}_.]+/gu))
        if (!book.has(word)) called.add(word.toLowerCase());
    return value;
  });
  const lost = hostFunctionsOf(book).find(({ name }) => called.has(name.toLowerCase()));
  if (lost)
    throw new Error(
      t(source, 'The report cannot be saved as a page, since {name} is a function of this app.', {
        name: lost.name,
      }),
    );

  const bound = book.names().filter((name) => !book.definition(name) && book.isBound(name));
  for (const sheet of book.sheets())
    forEachCell(
      book,
      sheet,
      WHOLE_SHEET,
      (row, column, isBound) => isBound && bound.push(printArea(areaAt(row, column), sheet)),
    );
  if (bound.length === 0) return json;
  const copy = Workbook.fromJSON(json);
  for (const ref of bound) copy.setValue(ref, book.get(ref));
  return copy.toJSON();
}
