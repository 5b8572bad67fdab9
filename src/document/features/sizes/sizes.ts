import { amount, maybe } from '../../changes/checks.ts';
import type { Feature } from '../feature.ts';
import { defineLines, type LinesChange } from '../lines.ts';

/** Widths or heights in pixels, from the `first` to the `last` column or row; `null` is the default. */
export interface SizeBlock {
  first: number;
  last: number;
  size: number | null;
}

export type SizesChange = LinesChange<'sizes', SizeBlock>;

const lineSizes = defineLines('sizes', {
  field: 'size',
  check: maybe(amount, null),
  initial: null as number | null,
});

export const { of: sizesOf, custom: customSizes } = lineSizes;

export const sizes: Feature<SizesChange, { widths: SizeBlock[]; heights: SizeBlock[] }> = {
  ...lineSizes,
  inSheet: {
    save: (sheet) => ({ widths: customSizes(sheet, 'columns'), heights: customSizes(sheet, 'rows') }),
    load: (sheet, { widths, heights }) => [
      { type: 'sizes', sheet, axis: 'columns', blocks: widths },
      { type: 'sizes', sheet, axis: 'rows', blocks: heights },
    ],
  },
};
