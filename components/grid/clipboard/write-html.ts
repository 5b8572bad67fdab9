import type { Format } from '../../../src/document/index.ts';
import type { Clip, ClipCell } from './clip.ts';

/**
 * A table for other programs. Each spreadsheet has its own attributes for a cell's exact value and number
 * format: `x:num` and `mso-number-format` for Excel, `data-sheets-*` for Google Sheets, `sd*` for LibreOffice.
 */
export function writeHtml({ rows, origin }: Clip): string {
  const body = rows.map((row) => `<tr>${row.map(writeCell).join('')}</tr>`).join('');
  const table = attributes({ 'data-cellwise': JSON.stringify(origin) });
  return `<meta charset="utf-8"><google-sheets-html-origin><table${table}>${body}</table></google-sheets-html-origin>`;
}

function writeCell(cell: ClipCell): string {
  const { text: _, ...own } = cell;
  const { value, format = {} } = cell;
  const code = codeOf(cell);
  const isFlag = typeof value === 'boolean';
  const written = attributes({
    style: styleOf(format, code),
    align: format.align,
    bgcolor: format.background?.startsWith('#') ? format.background : undefined,
    'x:num': typeof value === 'number' ? String(value) : undefined,
    sdval: typeof value === 'number' || isFlag ? String(Number(value)) : undefined,
    sdnum: isFlag ? '1033;0;BOOLEAN' : code && `1033;0;${code}`,
    'data-sheets-value': sheetsValue(value),
    'data-sheets-numberformat': format.number && JSON.stringify({ 1: 2, 2: format.number, 3: 1 }),
    'data-cellwise': JSON.stringify(own),
  });
  return `<td${written}>${contentOf(cell)}</td>`;
}

/** LibreOffice reads tags, and no styles. */
function contentOf({ text, format = {} }: ClipCell): string {
  let content = escape(text).replaceAll('\n', '<br style="mso-data-placement:same-cell">');
  if (format.color) content = `<font${attributes({ color: format.color })}>${content}</font>`;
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
  const properties = {
    'font-weight': format.bold && 'bold',
    'font-style': format.italic && 'italic',
    color: format.color,
    'background-color': format.background,
    'text-align': format.align,
    'mso-number-format': code && `"${code.replace(/["\\;@]/g, '\\$&')}"`,
  };
  return Object.entries(properties)
    .flatMap(([name, setting]) => (setting ? [`${name}:${setting}`] : []))
    .join(';');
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
