import { drawings } from './drawings.ts';
import { filters } from './filters.ts';
import { fittedSizes } from './fitted-sizes.ts';
import { frozen } from './frozen.ts';
import { hidden } from './hidden.ts';
import { outline } from './outline.ts';
import { look } from './look.ts';
import { merges } from './merges.ts';
import { conditionalFormats, validation } from './rules.ts';
import type { XlsxFeature } from './xlsx-feature.ts';
import { columnRules, tables } from './tables.ts';
import { links } from './links.ts';
import { notes } from './notes.ts';
import { pageSetup } from './page-setup.ts';
import { protection } from './protection.ts';

export const XLSX_FEATURES: readonly XlsxFeature[] = [
  tables,
  frozen,
  merges,
  look,
  fittedSizes,
  filters,
  hidden,
  outline,
  validation,
  columnRules,
  conditionalFormats,
  notes,
  links,
  protection,
  drawings,
  // After drawings, which tell whether it is a chart sheet.
  pageSetup,
];
