import { readDrawings } from './drawings/read-drawings.ts';
import { writeDrawings } from './drawings/write-drawings.ts';
import type { XlsxFeature } from './xlsx-feature.ts';

export const drawings: XlsxFeature = {
  name: 'charts and pictures',
  read: readDrawings,
  write: writeDrawings,
};
