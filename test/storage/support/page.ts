import { WorkbookStore } from '../../../src/storage/index.ts';
import { join, share } from '../../../src/sync/index.ts';

Object.assign(window, { WorkbookStore, join, share });
