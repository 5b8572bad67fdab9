import { WorkbookStore } from '../src/storage/index.ts';
import { followAddress } from './app/address.ts';
import { CellwiseApp } from './app/cellwise-app.ts';
import { Commands } from './app/commands.ts';
import { Shelf } from './app/shelf.ts';

const commands = new Commands(new Shelf(new WorkbookStore()));
const app = new CellwiseApp(commands);

document.body.append(app);
void app.focusAfter(followAddress(commands));
