// A table's style in a file: a built-in one takes its colour from the theme, and any other is defined among the styles.
import type { TableStyle } from '../../document/features/tables/definition.ts';
import { printArea } from '../../language/cell/reference.ts';
import { tag } from '../container/write-xml.ts';
import { XmlElement } from '../container/xml-element.ts';
import { hexOf } from './css-color.ts';
import { DRAWING_ML } from './features/drawings/drawing-ml.ts';
import type { FileParts } from './sheet-input.ts';
import type { FileOutput } from './sheet-output.ts';

/** The style of a table that has none, in a file. */
export const USUAL_STYLE = { name: 'TableStyleMedium2', rowStripes: true };
const OFFICE_ACCENTS = ['4472c4', 'ed7d31', 'a5a5a5', 'ffc000', '5b9bd5', '70ad47'];

export const isBuiltInStyle = (name: string): boolean => /^TableStyle(Light|Medium|Dark)\d+$/.test(name);

/** From 1 to 6, or else 0. The built-in styles come in sevens: one in the text's colour, then one for each accent. */
function accentOf(name = ''): number {
  return (Number(/^TableStyle(?:Light|Medium|Dark(?=[1-7]$))(\d+)$/.exec(name)?.[1]) - 1) % 7 || 0;
}

/** A style that the file defines itself becomes the nearest built-in one, or none if it fills no cell. */
export function readTableStyle(
  file: FileParts,
  name: string | undefined,
): Pick<TableStyle, 'name' | 'color'> {
  if (!name || isBuiltInStyle(name)) {
    const accent = accentOf(name);
    return {
      name,
      color: accent > 0 ? file.palette(new XmlElement('color', ['theme', `${accent + 3}`])) : undefined,
    };
  }
  const own = file.styleSheet.all('tableStyles', 'tableStyle').find((style) => style.get('name') === name);
  const fillOf = (part: RegExp): string | undefined =>
    own
      ?.all('tableStyleElement')
      .filter((element) => part.test(element.get('type') ?? ''))
      .map((element) => file.differentials[element.number('dxfId') ?? -1]?.background)
      .find((fill) => fill && fill !== '#ffffff');
  const header = fillOf(/^headerRow$/);
  if (header) return { name: USUAL_STYLE.name, color: header };
  return fillOf(/Stripe$/) ? { name: 'TableStyleLight1' } : {};
}

/** Adds a theme whose accents are the tables' colours, if any is not the Office theme's. Returns the workbook's link to it. */
export function writeTheme({ saved, parts, warnings }: FileOutput): { type: string; path: string }[] {
  const taken: string[] = [];
  for (const { item } of saved.tables ?? []) {
    const { name, color }: TableStyle = item.style ?? USUAL_STYLE;
    const slot = accentOf(name) - 1;
    const wanted = color ? hexOf(color)?.toLowerCase() : OFFICE_ACCENTS[slot];
    if (slot >= 0 && wanted) taken[slot] ??= wanted;
    if (taken[slot] !== wanted)
      warnings.add(
        "A table's colour is not kept, since Excel has one colour for each style.",
        printArea(item.area, item.sheet),
      );
  }
  if (taken.every((hex, i) => hex === OFFICE_ACCENTS[i])) return [];
  const path = parts.add({
    path: 'theme/theme#.xml',
    contentType: 'application/vnd.openxmlformats-officedocument.theme+xml',
    content: themeOf(OFFICE_ACCENTS.map((hex, i) => taken[i] ?? hex)),
  });
  return [{ type: 'theme', path: path.replace('../', '') }];
}

/** The schema asks for fonts, and for three of each kind of fill, line and effect. */
function themeOf(accents: readonly string[]): string {
  const colors = {
    dk1: '000000',
    lt1: 'ffffff',
    dk2: '44546a',
    lt2: 'e7e6e6',
    ...Object.fromEntries(accents.map((hex, i) => [`accent${i + 1}`, hex])),
    hlink: '0563c1',
    folHlink: '954f72',
  };
  const name = 'Cellwise';
  const font = '<a:latin typeface="Calibri"/><a:ea typeface=""/><a:cs typeface=""/>';
  const fill = '<a:solidFill><a:schemeClr val="phClr"/></a:solidFill>';
  const lists = {
    fillStyleLst: fill,
    lnStyleLst: tag('a:ln', { w: 9525 }, fill),
    effectStyleLst: '<a:effectStyle><a:effectLst/></a:effectStyle>',
    bgFillStyleLst: fill,
  };
  return tag(
    'a:theme',
    { 'xmlns:a': `${DRAWING_ML}/main`, name },
    tag('a:themeElements', {}, [
      tag(
        'a:clrScheme',
        { name },
        Object.entries(colors).map(([slot, hex]) =>
          tag(`a:${slot}`, {}, tag('a:srgbClr', { val: hex.toUpperCase() })),
        ),
      ),
      tag('a:fontScheme', { name }, [tag('a:majorFont', {}, font), tag('a:minorFont', {}, font)]),
      tag(
        'a:fmtScheme',
        { name },
        Object.entries(lists).map(([list, style]) => tag(`a:${list}`, {}, style.repeat(3))),
      ),
    ]),
  );
}
