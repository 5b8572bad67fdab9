import { html, nothing, type TemplateResult } from 'lit';
import type { Link, Loss } from '../../src/sync/index.ts';
import { icon } from '../shared/icons.ts';
import { Observed } from '../shared/observed.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { FileTransfer } from '../sheet/file-transfer.ts';
import { retell, t } from '../words/t.ts';
import { showLoss } from './versions.ts';

/** Where a link is shown. A scope has no view. */
interface Place {
  readonly host: Element;
  readonly link: Link;
  readonly view?: WorkbookView;
}

/** The dialog has them all. */
const MOST_MESSAGES = 2;
const BUTTONS = 'display: flex; flex-wrap: wrap; gap: 4px 8px';

const failures = new WeakMap<Link, Observed<string | undefined>>();

/** Why a link has stopped or its edits are at risk, and the oldest of its losses. */
export function renderLinkProblems(place: Place, exportCopy: () => void): unknown[] {
  const { host, link, view } = place;
  const { error, file, status, unsent, losses } = link;
  const isAtRisk = !file && unsent > 0;
  // A scope shows no status, and must not pass old figures off as the latest. A file reports its own failure.
  const matters = error && !file?.error && (status === 'failed' || isAtRisk || !view);
  const fate = isAtRisk
    ? t(host, 'Edits are kept only while this page is open.')
    : unsent > 0
      ? t(host, 'Your edits are saved on this device.')
      : t(host, 'This may not be the latest version.');
  return [
    matters
      ? html`<div class="banner alarming" role="alert">
          ${icon('warning')}<span class="message">${retell(host, error.message)} ${fate}</span>
          ${unsent > 0 ? html`<button class="outlined" @click=${exportCopy}>${t(host, 'Export a copy')}</button>` : nothing}
        </div>`
      : nothing,
    losses.length > 0 ? renderLoss(place, losses[0], losses.length - 1) : nothing,
  ];
}

function renderLoss({ host, link, view }: Place, loss: Loss, later: number): TemplateResult {
  if (!failures.has(link)) failures.set(link, new Observed<string | undefined>(undefined));
  const failure = failures.get(link)!;
  const attempt = (work: Promise<unknown>): void => {
    failure.value = undefined;
    work.catch((error: Error) => (failure.value = retell(host, error.message)));
  };
  const exportSide = async (side: 'mine' | 'theirs'): Promise<void> => {
    const book = await loss[side]();
    await new FileTransfer(host).export('json', { book, sheet: book.sheets()[0] }, side);
  };
  const count = Math.max(0, loss.messages.length - MOST_MESSAGES) + later;
  const sentences = [
    t(host, 'Not everything could be merged.'),
    ...loss.messages.slice(0, MOST_MESSAGES).map((message) => retell(host, message)),
    count > 0
      ? t(host, 'There is one more such message.|There are {count} more such messages.', { count })
      : '',
    failure.value,
  ];
  const button = (label: string, run: () => void): TemplateResult =>
    html`<button class="outlined" @click=${run}>${label}</button>`;
  return html`<div class="banner alarming" role="alert">
    ${icon('warning')}<span class="message">${sentences.join(' ')}</span>
    <span .style=${BUTTONS}>
      ${
        view
          ? button(t(host, 'See both versions'), () => showLoss(view, loss))
          : [
              button(t(host, 'Export your version'), () => attempt(exportSide('mine'))),
              button(t(host, 'Export their version'), () => attempt(exportSide('theirs'))),
            ]
      }
      ${button(t(host, 'Dismiss'), () => attempt(loss.dismiss()))}</span
    >
  </div>`;
}
