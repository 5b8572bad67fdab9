import { frozen } from './frozen.ts';
import type { XlsxFeature } from './xlsx-feature.ts';

export const XLSX_FEATURES: readonly XlsxFeature[] = [frozen];
