import type { Declaration } from '../runtime/declaration.ts';
import { bahtText } from './baht.ts';
import { characters } from './characters.ts';
import { conversions } from './conversions.ts';
import { finding } from './finding.ts';
import { joining } from './joining.ts';
import { patterns } from './patterns.ts';
import { slices } from './slices.ts';
import { splitting } from './splitting.ts';
import { web } from './web.ts';

export const text: Declaration[] = [
  ...characters,
  ...conversions,
  ...finding,
  ...joining,
  ...patterns,
  ...slices,
  ...splitting,
  ...web,
  bahtText,
];
