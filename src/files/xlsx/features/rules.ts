import { readConditional } from './rules/read-conditional.ts';
import { readValidation } from './rules/read-validation.ts';
import { writeConditional } from './rules/write-conditional.ts';
import { writeValidation } from './rules/write-validation.ts';
import type { XlsxFeature } from './xlsx-feature.ts';

export const validation: XlsxFeature = {
  name: 'validation rules',
  read: readValidation,
  write: writeValidation,
};

export const conditionalFormats: XlsxFeature = {
  name: 'conditional formats',
  read: readConditional,
  write: writeConditional,
};
