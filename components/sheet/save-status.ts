import { html, nothing, type TemplateResult } from 'lit';
import type { WorkbookFile } from '../../src/storage/index.ts';
import { isTypingIn } from '../../src/workbook/internals.ts';
import { icon } from '../shared/icons.ts';
import type { FileState } from './workbook-source.ts';

const LABELS = { saved: 'Saved', saving: 'Saving…', failed: 'Not saved' };

/** `Saved` only once the storage has committed every edit, and nothing is half typed. Nothing for a workbook that is not persisted. */
export function renderSaveStatus(file: FileState): TemplateResult | typeof nothing {
  if (!file || file === 'opening') return nothing;
  const stored = file instanceof Error ? 'failed' : file.status;
  const isTyping = stored !== 'failed' && isTypingIn((file as WorkbookFile).workbook);
  const status = isTyping ? 'saving' : stored;
  return html`
    <span
      part="status"
      class="status ${status}"
      title=${status === 'saved' ? 'Saved in this browser' : nothing}
    >
      ${status === 'saving' ? nothing : icon(status === 'saved' ? 'check' : 'warning')}${isTyping ? 'Editing…' : LABELS[status]}
    </span>
  `;
}

/** Why edits are not being saved, with a way to keep them; and whatever the storage could not read. */
export function renderSaveProblems(file: FileState, exportCopy: () => void): TemplateResult[] {
  if (!file || file === 'opening') return [];
  const error = file instanceof Error ? file : file.error;
  const problems = file instanceof Error ? [] : [...file.warnings];
  if (error) problems.unshift(`${error.message} Edits are kept only while this page is open.`);
  if (problems.length === 0) return [];
  const isRemoved = !(file instanceof Error) && file.error?.code === 'removed';
  // If that fails too, the status says why.
  const saveAgain = (): void => void (file as WorkbookFile).flush().catch(() => {});
  return [
    html`
      <div class="banner alarming" role="alert">
        ${icon('warning')}<span class="message">${problems.join(' ')}</span>
        ${isRemoved ? html`<button class="outlined" @click=${saveAgain}>Save again</button>` : nothing}
        <button class="outlined" @click=${exportCopy}>Export a copy</button>
      </div>
    `,
  ];
}
