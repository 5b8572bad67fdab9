import type { Border, Edges, LineStyle } from '../../../src/index.ts';
import type { WorkbookView } from '../../shared/workbook-view.ts';
import { phrase, t } from '../../words/t.ts';
import type { ToolItems } from './tool-context.ts';

const EDGES: Partial<Record<Edges, string>> = {
  all: phrase('All borders'),
  outer: phrase('Outer borders'),
  inner: phrase('Inner borders'),
  top: phrase('Top border'),
  bottom: phrase('Bottom border'),
  left: phrase('Left border'),
  right: phrase('Right border'),
};
const STYLES: Partial<Record<LineStyle, string>> = {
  thin: phrase('Thin'),
  medium: phrase('Medium'),
  thick: phrase('Thick'),
  double: phrase('Double'),
  dashed: phrase('Dashed'),
  dotted: phrase('Dotted'),
};

/** What a person last drew with. */
interface Pen {
  readonly edges: Edges;
  readonly style: LineStyle;
  readonly color: string | null;
}

const pens = new WeakMap<WorkbookView, Pen>();

/** Choosing a style or a colour draws the edges last chosen with it, so that the choice shows at once. */
export const borderItems: ToolItems = ({ view, host, pickColor }) => {
  const pen = pens.get(view) ?? { edges: 'outer', style: 'thin', color: null };
  const set = (edges: Edges, border: Border | null): void => {
    const { book, ranges } = view;
    view.edit(host, { kind: 'format', ref: ranges }, () => {
      for (const range of ranges) book.setBorders(range, edges, border);
    });
  };
  const draw = (change: Partial<Pen>): void => {
    const { edges, style, color } = { ...pen, ...change };
    pens.set(view, { edges, style, color });
    set(edges, color ? `${style} ${color}` : style);
  };
  return [
    ...Object.entries(EDGES).map(([edges, label]) => ({
      label: t(host, label),
      run: () => draw({ edges: edges as Edges }),
    })),
    { label: t(host, 'No borders'), run: () => set('all', null) },
    'separator',
    {
      label: t(host, 'Line style'),
      items: Object.entries(STYLES).map(([style, label]) => ({
        label: t(host, label),
        checked: style === pen.style,
        run: () => draw({ style: style as LineStyle }),
      })),
    },
    { label: t(host, 'Line colour…'), run: () => pickColor((color) => draw({ color })) },
  ];
};
