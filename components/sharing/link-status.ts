import { html, nothing, type TemplateResult } from 'lit';
import type { Link } from '../../src/sync/index.ts';
import { isTypingIn } from '../../src/workbook/internals.ts';
import { icon } from '../shared/icons.ts';
import { phrase, type Speaker, t } from '../words/t.ts';

/** Each state's class, its label and what that means. */
const STATES = {
  synced: ['saved', phrase('Synced'), phrase('The server has every edit.')],
  watching: ['saved', phrase('View only'), phrase('This is the latest version. You cannot edit it.')],
  editing: ['editing', phrase('Editing…'), phrase('What you are typing is not entered yet.')],
  syncing: ['saving', phrase('Syncing…'), phrase('Edits are on their way to or from the server.')],
  local: [
    'apart',
    phrase('Saved on this device'),
    phrase('The server is out of reach. Your edits will be sent when it is back.'),
  ],
  offline: [
    'apart',
    phrase('Offline'),
    phrase('The server is out of reach, so this may not be the latest version.'),
  ],
  refused: ['failed', phrase('Not synced'), phrase('Edits are neither sent nor received.')],
  unsaved: ['failed', phrase('Not saved'), phrase('Edits are kept only while this page is open.')],
};

/** `Synced` only once the server has committed every edit, and nothing is half typed. */
export function renderLinkStatus(speaker: Speaker, link: Link): TemplateResult {
  const [look, label, meaning] = STATES[stateOf(link)];
  const sign =
    look === 'saved' ? icon('check') : look === 'failed' || look === 'apart' ? icon('warning') : nothing;
  return html`<span part="status" class="status ${look}" title=${t(speaker, meaning)}
    >${sign}${t(speaker, label)}</span
  >`;
}

function stateOf({ workbook, file, status, unsent, readOnly }: Link): keyof typeof STATES {
  const isApart = status === 'offline' || status === 'failed';
  if (file ? file.status === 'failed' : isApart && unsent > 0) return 'unsaved';
  if (status === 'failed') return 'refused';
  if (isTypingIn(workbook)) return 'editing';
  if (status === 'synced') return readOnly ? 'watching' : 'synced';
  if (status === 'syncing' || file?.status === 'saving') return 'syncing';
  return unsent > 0 ? 'local' : 'offline';
}
