import { pathToFileURL } from 'node:url';
import { RELEASED } from '../everyday/build-released.mjs';
import { builderOf } from './workbook.mjs';

export const build = builderOf((await import(pathToFileURL(RELEASED))).Workbook);
