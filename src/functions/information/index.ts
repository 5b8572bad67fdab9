import type { Declaration } from '../runtime/declaration.ts';
import { environment } from './environment.ts';
import { kinds } from './kinds.ts';
import { places } from './places.ts';

export const information: Declaration[] = [...kinds, ...places, environment];
