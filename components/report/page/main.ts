// What runs in a saved report.
import { Workbook } from '../../../src/index.ts';
import '../formula-report.ts';
import { DATA_ID, type SavedReport } from './saved-report.ts';
import { script } from './script.ts';

script.text = document.currentScript!.textContent;
const { workbook, ...properties }: SavedReport = JSON.parse(document.getElementById(DATA_ID)!.textContent);
const report = Object.assign(document.createElement('formula-report'), properties, { prints: true });
report.workbook = Workbook.fromJSON(workbook);
document.querySelector('main')!.replaceChildren(report);
