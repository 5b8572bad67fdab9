import type { Bar } from '../../src/workbook/internals.ts';

const COLORS: Record<string, string> = {
  r: '#d93d42',
  y: '#e0a100',
  g: '#2f9e5b',
  b: '#3e7bd6',
  k: '#5c5c66',
  n: '#92929d',
  p: '#f0969a',
};

/** Each of Excel's icon sets, from its lowest icon: the glyphs, then their colours. */
export const ICON_SETS: Readonly<Record<string, string>> = {
  '3Arrows': '↓→↑ ryg',
  '3ArrowsGray': '↓→↑ nnn',
  '3Triangles': '▼▬▲ ryg',
  '3TrafficLights1': '●●● ryg',
  '3TrafficLights2': '◉◉◉ ryg',
  '3Signs': '◆▲● ryg',
  '3Flags': '⚑⚑⚑ ryg',
  '3Symbols': '✖!✔ ryg',
  '3Symbols2': '✕!✓ ryg',
  '3Stars': '☆✯★ nyy',
  '4Arrows': '↓↘↗↑ ryyg',
  '4ArrowsGray': '↓↘↗↑ nnnn',
  '4RedToBlack': '●●●● knpr',
  '4TrafficLights': '●●●● kryg',
  '4Rating': '▂▃▅▇ bbbb',
  '5Arrows': '↓↘→↗↑ ryyyg',
  '5ArrowsGray': '↓↘→↗↑ nnnnn',
  '5Rating': '▁▂▃▅▇ bbbbb',
  '5Quarters': '○◔◑◕● nnnnn',
  '5Boxes': '□◰◧◩■ bbbbb',
};

/** The glyph and colour of an icon such as `3Arrows:2`. */
export function iconOf(icon: string): { glyph: string; color: string } {
  const [set, place] = icon.split(':');
  const [glyphs, colors] = (Object.hasOwn(ICON_SETS, set) ? ICON_SETS[set] : ' ').split(' ');
  // The selector after the glyph keeps it from being drawn as an emoji.
  return { glyph: `${glyphs[Number(place)] ?? ''}\ufe0e`, color: COLORS[colors[Number(place)]] };
}

/** A data bar as a cell's `background-image`. It is never dark and lets the page through, so that text on it can be read in either theme. */
export function barImage({ from, to, color, isNegative, isGradient }: Bar): string {
  const tint = (share: number): string => `oklch(from ${color} max(l, 0.62) c h / ${share}%)`;
  const [root, tip] = [tint(65), tint(isGradient ? 12 : 65)];
  const [left, right] = isNegative ? [tip, root] : [root, tip];
  return `linear-gradient(90deg, transparent ${from * 100}%, ${left} 0, ${right} ${to * 100}%, transparent 0)`;
}
