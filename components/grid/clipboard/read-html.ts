import { type Format, patchFormat } from '../../../src/document/index.ts';
import { type Clip, type ClipCell, rectangular } from './clip.ts';
import { classRules, formatOfCell, hasSystemDate, jsonIn, styleOf, validFormat } from './html-format.ts';
import { webAddress } from '../../notes/link-target.ts';

const STYLE_SHEET = /<style\b[^>]*>(.*?)<\/style\s*>/gis;
const TAG = /<[a-z](?:"[^"]*"|'[^']*'|[^'">])*>/gi;
const STYLE_ATTRIBUTE = /("[^"]*"|'[^']*')|(?<=\s)style(?=\s*=)/gi;

/** The table that another program copied. Undefined if the HTML is anything but one table. */
export function readHtml(source: string): Clip | undefined {
  const rules = classRules(Array.from(source.matchAll(STYLE_SHEET), ([, sheet]) => sheet).join('\n'));
  const { body } = new DOMParser().parseFromString(withoutStyles(source), 'text/html');
  const table = body.querySelector('table');
  if (!table?.rows.length || table.textContent.trim() !== body.textContent.trim()) return undefined;
  // Excel ends a table that has merged cells with an unseen row, which holds only the columns' widths.
  const last = table.rows[table.rows.length - 1];
  if (table.rows.length > 1 && styleOf(last, rules).display === 'none' && !last.textContent.trim())
    last.remove();
  const { row, column, rules: copied } = jsonIn(table.dataset.cellwise);
  const isOwn = Number.isInteger(row) && Number.isInteger(column);
  const rows = readRows(table, (cell) =>
    isOwn ? ownCell(cell) : { ...foreignCell(cell, rules), ...linkIn(cell) },
  );
  return {
    rows,
    origin: isOwn ? { row: Number(row), column: Number(column) } : undefined,
    rules: Object(copied),
  };
}

/** A strict content security policy reports styles even in a document that is never shown. */
function withoutStyles(source: string): string {
  return source
    .replace(STYLE_SHEET, '')
    .replace(TAG, (tag) => tag.replace(STYLE_ATTRIBUTE, (_, quoted) => quoted ?? 'data-style'));
}

/** A merged cell gives its content to its corner. */
function readRows(table: HTMLTableElement, read: (cell: HTMLElement) => ClipCell): ClipCell[][] {
  const rows = Array.from(table.rows, (): ClipCell[] => []);
  for (const [top, { cells }] of [...table.rows].entries()) {
    let left = 0;
    for (const cell of cells) {
      while (rows[top][left]) left++;
      const first = read(cell);
      const span = [Math.min(Math.max(1, cell.rowSpan), rows.length - top), cell.colSpan] as const;
      // Excel also spans the empty cells that a long text runs over.
      const isMerged =
        span[0] * span[1] > 1 && !/mso-ignore:\s*(?:col|row)span/.test(cell.dataset.style ?? '');
      for (let y = 0; y < span[0]; y++) {
        for (let x = 0; x < span[1]; x++) {
          const format = isMerged ? partOf(first.format, y, x, span) : undefined;
          rows[top + y][left + x] =
            y + x > 0 ? { text: '', format } : isMerged ? { ...first, format, span } : first;
        }
      }
    }
  }
  return rectangular(rows);
}

/** A merge's format for one of its cells, which has only the borders that lie on the merge's edges. */
function partOf(format: Format = {}, y: number, x: number, [height, width]: readonly number[]): Format {
  return patchFormat(format, {
    ...(y > 0 && { borderTop: null }),
    ...(x > 0 && { borderLeft: null }),
    ...(y < height - 1 && { borderBottom: null }),
    ...(x < width - 1 && { borderRight: null }),
  });
}

function ownCell(cell: HTMLElement): ClipCell {
  const { value, unit, formula, outside, isSpilled, format, note, link } = jsonIn(cell.dataset.cellwise);
  return {
    text: textOf(cell),
    value: value === null ? null : exact(value),
    ...(typeof unit === 'string' && { unit }),
    formula: typeof formula === 'string' ? formula : undefined,
    outside: typeof Object(outside).formula === 'string' ? (outside as ClipCell['outside']) : undefined,
    isSpilled: isSpilled === true,
    note: typeof note === 'string' ? note : undefined,
    link: typeof link === 'string' ? link : undefined,
    format: validFormat(Object(format)),
  };
}

function foreignCell(cell: HTMLElement, rules: ReadonlyMap<string, string>): ClipCell {
  const text = textOf(cell);
  const style = styleOf(cell, rules);
  const { number: code, ...look } = formatOfCell(cell, style);
  if (code === '@') return { text, value: text || null, format: look };
  const sheets = jsonIn(cell.dataset.sheetsValue);
  const isFlag = /;BOOLEAN$/.test(cell.getAttribute('sdnum') ?? '');
  const written = cell.getAttribute('x:num') || cell.getAttribute('sdval');
  const number = written ? Number(written) : undefined;
  const value = exact(
    sheets[1] === 4 ? Boolean(sheets[4]) : (sheets[3] ?? sheets[2] ?? (isFlag ? number === 1 : number)),
  );
  return { text, value, format: code ? { number: code, ...look } : look, isSystemDate: hasSystemDate(style) };
}

function linkIn(cell: HTMLElement): Pick<ClipCell, 'link'> {
  const link = webAddress(cell.querySelector('a[href]')?.getAttribute('href') ?? '');
  return link ? { link } : {};
}

function exact(value: unknown): ClipCell['value'] {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  return typeof value === 'string' || typeof value === 'boolean' ? value : undefined;
}

/** As a browser would show it: runs of white space are one space, and only `<br>` and blocks break lines. */
function textOf(cell: HTMLElement): string {
  const flatten = (node: Node): string => {
    if (node instanceof Text) return node.data.replace(/[ \t\r\n]+/g, ' ');
    if (node.nodeName === 'BR') return '\n';
    const inner = node.nodeName === 'SCRIPT' ? '' : Array.from(node.childNodes, flatten).join('');
    return ['P', 'DIV', 'LI'].includes(node.nodeName) ? `${inner}\n` : inner;
  };
  const text = flatten(cell)
    .replace(/ *\n */g, '\n')
    .replace(/^[ \n]+|[ \n]+$/g, '');
  return text.trim() === '' ? '' : text.replaceAll('\u00a0', ' ');
}
