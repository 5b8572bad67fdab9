import { html, nothing, type TemplateResult } from 'lit';
import { iconButton } from '../../components/shared/controls.ts';
import { icon } from '../../components/shared/icons.ts';
import { phrase, t } from '../../components/words/t.ts';
import type { Commands } from './commands.ts';
import type { Device } from './device.ts';
import { deletionTime } from './workbook-id.ts';
import { page } from './words.ts';

const PERSISTENCE = {
  unasked: phrase('The browser may clear these workbooks when its disk runs low.'),
  declined: phrase(
    'The browser has declined to protect these workbooks from clearing. Export the ones that matter.',
  ),
  granted: phrase('The browser has agreed not to clear these workbooks unless you do.'),
};

export function renderNotice({ notice }: Commands): TemplateResult | typeof nothing {
  if (!notice.value) return nothing;
  const { message, isFailure, offer } = notice.value;
  return html`<div class="banner ${isFailure ? 'alarming' : ''}">
    ${isFailure ? icon('warning') : nothing}
    <span class="message" role=${isFailure ? 'alert' : 'status'}>${message}</span>
    ${offer ? html`<button class="outlined" @click=${offer.run}>${offer.label}</button>` : nothing}
    ${iconButton('close', t(page, 'Dismiss'), () => (notice.value = undefined))}
  </div>`;
}

/** For a workbook that another tab deletes while this one shows it. */
export function renderDeletedWarning(commands: Commands): TemplateResult | typeof nothing {
  const id = commands.shelf.current?.id;
  if (id === undefined || deletionTime(id) === undefined) return nothing;
  return html`<div class="banner alarming">
    ${icon('warning')}<span class="message" role="status"
      >${t(page, 'This workbook is among the deleted ones.')}</span
    >
    <button class="outlined" @click=${() => commands.restore(id)}>${t(page, 'Restore')}</button>
  </div>`;
}

/** How safe the workbooks are here, and whether the app starts without a network. */
export function renderPromises(device: Device): TemplateResult {
  const persistence = device.persistence.value;
  const ask = html`<button class="outlined" @click=${() => device.requestPersistence()}>
    ${t(page, 'Ask to keep them')}
  </button>`;
  const install = html`<button class="outlined" @click=${() => device.install()}>
    ${t(page, 'Install')}
  </button>`;
  return html`
    <p role="status">
      ${t(page, PERSISTENCE[persistence])}
      ${device.startsOffline.value ? t(page, 'The app is ready to start offline.') : nothing}
    </p>
    ${persistence === 'granted' ? nothing : ask} ${device.canInstall ? install : nothing}
  `;
}
