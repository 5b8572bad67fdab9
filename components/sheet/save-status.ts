import { html, nothing, type TemplateResult } from 'lit';
import type { WorkbookFile } from '../../src/storage/index.ts';
import { isTypingIn } from '../../src/workbook/internals.ts';
import { iconButton } from '../shared/controls.ts';
import { icon } from '../shared/icons.ts';
import { Observed } from '../shared/observed.ts';
import { phrase, type Speaker, retell, t } from '../words/t.ts';
import type { FileState } from './workbook-source.ts';

const LABELS = {
  saved: phrase('Saved'),
  saving: phrase('Saving…'),
  editing: phrase('Editing…'),
  failed: phrase('Not saved'),
};

/**
 * `Saved` only once the storage has committed every edit, and nothing is half typed. Nothing for a workbook that is
 * not persisted.
 */
export function renderSaveStatus(speaker: Speaker, file: FileState): TemplateResult | typeof nothing {
  if (!file || file === 'opening') return nothing;
  const status = statusOf(file);
  const sign = status === 'saved' ? icon('check') : status === 'failed' ? icon('warning') : nothing;
  return html`
    <span
      part="status"
      class="status ${status}"
      title=${status === 'saved' ? t(speaker, 'Saved in this browser') : nothing}
    >
      ${sign}${t(speaker, LABELS[status])}
    </span>
  `;
}

function statusOf(file: WorkbookFile | Error): keyof typeof LABELS {
  if (file instanceof Error || file.status === 'failed') return 'failed';
  return isTypingIn(file.workbook) ? 'editing' : file.status;
}

const dismissals = new WeakMap<WorkbookFile | Error, Observed<number>>();

/** How many of a file's warnings have been dismissed. Its list only grows. */
function dismissedOf(file: WorkbookFile | Error): Observed<number> {
  if (!dismissals.has(file)) dismissals.set(file, new Observed(0));
  return dismissals.get(file)!;
}

/** Why edits are not being saved, with a way to keep them; and whatever the storage could not read or merge. */
export function renderSaveProblems(
  speaker: Speaker,
  file: FileState,
  exportCopy: () => void,
): TemplateResult[] {
  if (!file || file === 'opening') return [];
  const error = file instanceof Error ? file : file.error;
  const warnings = file instanceof Error ? [] : file.warnings;
  const dismissed = dismissedOf(file);
  const problems = warnings.slice(dismissed.value).map((warning) => retell(speaker, warning));
  if (error)
    problems.unshift(
      retell(speaker, error.message),
      t(speaker, 'Edits are kept only while this page is open.'),
    );
  if (problems.length === 0) return [];
  return [
    html`
      <div class="banner alarming" role="alert">
        ${icon('warning')}<span class="message">${problems.join(' ')}</span>
        ${renderSaveAgain(speaker, file)}
        <button class="outlined" @click=${exportCopy}>${t(speaker, 'Export a copy')}</button>
        ${error ? nothing : iconButton('close', t(speaker, 'Dismiss'), () => (dismissed.value = warnings.length))}
      </div>
    `,
  ];
}

function renderSaveAgain(speaker: Speaker, file: WorkbookFile | Error): TemplateResult | typeof nothing {
  if (file instanceof Error || file.error?.code !== 'removed') return nothing;
  // If this fails too, the status says why.
  return html`<button class="outlined" @click=${() => file.flush().catch(() => {})}>
    ${t(speaker, 'Save again')}
  </button>`;
}
