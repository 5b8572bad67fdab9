import { loadWords } from '../components/words/catalogue.ts';
import { WorkbookStore } from '../src/storage/index.ts';
import { followAddress } from './app/address.ts';
import { CellwiseApp } from './app/cellwise-app.ts';
import { Commands } from './app/commands.ts';
import { preferredLocale } from './app/locale-picker.ts';
import { Shelf } from './app/shelf.ts';
import { page, speakFor } from './app/words.ts';

speakFor(preferredLocale());

const commands = new Commands(new Shelf(new WorkbookStore()));
const app = new CellwiseApp(commands);

// The first workbook takes its title from the words.
void loadWords(page.lang).then(() => {
  document.body.append(app);
  return app.focusAfter(followAddress(commands));
});
