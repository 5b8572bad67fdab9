import { type Format, NO_FORMAT, patchFormat } from '../../document/features/formats/format.ts';
import type { XmlElement } from '../container/xml-element.ts';
import type { Palette } from './read-colors.ts';
import { readBorders, readFill, readFont } from './read-style-parts.ts';

/** The formats that rules and tables lay over a cell's own. */
export function readDifferentials(styles: XmlElement, palette: Palette): Format[] {
  return styles.all('dxfs', 'dxf').map((dxf) => readDifferential(dxf, palette));
}

export function readDifferential(dxf: XmlElement, palette: Palette): Format {
  const [pattern] = dxf.all('fill', 'patternFill');
  // Here a solid fill has its colour in `bgColor`.
  const isSolid = pattern && (pattern.get('patternType') ?? 'solid') === 'solid';
  const number = dxf.child('numFmt')?.get('formatCode');
  return patchFormat(NO_FORMAT, {
    ...readFont(dxf.child('font'), palette),
    ...readBorders(dxf.child('border'), palette),
    fontFamily: null,
    fontSize: null,
    number: number?.toLowerCase() === 'general' ? null : number,
    background: isSolid
      ? palette(pattern.child('bgColor') ?? pattern.child('fgColor'))
      : readFill(dxf.child('fill'), palette),
  });
}
