// The elements that cell styles and differential formats have in common, each as fields of a format.
import { type Border, LINE_STYLES, type LineStyle } from '../../document/features/formats/border.ts';
import type { Format, FormatPatch } from '../../document/features/formats/format.ts';
import type { XmlElement } from '../container/xml-element.ts';
import { printChannels } from './css-color.ts';
import type { Palette } from './read-colors.ts';

type Part = XmlElement | undefined;

const HORIZONTAL = new Map<string | undefined, Format['align']>([
  ['left', 'left'],
  ['center', 'center'],
  ['centerContinuous', 'across'],
  ['right', 'right'],
  ['justify', 'justify'],
  ['distributed', 'center'],
]);
const VERTICAL = new Map<string | undefined, Format['verticalAlign']>([
  ['top', 'top'],
  ['center', 'middle'],
  ['bottom', 'bottom'],
  ['justify', 'top'],
  ['distributed', 'middle'],
]);
/** The share of a cell that a pattern inks. The others ink half of it if they are dark, and else a quarter. */
const INKED: Record<string, number> = { gray0625: 0.0625, gray125: 0.125, mediumGray: 0.5, darkGray: 0.75 };

export function readFont(font: Part, palette: Palette): FormatPatch {
  const isOn = (name: string): boolean | undefined => font?.child(name)?.flag('val', true);
  const line = font?.child('u') ? (font.child('u')!.get('val') ?? 'single') : 'none';
  const size = font?.child('sz')?.number('val');
  const name = font?.child('name')?.get('val') ?? '';
  return {
    bold: isOn('b'),
    italic: isOn('i'),
    strike: isOn('strike'),
    underline: line.startsWith('double') ? 'double' : line !== 'none',
    color: palette(font?.child('color')),
    fontSize: size && size > 0 ? Math.min(409, Math.max(1, size)) : undefined,
    fontFamily:
      name
        .split(/[,;]/)[0]
        .replace(/[\p{Cc}"\\<>{}]/gu, '')
        .trim()
        .slice(0, 64) || undefined,
  };
}

/** A pattern or a gradient gives the colour that it has from afar. */
export function readFill(fill: Part, palette: Palette): string | undefined {
  const stops = fill?.all('gradientFill', 'stop').map((stop) => palette(stop.child('color'))) ?? [];
  if (stops.length > 0) return mix(stops[0] ?? '#ffffff', stops[1] ?? '#ffffff', 0.5);
  const pattern = fill?.child('patternFill');
  const type = pattern?.get('patternType') ?? 'none';
  const ink = palette(pattern?.child('fgColor'));
  if (type === 'none' || type === 'solid') return type === 'solid' ? ink : undefined;
  const share = Object.hasOwn(INKED, type) ? INKED[type] : type.startsWith('dark') ? 0.5 : 0.25;
  return mix(ink ?? '#000000', palette(pattern!.child('bgColor')) ?? '#ffffff', share);
}

export function readBorders(border: Part, palette: Palette): FormatPatch {
  const line = (...names: string[]): Border | undefined => {
    const side = border?.children.find(({ name }) => names.includes(name));
    const style = side?.get('style') as LineStyle;
    if (!LINE_STYLES.includes(style)) return undefined;
    const color = palette(side!.child('color')) ?? '#000000';
    return color === '#000000' ? style : `${style} ${color}`;
  };
  return {
    borderTop: line('top'),
    borderRight: line('right', 'end'),
    borderBottom: line('bottom'),
    borderLeft: line('left', 'start'),
    diagonalUp: border?.flag('diagonalUp') ? line('diagonal') : undefined,
    diagonalDown: border?.flag('diagonalDown') ? line('diagonal') : undefined,
  };
}

export function readAlignment(alignment: Part): FormatPatch {
  // Past 90, the degrees run clockwise.
  const turn = Math.trunc(alignment?.number('textRotation') ?? 0);
  return {
    align: HORIZONTAL.get(alignment?.get('horizontal')),
    verticalAlign: VERTICAL.get(alignment?.get('vertical')),
    wrap: alignment?.flag('wrapText'),
    shrink: alignment?.flag('shrinkToFit'),
    indent: Math.min(250, Math.max(0, Math.trunc(alignment?.number('indent') ?? 0))),
    rotation:
      turn === 255 ? 'stacked' : Math.abs(turn) <= 90 ? turn : turn > 90 && turn <= 180 ? 90 - turn : 0,
  };
}

function mix(first: string, second: string, share: number): string {
  const channel = (color: string, at: number): number => parseInt(color.slice(at, at + 2), 16) / 255;
  return `#${printChannels([1, 3, 5].map((at) => share * channel(first, at) + (1 - share) * channel(second, at)))}`;
}
