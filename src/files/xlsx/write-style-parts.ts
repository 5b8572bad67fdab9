// A format as the elements that cell styles and differential formats have in common.
import { type Border, splitBorder } from '../../document/features/formats/border.ts';
import type { Format } from '../../document/features/formats/format.ts';
import { tag } from '../container/write-xml.ts';

/** Gives a colour as an element of this name, or nothing. */
export type ColorWriter = (element: string, color: string | undefined) => string;

/** `charset` marks a typeface that somebody chose, which tells it from the stand-in for the page's font. */
export function fontXml(format: Format, color: ColorWriter, standIn?: string): string {
  const { bold, italic, strike, underline, fontSize, fontFamily } = format;
  const name = fontFamily ?? standIn;
  return tag('font', {}, [
    bold ? '<b/>' : '',
    italic ? '<i/>' : '',
    strike ? '<strike/>' : '',
    underline ? tag('u', { val: underline === 'double' && underline }) : '',
    fontSize ? tag('sz', { val: fontSize }) : '',
    color('color', format.color),
    name ? tag('name', { val: name.slice(0, 31) }) : '',
    fontFamily ? '<charset val="1"/>' : '',
  ]);
}

export function borderXml(format: Format, color: ColorWriter): string {
  const { diagonalUp, diagonalDown } = format;
  const side = (name: string, border: Border | undefined): string => {
    const [style, ink] = border ? splitBorder(border) : [];
    return tag(name, { style }, style ? color('color', ink) || '<color auto="1"/>' : '');
  };
  return tag('border', { diagonalUp: !!diagonalUp, diagonalDown: !!diagonalDown }, [
    side('left', format.borderLeft),
    side('right', format.borderRight),
    side('top', format.borderTop),
    side('bottom', format.borderBottom),
    side('diagonal', diagonalUp ?? diagonalDown),
  ]);
}

/** Nothing if all is as Excel has it by default. */
export function alignmentXml({ align, verticalAlign, wrap, indent, rotation, shrink }: Format): string {
  const attributes = {
    horizontal: align === 'across' ? 'centerContinuous' : (align ?? (indent ? 'left' : undefined)),
    vertical: verticalAlign === 'middle' ? 'center' : verticalAlign,
    textRotation: rotation === 'stacked' ? 255 : rotation && (rotation < 0 ? 90 - rotation : rotation),
    wrapText: wrap,
    indent,
    shrinkToFit: shrink,
  };
  return Object.values(attributes).some(Boolean) ? tag('alignment', attributes) : '';
}
