import { html, type TemplateResult } from 'lit';
import type { Link } from '../../src/sync/index.ts';
import type { Mark } from '../grid/paint/scene.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import type { Speaker } from '../words/t.ts';
import { renderLinkProblems } from './link-problems.ts';
import { renderLinkStatus } from './link-status.ts';
import './people.ts';
import { peerMarks, peerStyles, renderPeerAt, selectionIn } from './presence.ts';

export { leaseLink } from './link-lease.ts';

const known = new WeakMap<Link, Sharing>();

/** The parts of the elements that only a shared workbook has. All are observable. */
export class Sharing {
  readonly #link: Link;
  readonly #told = new WeakMap<WorkbookView, string>();
  #name: string | undefined;

  static of(link: Link): Sharing {
    if (!known.has(link)) known.set(link, new Sharing(link));
    return known.get(link)!;
  }

  private constructor(link: Link) {
    this.#link = link;
  }

  /** Tells the others what this person is called, if that is given and new. */
  introduce(name: string | undefined): void {
    if (typeof name === 'string' && name !== this.#name)
      this.#link.setPresence({ name: (this.#name = name) });
  }

  /** Tells the others of a view's selection, if it has moved, and gives theirs on the sheet on show. */
  meet(view: WorkbookView, grid: Element): Mark[] {
    const sheets = grid.shadowRoot!.adoptedStyleSheets;
    if (!sheets.includes(peerStyles.styleSheet!)) sheets.push(peerStyles.styleSheet!);
    const selection = selectionIn(view);
    if (selection !== this.#told.get(view)) this.#link.setPresence({ selection });
    this.#told.set(view, selection);
    return peerMarks(this.#link, view);
  }

  renderAtName(speaker: Speaker, name: string): unknown {
    return renderPeerAt(speaker, this.#link, name);
  }

  renderStatus(speaker: Speaker): TemplateResult {
    return renderLinkStatus(speaker, this.#link);
  }

  renderProblems(host: Element, exportCopy: () => void, view?: WorkbookView): unknown {
    return renderLinkProblems({ host, link: this.#link, view }, exportCopy);
  }

  renderPeople(view: WorkbookView): TemplateResult {
    return html`<cellwise-people part="people" .link=${this.#link} .view=${view}></cellwise-people>`;
  }
}
