// `cellwise/bundle`: the whole package and its dependencies, for one `<script type="module">`.
import './isolate-mobx.ts';
import type * as Files from '../src/files/index.ts';
import type * as Sync from '../src/sync/index.ts';

export * from '../components/index.ts';
export { FileError } from '../src/files/file-error.ts';
export * from '../src/index.ts';
export * from '../src/storage/index.ts';
export * from '../src/typed.ts';
export { Expression } from '../src/index.ts';
export { Expression as TypedExpression } from '../src/typed.ts';

// Only this copy of MobX can observe the bundle's workbooks, or be observed by them.
export { autorun, computed, observable, reaction, runInAction, when } from 'mobx';

const files = (): Promise<typeof Files> => import('../src/files/index.ts');

export const readCsv: typeof Files.readCsv = async (...args) => (await files()).readCsv(...args);
export const writeCsv: typeof Files.writeCsv = async (...args) => (await files()).writeCsv(...args);
export const readXlsx: typeof Files.readXlsx = async (...args) => (await files()).readXlsx(...args);
export const writeXlsx: typeof Files.writeXlsx = async (...args) => (await files()).writeXlsx(...args);

const sync = (): Promise<typeof Sync> => import('../src/sync/index.ts');

export const share: typeof Sync.share = async (...args) => (await sync()).share(...args);
export const join: typeof Sync.join = async (...args) => (await sync()).join(...args);
