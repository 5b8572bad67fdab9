// Compiled against the installed package, declarations included.
import { CellError, Parser, Workbook } from 'cellwise';
import { TypedExpression } from 'cellwise/bundle';
import 'cellwise/components';
import { readXlsx } from 'cellwise/files';
import { WorkbookStore } from 'cellwise/storage';
import { serve } from 'cellwise/server';
import { join, type LinkStatus, share } from 'cellwise/sync';

const file = await new WorkbookStore('app').open('budget', { initial: new Workbook() });
const value = file.workbook.get('total');
const { workbook } = await readXlsx(new Uint8Array());
document.createElement('formula-sheet').workbook = workbook;

export const texts: string[] = [
  value instanceof CellError ? value.code : file.status,
  TypedExpression.name,
  ...Parser.parse('x + 1').variables(),
];

interface Order {
  qty: number;
}
const order: Order = { qty: 3 };
export const results = [
  workbook.whatIf(order, ['total']).total,
  (await workbook.run(order, ['total'])).total,
];

// @ts-expect-error A ref is a string.
workbook.get(1);

const link = await share(file, (await serve({ port: 0 })).url);
export const status: LinkStatus = (await join(link.url, { store: new WorkbookStore() })).status;
