import { type Format, NO_FORMAT, patchFormat } from '../../document/features/formats/format.ts';
import type { XmlElement } from '../container/xml-element.ts';
import type { Palette } from './read-colors.ts';

/** The formats that rules and tables lay over a cell's own. */
export function readDifferentials(styles: XmlElement, palette: Palette): Format[] {
  return styles.all('dxfs', 'dxf').map((dxf) => {
    const [font, [fill]] = [dxf.child('font'), dxf.all('fill', 'patternFill')];
    return patchFormat(NO_FORMAT, {
      bold: font?.child('b')?.flag('val', true),
      italic: font?.child('i')?.flag('val', true),
      color: palette(font?.child('color')),
      background: palette(fill?.child('bgColor')),
    });
  });
}
