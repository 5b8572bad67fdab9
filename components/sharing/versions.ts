// The two lists of versions that a person can look through: a link's history, and the two sides of a merge.
import { html, nothing, type TemplateResult } from 'lit';
import type { Link, Loss, Version } from '../../src/sync/index.ts';
import { Observed } from '../shared/observed.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { retell, t } from '../words/t.ts';
import { nameOf } from './presence.ts';
import { sittingsOf } from './sittings.ts';
import { type Choice, VersionDialog } from './version-dialog.ts';

const PAGE = 1000;

export function showLoss(view: WorkbookView, loss: Loss): void {
  const sides: Choice[] = [
    { key: 'mine', label: t(view, 'Your version'), detail: t(view, 'Before the merge'), open: loss.mine },
    {
      key: 'theirs',
      label: t(view, 'Their version'),
      detail: t(view, 'Before the merge'),
      open: loss.theirs,
    },
  ];
  const dialog: VersionDialog = new VersionDialog(
    view,
    t(view, 'What could not be merged'),
    () => html`
      ${sides.map((side) => dialog.renderChoice(side))}
      ${loss.messages.map((message) => html`<p class="muted">${retell(view, message)}</p>`)}
    `,
  );
  dialog.show();
  dialog.choose(sides[0]);
}

export function showHistory(view: WorkbookView, link: Link): void {
  const versions = new Observed<readonly Version[]>([]);
  const choiceOf = ({ version, time, author }: Version, count = 1): Choice => ({
    key: version,
    label: new Date(time).toLocaleString(view.book.settings.locale, {
      dateStyle: 'medium',
      timeStyle: 'medium',
    }),
    detail:
      version === 1
        ? t(view, 'As first shared')
        : t(view, '{name}, one edit|{name}, {count} edits', { name: nameOf(view, author), count }),
    open: () => link.open(version),
  });
  const loadMore = (): void =>
    dialog.attempt(async () => {
      const known = versions.value;
      versions.value = [...known, ...(await link.history({ before: known.at(-1)?.version, limit: PAGE }))];
      if (known.length === 0) dialog.choose(choiceOf(versions.value[0]));
    });
  /** The chosen sitting unfolds into its versions. */
  const renderSitting = (sitting: Version[]): TemplateResult[] => {
    const [last, ...earlier] = sitting;
    const isUnfolded = sitting.some(({ version }) => version === dialog.chosenKey);
    return [
      dialog.renderChoice(choiceOf(last, sitting.length)),
      ...(isUnfolded ? earlier : []).map((each) =>
        dialog.renderChoice({ ...choiceOf(each), detail: undefined }),
      ),
    ];
  };
  const dialog: VersionDialog = new VersionDialog(view, t(view, 'History'), () => {
    const hasMore = (versions.value.at(-1)?.version ?? 1) > 1;
    return html`
      ${sittingsOf(versions.value).map(renderSitting)}
      ${hasMore ? html`<button class="link" @click=${loadMore}>${t(view, 'Show earlier versions')}</button>` : nothing}
    `;
  });
  dialog.show();
  loadMore();
}
