import { scanName } from '../scanners.ts';
import { type Token, token } from '../token.ts';
import { isPlainName, printName, type Vocabulary } from './vocabulary.ts';

export const TABLE_PARTS = ['#All', '#Headers', '#Data', '#Totals', '#This Row'] as const;
export type TablePart = (typeof TABLE_PARTS)[number];

/** Which cells of a table a structured reference means. */
export interface Selector {
  /** Empty in `[@qty]`, which means the table that the formula stands in. */
  readonly table: string;
  /** None means the data. Two are neighbours, from the top down. */
  readonly parts: readonly TablePart[];
  /** None means all, and two the ends of a span. */
  readonly columns: readonly string[];
  /** `Orders.qty`, `[@qty]` or `[[#This Row],[qty]]`, where there is a choice. */
  readonly style?: 'dot' | 'at';
}

// `'` takes the special meaning from the next character. The bounds keep a long formula from taking quadratic time.
const TEXT = String.raw`(?:'[^]|[^[\]']){0,600}`;
const ITEM = String.raw`\[${TEXT}\]`;
const SINGLE = new RegExp(String.raw`\[(@?)(${TEXT})\]`, 'y');
const SEVERAL = new RegExp(String.raw`\[\s*(@?)\s*(${ITEM}(?:\s*[,;:]\s*${ITEM}){0,3})\s*\]`, 'y');
const ITEMS = new RegExp(String.raw`([,;:]?)\s*\[(${TEXT})\]`, 'g');
const BACKTICKED = /`((?:[^`]|``)+)`/y;
/** What a `[` that indexes stands straight after. */
const ENDS_OPERAND = /[\p{L}\p{M}\p{N}_)\]}`"'#]/u;

/**
 * Reads `Orders[qty]` and its kin, as a name whose value is a Selector. Brackets also index and make arrays, so they
 * are a selector only after a table's name, or around columns of the formula's own table.
 */
export function scanTableReference(source: string, start: number, words: Vocabulary): Token | undefined {
  if (!words.isTable || (source[start] === '[' && !words.isColumn)) return undefined;
  const word = source[start] === '[' ? undefined : scanName(source, start);
  if (
    word ? !words.isTable(word.text) || source[start - 1] === '.' : ENDS_OPERAND.test(source[start - 1] ?? '')
  )
    return undefined;
  const at = word?.end ?? start;
  const found = source[at] === '.' ? readDotted(source, at + 1) : readBrackets(source, at);
  if (!found) return undefined;
  const { end, parts, columns, style } = found;
  const isOwn = words.isColumn && parts.length + columns.length > 0 && columns.every(words.isColumn);
  if (!word && !isOwn) return undefined;
  const selector: Selector = { table: word?.text ?? '', parts, columns, style };
  // Its text is the word that a local of the formula would take from it.
  return token('name', word?.text ?? (parts.length > 0 ? '' : columns[0]), start, end, selector);
}

/** Reads text that is nothing but a structured reference, as INDIRECT is given. */
export function parseTableReference(text: string, words: Vocabulary): Selector | undefined {
  const found = /[[.]/.test(text) ? scanTableReference(text, 0, words) : undefined;
  return found?.end === text.length ? (found.value as Selector) : undefined;
}

export function selectorIn({ kind, value }: Token): Selector | undefined {
  return kind === 'name' ? (value as Selector | undefined) : undefined;
}

type Found = Omit<Selector, 'table'> & { end: number };

function readDotted(source: string, start: number): Found | undefined {
  const quoted = matchAt(BACKTICKED, source, start);
  const word = quoted
    ? { text: quoted[1].replaceAll('``', '`'), end: start + quoted[0].length }
    : scanName(source, start);
  return word && { parts: [], columns: [word.text], style: 'dot', end: word.end };
}

function readBrackets(source: string, start: number): Found | undefined {
  const single = matchAt(SINGLE, source, start);
  const [whole, at, inside] = single ?? matchAt(SEVERAL, source, start) ?? [];
  if (!whole) return undefined;
  const items = single ? (inside ? [['', '', inside]] : []) : [...inside.matchAll(ITEMS)];
  const parts: TablePart[] = at ? ['#This Row'] : [];
  const columns: string[] = [];
  for (const [, separator, item] of items) {
    const part = TABLE_PARTS.find((known) => known.toLowerCase() === item.trim().toLowerCase());
    const isSpanEnd = columns.length === 1 && !part;
    if ((separator === ':') !== isSpanEnd || (!single && item[0] === '@')) return undefined;
    if (part) parts.push(part);
    else columns.push(item.replace(/'([^])/g, '$1'));
  }
  parts.sort((a, b) => TABLE_PARTS.indexOf(a) - TABLE_PARTS.indexOf(b));
  if (columns.length > 2 || (parts.length > 1 && !/^(?:#Headers,#Data|#Data,#Totals)$/.test(parts.join())))
    return undefined;
  return { parts, columns, style: at ? 'at' : undefined, end: start + whole.length };
}

function matchAt(pattern: RegExp, source: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(source);
}

export function printSelector({ table, parts, columns, style }: Selector): string {
  if (style === 'dot') return `${table}.${printName(columns[0])}`;
  const span = columns.map((name) => `[${name.replace(/['#@[\]]/g, "'$&")}]`).join(':');
  if (style === 'at')
    return `${table}[@${columns.length === 1 && isPlainName(columns[0]) ? columns[0] : span}]`;
  const items = [...parts.map((part) => `[${part}]`), ...(span ? [span] : [])];
  return table + (parts.length + columns.length === 1 ? items[0] : `[${items.join(',')}]`);
}
