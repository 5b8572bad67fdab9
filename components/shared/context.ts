import { ContextRoot, createContext } from '@lit/context';
import type { Workbook } from '../../src/index.ts';
import type { WorkbookView } from './workbook-view.ts';

/** The workbook of the nearest scope or sheet. */
export const workbookContext = createContext<Workbook | undefined>(Symbol.for('cellwise.workbook'));

/** The view that the parts of one `<formula-sheet>` share. */
export const viewContext = createContext<WorkbookView | undefined>(Symbol.for('cellwise.view'));

// Bundlers and imports may define an element before the scope around it. Until then, its requests are kept.
if (typeof document !== 'undefined' && typeof customElements !== 'undefined') {
  const root = new ContextRoot();
  root.attach(document.documentElement);
  void customElements.whenDefined('formula-scope').then(() => root.detach(document.documentElement));
}
