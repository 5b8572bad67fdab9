import { html, type TemplateResult } from 'lit';
import { createRef, ref } from 'lit/directives/ref.js';
import '../../shared/menu.ts';
import type { Menu } from '../../shared/menu.ts';
import { fetchAhead, withTool } from '../../shared/on-demand.ts';
import type { Anchor } from '../../shared/popup.ts';
import '../../shared/prompt.ts';
import type { Prompt } from '../../shared/prompt.ts';
import { areaOf } from '../../shared/selection.ts';
import { t } from '../../words/t.ts';
import type * as Entries from './context-entries.ts';

const load = (): Promise<typeof Entries> => import('./context-entries.ts');

/** The menu of the selection. Its entries load once the grid has the focus. */
export class ContextMenu {
  readonly #parts: Omit<Entries.MenuParts, 'prompt'>;
  readonly #menu = createRef<Menu>();
  readonly #prompt = createRef<Prompt>();

  constructor(parts: Omit<Entries.MenuParts, 'prompt'>) {
    this.#parts = parts;
    parts.stage.host.addEventListener('focusin', () => fetchAhead(load), { once: true });
  }

  render(): TemplateResult {
    return html`
      <cellwise-prompt ${ref(this.#prompt)}></cellwise-prompt>
      <cellwise-menu exportparts="menu" ${ref(this.#menu)}></cellwise-menu>
    `;
  }

  /** Opens at a point, or else at the active cell. */
  open(anchor?: Anchor): void {
    const { stage, note } = this.#parts;
    const { view, viewport } = stage;
    const entries = withTool(view, load(), ({ contextEntries }) =>
      contextEntries({ ...this.#parts, prompt: this.#prompt.value! }),
    );
    note.dismiss();
    const place = anchor ?? viewport.windowBoxOf(areaOf(view.selection.active));
    this.#menu.value!.open(entries, place, t(stage, 'Commands for {range}', { range: view.range }));
  }
}
