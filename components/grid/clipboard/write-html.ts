import type { Format } from '../../../src/document/index.ts';
import { cssText, formatCss } from '../../shared/format-css.ts';
import type { Clip, ClipCell } from './clip.ts';
import { webAddress } from '../../notes/link-target.ts';

/**
 * A table for other programs. Each spreadsheet has its own attributes for a cell's exact value and number
 * format: `x:num` and `mso-number-format` for Excel, `data-sheets-*` for Google Sheets, `sd*` for LibreOffice.
 */
export function writeHtml({ rows, origin, rules }: Clip, defaults: Format = {}): string {
  const covered = rows.map(() => new Set<number>());
  const writeAt = (cell: ClipCell, y: number, x: number): string => {
    if (covered[y].has(x)) return '';
    if (!cell.span) return writeCell(cell, defaults);
    const [bottom, right] = [y + cell.span[0] - 1, x + cell.span[1] - 1];
    for (let row = y; row <= bottom; row++)
      for (let column = x; column <= right; column++) covered[row].add(column);
    const edges = {
      borderRight: rows[y][right].format?.borderRight,
      borderBottom: rows[bottom][x].format?.borderBottom,
    };
    return writeCell({ ...cell, format: { ...cell.format, ...edges } }, defaults);
  };
  const body = rows
    .map((row, y) => `<tr>${row.map((cell, x) => writeAt(cell, y, x)).join('')}</tr>`)
    .join('');
  const table = attributes({ 'data-cellwise': origin && JSON.stringify({ ...origin, rules }) });
  return `<meta charset="utf-8"><google-sheets-html-origin><table${table}>${body}</table></google-sheets-html-origin>`;
}

function writeCell(cell: ClipCell, defaults: Format): string {
  const { text: _, span, ...own } = cell;
  // Other programs get a quantity as its text, since its number alone would lose the unit.
  const value = cell.unit ? cell.text : cell.value;
  const format = { ...defaults, ...cell.format };
  const code = codeOf(cell);
  const isFlag = typeof value === 'boolean';
  const written = attributes({
    style: styleOf(format, code),
    rowspan: span && String(span[0]),
    colspan: span && String(span[1]),
    align: format.align === 'across' ? 'center' : format.align,
    valign: format.verticalAlign,
    bgcolor: format.background?.startsWith('#') ? format.background : undefined,
    'x:num': typeof value === 'number' ? String(value) : undefined,
    sdval: typeof value === 'number' || isFlag ? String(Number(value)) : undefined,
    sdnum: isFlag ? '1033;0;BOOLEAN' : code && `1033;0;${code}`,
    'data-sheets-value': sheetsValue(value),
    'data-sheets-numberformat': format.number && JSON.stringify({ 1: 2, 2: format.number, 3: 1 }),
    'data-cellwise': JSON.stringify(own),
  });
  const [content, href] = [contentOf(cell.text, format), webAddress(cell.link)];
  return `<td${written}>${href ? `<a${attributes({ href })}>${content}</a>` : content}</td>`;
}

/** LibreOffice reads fonts from tags, not from the cell's style. */
function contentOf(text: string, format: Format): string {
  let content = escape(text).replaceAll('\n', '<br style="mso-data-placement:same-cell">');
  const size = format.fontSize && `font-size:${format.fontSize}pt`;
  const font = attributes({ color: format.color, face: format.fontFamily, style: size || undefined });
  if (font) content = `<font${font}>${content}</font>`;
  if (format.underline) content = `<u>${content}</u>`;
  if (format.strike) content = `<s>${content}</s>`;
  if (format.italic) content = `<i>${content}</i>`;
  return format.bold ? `<b>${content}</b>` : content;
}

/** Text that another program would take for a number, a date or a formula is marked as text. */
function codeOf({ value, format }: ClipCell): string | undefined {
  const isMistakable = typeof value === 'string' && /^[=+\-@]|\d|^(?:true|false)$/i.test(value);
  return isMistakable ? '@' : format?.number;
}

function sheetsValue(value: ClipCell['value']): string | undefined {
  if (value === undefined || value === null) return undefined;
  const type = { string: 2, number: 3, boolean: 4 }[typeof value as 'string' | 'number' | 'boolean'];
  return JSON.stringify({ 1: type, [type]: value });
}

function styleOf(format: Format, code: string | undefined): string {
  return cssText({
    ...formatCss(format),
    'white-space': format.wrap ? 'normal' : undefined,
    'mso-char-indent-count': format.indent?.toString(),
    'mso-rotate': typeof format.rotation === 'number' ? String(format.rotation) : undefined,
    'mso-number-format': code && `"${code.replace(/["\\;@]/g, '\\$&')}"`,
  });
}

function attributes(values: Record<string, string | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value ? ` ${name}="${escape(value)}"` : ''))
    .join('');
}

function escape(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}
