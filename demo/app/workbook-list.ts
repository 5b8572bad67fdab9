import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { iconButton } from '../../components/shared/controls.ts';
import { icon } from '../../components/shared/icons.ts';
import type { MenuEntry } from '../../components/shared/menu.ts';
import type { Question } from '../../components/shared/prompt.ts';
import { chooseFile, renderFileField } from '../../components/sheet/file-buttons.ts';
import { BLANK, type Template, TEMPLATES } from '../templates/index.ts';
import { t } from '../../components/words/t.ts';
import { addressOf } from './address.ts';
import type { Commands } from './commands.ts';
import type { Entry } from './shelf.ts';
import { titleOf, titleProblem } from './workbook-id.ts';
import { page } from './words.ts';

/** What the list needs of the dialog that it stands in. */
export interface ListHost {
  readonly commands: Commands;
  /** Closes the dialog, and gives the keyboard to the sheet once `command` has ended. */
  leave(command: Promise<void>): void;
  showMenu(entries: MenuEntry[], anchor: Element, label: string): void;
  ask(question: Question, anchor: Element): void;
}

export function renameQuestion(commands: Commands, id: string): Question {
  const submit = (answer: string): string | undefined => {
    const title = answer.trim();
    if (title === id) return undefined;
    const problem = titleProblem(title, commands.shelf.ids);
    if (!problem) void commands.rename(id, title);
    return problem;
  };
  return { label: t(page, 'Workbook name'), value: id, submit };
}

/** The ways to start a workbook, the workbooks there are, and the deleted ones. */
export function renderWorkbookList(host: ListHost): TemplateResult {
  const { commands } = host;
  const { workbooks, deleted } = commands.shelf;
  const rows = (entries: Entry[], render: typeof renderWorkbook): unknown =>
    repeat(
      entries,
      ({ id }) => id,
      (entry) => render(host, entry),
    );
  return html`
    <h3>${t(page, 'Start a new one')}</h3>
    <div class="starts">
      ${TEMPLATES.map((template) => renderTemplate(host, template))}
      <button title=${t(page, 'An xlsx, CSV or Cellwise file')} @click=${chooseFile}>
        <span class="sample">${icon('import')}</span>${t(page, 'Import a file')}
      </button>
      ${renderFileField((file) => host.leave(commands.import(file)))}
    </div>
    <h3>${t(page, 'In this browser')}</h3>
    <ul aria-label=${t(page, 'Workbooks')}>
      ${rows(workbooks, renderWorkbook)}
    </ul>
    <details class="deleted" ?hidden=${deleted.length === 0}>
      <summary>${t(page, 'Deleted ({count})', { count: deleted.length })}</summary>
      <ul aria-label=${t(page, 'Deleted workbooks')}>
        ${rows(deleted, renderDeleted)}
      </ul>
    </details>
  `;
}

function renderTemplate(host: ListHost, template: Template): TemplateResult {
  return html`<button @click=${() => host.leave(host.commands.create(template))}>
    <span class="sample" aria-hidden="true">${template.sample ? `=${template.sample}` : icon('plus')}</span>
    ${t(page, template === BLANK ? 'Blank' : template.title)}
  </button>`;
}

function renderWorkbook(host: ListHost, { id, time }: Entry): TemplateResult {
  const { commands } = host;
  const isOpen = commands.shelf.current?.id === id;
  const isStalled = !isOpen && commands.shelf.stalls.has(id);
  const access = commands.shelf.accessTo(id);
  const open = (event: MouseEvent): void => {
    // With a modifier, the browser opens the link in another tab.
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    host.leave(commands.open(id));
  };
  const entries = (button: Element): MenuEntry[] => [
    { label: t(page, 'Rename…'), run: () => host.ask(renameQuestion(commands, id), button.parentElement!) },
    { label: t(page, 'Duplicate'), run: () => commands.duplicate(id) },
    'separator',
    // An xlsx file holds results, so writing one calculates.
    {
      label: t(page, 'Export as Excel (.xlsx)'),
      disabled: isStalled,
      run: () => commands.export(id, 'xlsx'),
    },
    { label: t(page, 'Export as Cellwise (.json)'), run: () => commands.export(id, 'json') },
    'separator',
    { label: t(page, 'Delete'), run: () => commands.delete(id) },
  ];
  return html`<li>
    <a class="name" href=${addressOf(id)} aria-current=${isOpen ? 'page' : nothing} @click=${open}>${id}</a>
    ${access && html`<span class="tag">${t(page, access === 'view' ? 'View only' : 'Shared')}</span>`}
    ${isStalled ? html`<span class="problem">${t(page, 'Did not open')}</span>` : renderTime(time)}
    ${renderMore(host, t(page, 'Actions for {name}', { name: id }), entries)}
  </li>`;
}

function renderDeleted(host: ListHost, { id, time }: Entry): TemplateResult {
  const { commands } = host;
  const title = titleOf(id);
  const entries = (): MenuEntry[] => [
    { label: t(page, 'Export as Cellwise (.json)'), run: () => commands.export(id, 'json') },
    'separator',
    { label: t(page, 'Delete forever'), run: () => commands.deleteForever(id) },
  ];
  return html`<li>
    <span class="name muted">${title}</span>${renderTime(time)}
    <button
      class="link"
      aria-label=${t(page, 'Restore {name}', { name: title })}
      @click=${() => commands.restore(id)}
    >
      ${t(page, 'Restore')}
    </button>
    ${renderMore(host, t(page, 'Actions for deleted {name}', { name: title }), entries)}
  </li>`;
}

function renderMore(
  host: ListHost,
  label: string,
  entries: (button: Element) => MenuEntry[],
): TemplateResult {
  return iconButton('more', label, ({ currentTarget }) =>
    host.showMenu(entries(currentTarget as Element), currentTarget as Element, label),
  );
}

function renderTime(time: number | undefined): TemplateResult {
  if (time === undefined) return html`<span class="problem">${t(page, 'Not saved')}</span>`;
  const date = new Date(time);
  const isToday = date.toDateString() === new Date().toDateString();
  const text = date.toLocaleString(undefined, isToday ? { timeStyle: 'short' } : { dateStyle: 'medium' });
  return html`<span class="muted">${text}</span>`;
}
