import type { CellValue } from '../../src/index.ts';
import { displayText } from '../../src/document/index.ts';
import type { ChartData } from './chart-data.ts';

// Apart from chart-data.ts, since whatever the lazy plot imports is split off the first load, which then packs worse.

export function xText({ xFormat, settings }: ChartData, label: CellValue): string {
  return displayText(label, xFormat, settings);
}

export function yText({ format, settings }: ChartData, value: number | null): string {
  return displayText(value, format, settings);
}
