import { drawings, pictures } from './drawings/drawings.ts';
import type { Feature } from './feature.ts';
import { filters } from './filters/filters.ts';
import { formats } from './formats/formats.ts';
import { frozen } from './frozen/frozen.ts';
import { imported } from './imported/imported.ts';
import { defaultFormat } from './look/default-format.ts';
import { sheetLook } from './look/sheet-look.ts';
import { merges } from './merges/merges.ts';
import { hiddenLines, hiddenSheets } from './hidden/hidden.ts';
import { outline, summaryBefore } from './outline/outline.ts';
import { passages } from './passages/passages.ts';
import { conditionals } from './rules/conditional.ts';
import { cellRules, nameRules } from './rules/validation.ts';
import { scenarios } from './scenarios/scenarios.ts';
import { sizes } from './sizes/sizes.ts';
import { tables } from './tables/tables.ts';
import { links, notes } from './notes/notes.ts';
import { pageSetup } from './page/page-setup.ts';
import { protection } from './protection/protection.ts';

/** Every feature. The types of their changes and of their saved forms are derived from this list. */
const LIST = [
  tables,
  imported,
  formats,
  sizes,
  frozen,
  merges,
  sheetLook,
  defaultFormat,
  hiddenLines,
  hiddenSheets,
  filters,
  outline,
  summaryBefore.rows,
  summaryBefore.columns,
  cellRules,
  nameRules,
  conditionals,
  pictures,
  drawings,
  notes,
  links,
  protection,
  pageSetup,
  passages,
  scenarios,
] as const;

type Parts<F> =
  F extends Feature<infer C, infer InSheet, infer InBook>
    ? { change: C; inSheet: (saved: InSheet) => void; inBook: (saved: InBook) => void }
    : never;
type AllParts = Parts<(typeof LIST)[number]>;

export type FeatureChange = AllParts['change'];
/** All of a saved sheet but its name and contents. */
export type SavedLayout = AllParts['inSheet'] extends (saved: infer All) => void ? All : never;
/** What features save beside the sheets. */
export type SavedFeatures = AllParts['inBook'] extends (saved: infer All) => void ? All : never;

export const FEATURES = LIST as readonly unknown[] as readonly Feature<FeatureChange>[];
