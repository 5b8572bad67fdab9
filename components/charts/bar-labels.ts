import type { ChartData } from './chart-data.ts';
import { xText } from './point-text.ts';

/** How a bar chart finds room for every label. */
export interface BarLabels {
  /** `turned` lays the bars on their side, with the labels to their left. */
  readonly kind: 'level' | 'slanted' | 'upright' | 'turned';
  /** One for each bar, with line breaks. */
  readonly texts: readonly string[];
  /** The pixels that the labels take across their axis. */
  readonly depth: number;
  /** The least pixels that the bars of a turned chart take together. */
  readonly length: number;
}

export interface Room {
  /** The pixels that the chart has, and those of them that are beside the value axis. */
  readonly width: number;
  readonly barsWidth: number;
  readonly lineHeight: number;
  measure(text: string): number;
}

const GAP = 6;
const MOST_LINES = { level: 3, turned: 4 };
/** A longer label is too hard to read at an angle. */
const LONGEST_ROTATED = 72;
const LABELS_SHARE = 0.42;
const LEAST_BAR = 7;
/** More numbers or dates in order than this are a scale, on which a bar can be found without a label of its own. */
const MOST_ON_SCALE = 60;
/** A canvas cannot be of any height. */
const MOST_BARS = 400;

/** The plainest layout in which no two labels touch. Undefined for so many bars that the axis shows some labels only. */
export function layOutLabels(data: ChartData, room: Room): BarLabels | undefined {
  const { labels, series } = data;
  const { lineHeight, measure } = room;
  const isScale = labels.every(
    (label, i) => typeof label === 'number' && (i === 0 || label > Number(labels[i - 1])),
  );
  if (labels.length > (isScale ? MOST_ON_SCALE : MOST_BARS)) return undefined;
  const whole = labels.map((label) => xText(data, label).replace(/\s+/g, ' '));
  const share = room.barsWidth / labels.length;
  const widest = (texts: readonly string[]): number => Math.ceil(Math.max(0, ...texts.map(measure)));
  const mostLines = (wrapped: readonly string[][]): number =>
    Math.max(1, ...wrapped.map(({ length }) => length));

  if (widest(whole.flatMap((text) => text.split(' '))) <= share - GAP) {
    const wrapped = whole.map((text) => wrap(text, share - GAP, room));
    const lines = mostLines(wrapped);
    const texts = wrapped.map((each) => each.join('\n'));
    if (lines <= MOST_LINES.level)
      return { kind: 'level', texts, depth: lines * lineHeight + 2 * GAP, length: 0 };
  }
  const longest = widest(whole);
  if (longest <= LONGEST_ROTATED && share >= lineHeight) {
    const staysInside = (text: string, i: number): boolean =>
      measure(text) * Math.SQRT1_2 + lineHeight <= room.width - room.barsWidth + (i + 0.5) * share;
    const isSlanted = share >= lineHeight * Math.SQRT2 && whole.every(staysInside);
    const depth = Math.ceil(isSlanted ? (longest + lineHeight) * Math.SQRT1_2 : longest) + 2 * GAP;
    return { kind: isSlanted ? 'slanted' : 'upright', texts: whole, depth, length: 0 };
  }
  const wrapped = whole.map((text) => shorten(wrap(text, room.width * LABELS_SHARE, room)));
  const thickness = Math.max(mostLines(wrapped) * lineHeight + GAP, (series.length + 1) * LEAST_BAR);
  return {
    kind: 'turned',
    texts: wrapped.map((each) => each.join('\n')),
    depth: widest(wrapped.flat()) + 3 * GAP,
    length: thickness * labels.length,
  };
}

/** The labels as elements, which stand beside the plotting area and share its length evenly. */
export function renderLabels({ kind, texts }: BarLabels): HTMLElement {
  const list = Object.assign(document.createElement('div'), { className: `categories ${kind}` });
  for (const textContent of texts) {
    const label = Object.assign(document.createElement('span'), { textContent });
    label.part.add('category');
    list.appendChild(document.createElement('div')).append(label);
  }
  return list;
}

/** Breaks between words, and inside one that is longer than a line. */
function wrap(text: string, width: number, { measure }: Room): string[] {
  const lines = [''];
  for (const word of text.split(/(?= )/)) {
    for (const piece of measure(word.trim()) > width ? word : [word]) {
      const line = lines.at(-1)!;
      if (line && measure(line + piece) > width) lines.push(piece.trimStart());
      else lines[lines.length - 1] += piece;
    }
  }
  return lines;
}

function shorten(lines: readonly string[]): string[] {
  const kept = lines.slice(0, MOST_LINES.turned);
  return lines.length > kept.length
    ? kept.with(-1, `${Array.from(kept.at(-1)!).slice(0, -1).join('')}…`)
    : kept;
}
