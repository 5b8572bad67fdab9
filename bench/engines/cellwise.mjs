import { Workbook } from '../../dist/esm/index.js';
import { builderOf } from './workbook.mjs';

export const build = builderOf(Workbook);
