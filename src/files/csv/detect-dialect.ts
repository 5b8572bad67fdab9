import { plainSpelling } from '../../text/plain-spelling.ts';
import type { Warnings } from '../warnings.ts';
import { readNumberField } from './read-field.ts';
import { type Dialect, RowReader } from './row-reader.ts';

/** On a tie the first wins: commas turn up inside fields far more often than tabs do. */
const CANDIDATES = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 200;
const SAMPLE_LENGTH = 200_000;

interface SampleRow {
  line: string;
  fields: string[];
  hasStrayQuote: boolean;
}

export function detectDialect(text: string, given: string | undefined, warnings: Warnings): Dialect {
  let delimiter = given ?? bestDelimiter(text);
  if (given === undefined && delimiter === ',' && isOneColumnOfNumbers(sample(text, ','))) {
    warnings.add(
      'The commas were read as part of the numbers, in one column. If they separate columns, set the delimiter.',
    );
    delimiter = ';';
  }
  return { delimiter, isPadded: isPadded(sample(text, delimiter), delimiter) };
}

function sample(text: string, delimiter: string): SampleRow[] {
  const reader = new RowReader(text, { delimiter, isPadded: false });
  const rows: SampleRow[] = [];
  while (!reader.isDone && rows.length < SAMPLE_ROWS && reader.position < SAMPLE_LENGTH) {
    const start = reader.position;
    const fields = reader.read();
    const line = text.slice(start, reader.position).trim();
    if (line !== '') rows.push({ line, fields, hasStrayQuote: reader.strayQuotes.length > 0 });
  }
  return rows;
}

function bestDelimiter(text: string): string {
  const scores = CANDIDATES.map((delimiter) => score(sample(text, delimiter), delimiter));
  const best = Math.max(...scores);
  return best > 0 ? CANDIDATES[scores.indexOf(best)] : ',';
}

/** From 0 to 1: how many rows a delimiter splits cleanly, and how many of those into the same number of fields. */
function score(rows: readonly SampleRow[], delimiter: string): number {
  const split = rows.filter((row) => splitsCleanly(row, delimiter));
  const widths = new Map<number, number>();
  for (const { fields } of split) widths.set(fields.length, (widths.get(fields.length) ?? 0) + 1);
  const alike = Math.max(0, ...widths.values());
  // Titles and notes can outnumber the rows of a short table.
  const isTable = split.length * 2 > rows.length || (alike > 1 && alike * 3 >= rows.length);
  return isTable ? (split.length + alike) / (2 * rows.length) : 0;
}

function splitsCleanly({ line, fields, hasStrayQuote }: SampleRow, delimiter: string): boolean {
  const wasQuoted = (field: string): boolean => line.includes(`"${field.replaceAll('"', '""')}"`);
  const cutsIntoQuotes = fields.some((field) => /[\t;,|]"/.test(field) && !wasQuoted(field));
  if (fields.length < 2 || hasStrayQuote || cutsIntoQuotes) return false;
  return delimiter !== ',' || !hasOnlyDecimalCommas(line);
}

function hasOnlyDecimalCommas(line: string): boolean {
  return /[;\t]/.test(line) && !/(?<!\d),|,(?!\d)/.test(line);
}

/** `price`, `1,5`, `2,25`: a heading of one field, above lines that are each one number. */
function isOneColumnOfNumbers(rows: readonly SampleRow[]): boolean {
  const body = rows.slice(
    Math.max(
      0,
      rows.findIndex(({ fields }) => fields.length > 1),
    ),
  );
  return (
    body.length < rows.length &&
    body
      .map(({ line }) => plainSpelling(line))
      .every((line) => readNumberField(line, ',') ?? readNumberField(line, '.'))
  );
}

function isPadded(rows: readonly SampleRow[], delimiter: string): boolean {
  const split = rows.filter(({ fields }) => fields.length > 1);
  const padded = split.filter(({ line, fields }) => line.split(`${delimiter} `).length >= fields.length);
  return padded.length * 2 > split.length;
}
