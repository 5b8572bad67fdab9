// The XML of a shape or a chart that cannot be drawn, made fit to stand in another file.
import { XmlReader } from '../../../container/xml-reader.ts';
import { decodeText, encodeText } from '../../../container/xml-text.ts';
import type { Palette } from '../../read-colors.ts';
import { themeColor } from './drawing-ml.ts';

const LONGEST = 200_000;
const FORMULA = /(<(?:\w+:)?f>)([^<]*)/g;
/** Links to other parts, and to other shapes. */
const DROPPED = [
  'hlinkClick',
  'hlinkHover',
  'stCxn',
  'endCxn',
  'externalData',
  'userShapes',
  'printSettings',
  'pivotSource',
  'pivotFmts',
];

/** The text of each anchor in a drawing, in order. */
export function anchorTexts(drawing: string): string[] {
  return drawing.split(/<(?:\w+:)?(?:twoCell|oneCell|absolute)Anchor\b/).slice(1);
}

/** The namespaces that a drawing declares anywhere, by their attributes' names. */
export function namespacesOf(drawing: string): Map<string, string> {
  const found = Array.from(
    drawing.matchAll(/\s(xmlns(?::\w{1,20})?)="[^"<]{1,200}"/g),
    ([whole, name]) => [name, whole] as const,
  );
  return new Map(found.reverse());
}

/** The shape in an anchor's text, with the namespaces that it needs. */
export function keptShape(
  anchor: string | undefined,
  namespaces: ReadonlyMap<string, string>,
  palette: Palette,
): string | undefined {
  if (!anchor || anchor.length > LONGEST) return undefined;
  const shape = anchor.slice(
    anchor.search(/<(?:\w+:)?(?:sp|cxnSp|grpSp)[\s>]/),
    anchor.search(/<(?:\w+:)?clientData/),
  );
  const start = shape.slice(0, shape.indexOf('>'));
  const needed = [...namespaces].filter(
    ([name]) => !start.includes(`${name}=`) && shape.includes(name.slice('xmlns:'.length)),
  );
  const declared = shape.replace(/^<[\w:]+/, (name) => name + needed.map(([, whole]) => whole).join(''));
  return standingAlone(declared.replace(/\s(?:macro|textlink)="[^"]*"/g, ''), palette);
}

export function keptChart(chart: string, palette: Palette): { xml: string; formulas: string[] } | undefined {
  const xml = standingAlone(chart.replace(/^[^<]*<\?xml[^>]*>\s*/, ''), palette);
  return xml
    ? { xml, formulas: Array.from(xml.matchAll(FORMULA), (match) => decodeText(match[2])) }
    : undefined;
}

export function withFormulas(xml: string, formulas: readonly string[]): string {
  let next = 0;
  return xml.replace(FORMULA, (_, start) => start + encodeText(formulas[next++] ?? '#REF!'));
}

/** Whether XML is one well-formed element of such a name, and links to nothing. A workbook's JSON may hold anything. */
export function isSound(xml: string, name: RegExp): boolean {
  if (xml.length > 2 * LONGEST || /\s\w+:(?:id|embed|link|pict)\s*=|<[!?]|purl\.oclc\.org/.test(xml))
    return false;
  try {
    const reader = new XmlReader('drawing');
    reader.push(`<all>${xml}</all>`);
    const { children } = reader.end();
    return children.length === 1 && name.test(children[0].name) && !xml.includes('</all');
  } catch {
    return false;
  }
}

/** An export has no theme, so the theme's colours are spelled out. */
function standingAlone(given: string, palette: Palette): string | undefined {
  if (given.length > LONGEST) return undefined;
  const xml = DROPPED.reduce(
    (text, name) => text.replace(new RegExp(`<((?:\\w+:)?${name})\\b(?:[^<>]*/>|.*?</\\1>)`, 'gs'), ''),
    given,
  )
    .replace(
      /schemeClr val="(\w+)"/g,
      (_, slot) => `srgbClr val="${themeColor(palette, slot)?.slice(1) ?? '808080'}"`,
    )
    .replaceAll('schemeClr>', 'srgbClr>');
  return isSound(xml, /./) ? xml : undefined;
}
