import { css, html, nothing, type TemplateResult } from 'lit';
import { controls, iconButton } from '../../components/shared/controls.ts';
import { defineElement } from '../../components/shared/define-element.ts';
import { Observed } from '../../components/shared/observed.ts';
import { ObserverElement } from '../../components/shared/observer-element.ts';
import { theme } from '../../components/shared/theme.ts';
import { modalStyles } from '../../components/sharing/dialog-styles.ts';
import { linkOf } from '../../components/sharing/link-of.ts';
import { retell, t } from '../../components/words/t.ts';
import type { WorkbookFile } from '../../src/storage/index.ts';
import type { Link } from '../../src/sync/index.ts';
import { chooseName, chosenName } from './chosen-name.ts';
import { connect, obstacle, SERVER } from './connect.ts';
import { titleOf } from './workbook-id.ts';

/** Something that cannot be taken back, and is therefore asked about first. */
interface Step {
  readonly label: string;
  readonly warning: string;
  readonly done: string;
  run(): Promise<void>;
}

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

const styles = css`
  dialog {
    grid-template-columns: minmax(0, 1fr);
    width: 520px;
    margin-top: 8dvh;
    max-height: 90dvh;
  }

  label {
    display: grid;
    flex: 1 1 200px;
    gap: 4px;
    font-weight: 550;
  }

  input {
    font-weight: 400;
  }

  input[readonly] {
    background: var(--_surface);
    color: var(--_muted);
    text-overflow: ellipsis;
  }

  .line {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 6px;
  }

  summary {
    cursor: pointer;
  }

  details p {
    margin: 6px 0;
  }

  [role='status']:empty {
    position: absolute;
  }
`;

/** Shares a workbook, hands out and revokes its links, and stops. */
export class ShareDialog extends ObserverElement {
  static override styles = [theme, controls, modalStyles, styles];

  readonly #file: WorkbookFile;
  readonly #isBusy = new Observed(false);
  readonly #hasServer = new Observed(false);
  readonly #outcome = new Observed<{ message: string; isFailure?: boolean } | undefined>(undefined);
  readonly #asked = new Observed<Step | undefined>(undefined);

  constructor(file: WorkbookFile) {
    super();
    this.#file = file;
  }

  show(): void {
    document.body.append(this);
    this.performUpdate();
    this.#dialog.showModal();
    if (this.#file.link) this.#hasServer.value = true;
    else void this.#findServer();
  }

  get #dialog(): HTMLDialogElement {
    return this.renderRoot.querySelector('dialog')!;
  }

  protected override render(): TemplateResult {
    const link = linkOf(this.#file.workbook);
    const asked = this.#asked.value;
    const outcome = this.#outcome.value;
    return html`<dialog closedby="any" aria-labelledby="heading" @close=${() => this.remove()}>
      <div class="head">
        <h2 id="heading">${t(this, 'Share “{name}”', { name: titleOf(this.#file.id) })}</h2>
        ${iconButton('close', t(this, 'Close'), () => this.#dialog.close())}
      </div>
      ${asked ? this.#renderQuestion(asked) : link ? this.#renderLinks(link) : this.#renderStart()}
      <p role="status" class=${outcome?.isFailure ? 'problem' : ''}>${outcome?.message ?? nothing}</p>
    </dialog>`;
  }

  /** A step often removes the button that had the focus. */
  protected override updated(): void {
    if (this.#dialog.open && !this.shadowRoot!.activeElement) this.#focusFirst();
  }

  #focusFirst(): void {
    this.#dialog.querySelector<HTMLElement>('.first')?.focus();
  }

  async #findServer(): Promise<void> {
    const message = await obstacle();
    if (message) return void (this.#outcome.value = { message: t(this, message) });
    this.#hasServer.value = true;
    await this.updateComplete;
    this.#focusFirst();
  }

  #renderStart(): unknown {
    if (!this.#hasServer.value)
      return this.#outcome.value ? nothing : html`<p class="muted">${t(this, 'Looking for the server…')}</p>`;
    const start = (event: Event): void => {
      event.preventDefault();
      void this.#attempt(() => connect(this.#file, SERVER));
    };
    return html`
      <p>
        ${t(
          this,
          'This workbook is only on this device. Sharing uploads it to {server}, where whoever has one of its links can open it.',
          { server: SERVER.host },
        )}
      </p>
      <form class="line" @submit=${start}>
        ${this.#renderName('first')}
        <button class="primary">${t(this, this.#isBusy.value ? 'Uploading…' : 'Create links')}</button>
      </form>
    `;
  }

  #renderName(className = ''): TemplateResult {
    const rename = ({ target }: Event): void => {
      const name = (target as HTMLInputElement).value.trim();
      chooseName(name);
      linkOf(this.#file.workbook)?.setPresence({ name });
    };
    return html`<label>
      ${t(this, 'Your name, as the others see it')}
      <input
        class=${className}
        maxlength="80"
        autocomplete="nickname"
        ?autofocus=${!chosenName()}
        placeholder=${t(this, 'Guest')}
        .defaultValue=${chosenName()}
        @input=${rename}
      />
    </label>`;
  }

  #renderLinks(link: Link): TemplateResult {
    const isOwner = link.access === 'owner';
    const revoking = (which: 'edit' | 'view', warning: string): Step | undefined =>
      isOwner
        ? {
            label: t(this, which === 'edit' ? 'Revoke both links' : 'Revoke the view link'),
            warning: `${warning} ${t(this, 'People keep the copies that they have.')}`,
            done: t(this, 'Revoked. The links shown here are the ones that work.'),
            run: () => link.revoke(which),
          }
        : undefined;
    const edit = revoking(
      'edit',
      t(this, 'The edit link and the view link stop working, and you get new ones.'),
    );
    const view = revoking('view', t(this, 'The view link stops working, and you get a new one.'));
    const ending = this.#ending(link);
    if (link.error?.code === 'denied')
      return html`<p>${retell(this, link.error.message)}</p>
        <div class="line">${this.#renderAsk(ending)}</div>`;
    return html`
      <div class="line">${this.#renderName()}</div>
      ${link.readOnly ? nothing : this.#renderLink(t(this, 'Edit link'), link.url)}
      ${this.#renderLink(t(this, 'View link'), link.viewUrl)}
      <p class="muted">
        ${t(this, 'Whoever has a link needs no account, and can also read the history.')}
        ${LOOPBACK.test(SERVER.hostname) ? t(this, 'These links work only on this computer, since the server runs here.') : nothing}
      </p>
      ${link.ownerUrl ? this.#renderOwnerLink(link.ownerUrl) : nothing}
      <div class="line">${[view, edit, ending].map((step) => step && this.#renderAsk(step))}</div>
    `;
  }

  #renderOwnerLink(url: string): TemplateResult {
    return html`<details>
      <summary>${t(this, 'For your other devices')}</summary>
      <p class="muted">
        ${t(this, 'This link can also revoke the others and stop sharing. It cannot be revoked, so keep it to yourself.')}
      </p>
      ${this.#renderLink(t(this, 'Owner link'), url)}
    </details>`;
  }

  /** A server that has lost this device's versions would still take a request to delete what the others work on. */
  #ending(link: Link): Step {
    const done = t(this, 'The workbook is no longer shared from this device.');
    if (link.access === 'owner' && link.error?.code !== 'denied' && link.error?.code !== 'diverged') {
      const warning = t(
        this,
        'The workbook and its history are deleted from the server, and all links stop working. You and the others keep the copies that you have.',
      );
      return { label: t(this, 'Stop sharing'), warning, done, run: () => link.unshare() };
    }
    const warning = t(this, 'Your copy becomes a workbook of your own. It no longer sends or gets edits.');
    return { label: t(this, 'Keep as my own copy'), warning, done, run: () => link.leave() };
  }

  #renderLink(label: string, url: string): TemplateResult {
    const copy = async ({ currentTarget }: Event): Promise<void> => {
      const field = (currentTarget as Element).parentElement!.querySelector('input')!;
      try {
        await navigator.clipboard.writeText(url);
        this.#outcome.value = { message: t(this, 'Copied: {name}', { name: label }) };
      } catch {
        // A page on plain HTTP has no clipboard.
        field.focus();
        this.#outcome.value = {
          message: t(this, 'The link is selected. Copy it with the keyboard or the menu.'),
        };
      }
    };
    return html`<div class="line">
      <label
        >${label}<input
          readonly
          .value=${url}
          @focus=${({ target }: Event) => (target as HTMLInputElement).select()}
      /></label>
      <button class="outlined first" aria-label=${t(this, 'Copy: {name}', { name: label })} @click=${copy}>
        ${t(this, 'Copy')}
      </button>
    </div>`;
  }

  #renderAsk(step: Step): TemplateResult {
    const ask = (): void => {
      this.#outcome.value = undefined;
      this.#asked.value = step;
    };
    return html`<button class="outlined" @click=${ask}>${step.label}</button>`;
  }

  #renderQuestion({ label, warning, done, run }: Step): TemplateResult {
    return html`
      <p id="warning">${warning}</p>
      <div class="line">
        <button class="primary" @click=${() => this.#attempt(run, done)}>${label}</button>
        <button
          class="outlined first"
          aria-describedby="warning"
          @click=${() => (this.#asked.value = undefined)}
        >
          ${t(this, 'Cancel')}
        </button>
      </div>
    `;
  }

  async #attempt(work: () => Promise<void>, done = ''): Promise<void> {
    if (this.#isBusy.value) return;
    this.#isBusy.value = true;
    this.#outcome.value = await work().then(
      () => ({ message: done }),
      (error: Error) => ({ message: retell(this, error.message), isFailure: true }),
    );
    this.#isBusy.value = false;
    this.#asked.value = undefined;
  }
}

defineElement('cellwise-share', ShareDialog);
