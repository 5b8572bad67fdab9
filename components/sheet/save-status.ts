import { html, nothing, type TemplateResult } from 'lit';
import type { WorkbookFile } from '../../src/storage/index.ts';
import { isTypingIn } from '../../src/workbook/internals.ts';
import { icon } from '../shared/icons.ts';
import type { FileState } from './workbook-source.ts';

const LABELS = { saved: 'Saved', saving: 'Saving…', editing: 'Editing…', failed: 'Not saved' };

/**
 * `Saved` only once the storage has committed every edit, and nothing is half typed. Nothing for a workbook that is
 * not persisted.
 */
export function renderSaveStatus(file: FileState): TemplateResult | typeof nothing {
  if (!file || file === 'opening') return nothing;
  const status = statusOf(file);
  const sign = status === 'saved' ? icon('check') : status === 'failed' ? icon('warning') : nothing;
  return html`
    <span
      part="status"
      class="status ${status}"
      title=${status === 'saved' ? 'Saved in this browser' : nothing}
    >
      ${sign}${LABELS[status]}
    </span>
  `;
}

function statusOf(file: WorkbookFile | Error): keyof typeof LABELS {
  if (file instanceof Error || file.status === 'failed') return 'failed';
  return isTypingIn(file.workbook) ? 'editing' : file.status;
}

/** Why edits are not being saved, with a way to keep them; and whatever the storage could not read. */
export function renderSaveProblems(file: FileState, exportCopy: () => void): TemplateResult[] {
  if (!file || file === 'opening') return [];
  const error = file instanceof Error ? file : file.error;
  const problems = file instanceof Error ? [] : [...file.warnings];
  if (error) problems.unshift(`${error.message} Edits are kept only while this page is open.`);
  if (problems.length === 0) return [];
  return [
    html`
      <div class="banner alarming" role="alert">
        ${icon('warning')}<span class="message">${problems.join(' ')}</span>
        ${renderSaveAgain(file)}
        <button class="outlined" @click=${exportCopy}>Export a copy</button>
      </div>
    `,
  ];
}

function renderSaveAgain(file: WorkbookFile | Error): TemplateResult | typeof nothing {
  if (file instanceof Error || file.error?.code !== 'removed') return nothing;
  // If this fails too, the status says why.
  return html`<button class="outlined" @click=${() => file.flush().catch(() => {})}>Save again</button>`;
}
