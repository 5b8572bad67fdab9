/** Excel's line styles from the faintest to the heaviest, each with the CSS line that stands for it. */
export const LINES = {
  hair: [1, 'dotted'],
  dotted: [1, 'dotted'],
  dashDotDot: [1, 'dashed'],
  dashDot: [1, 'dashed'],
  dashed: [1, 'dashed'],
  thin: [1, 'solid'],
  mediumDashDotDot: [2, 'dashed'],
  slantDashDot: [2, 'dashed'],
  mediumDashDot: [2, 'dashed'],
  mediumDashed: [2, 'dashed'],
  medium: [2, 'solid'],
  thick: [3, 'solid'],
  double: [3, 'double'],
} as const;

export type LineStyle = keyof typeof LINES;

/** A line style, and a colour unless it is that of plain text: `thin`, `double #1a73e8`. */
export type Border = LineStyle | `${LineStyle} ${string}`;

export const LINE_STYLES = Object.keys(LINES) as LineStyle[];

export function splitBorder(border: Border): [style: LineStyle, color: string | undefined] {
  const [style, ...color] = border.split(' ');
  return [style as LineStyle, color.length > 0 ? color.join(' ') : undefined];
}

/** The line on an edge that two cells share: the heavier, or of equal ones the first. */
export function sharedBorder(first: Border | undefined, second: Border | undefined): Border | undefined {
  if (!first || !second) return first ?? second;
  const weight = (border: Border): number => LINE_STYLES.indexOf(splitBorder(border)[0]);
  return weight(second) > weight(first) ? second : first;
}
