import type { Declaration } from '../runtime/declaration.ts';
import { addressText } from './address-text.ts';
import { grouping } from './grouping.ts';
import { lookups } from './lookups.ts';
import { ordering } from './ordering.ts';
import { pivoting } from './pivoting.ts';
import { references } from './references.ts';
import { shapes } from './shapes.ts';

export const lookup: Declaration[] = [
  ...addressText,
  ...grouping,
  ...lookups,
  ...ordering,
  ...pivoting,
  ...references,
  ...shapes,
];
