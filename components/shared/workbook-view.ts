import { runInAction } from 'mobx';
import type { Workbook } from '../../src/index.ts';
import { type Area, areaAt, parseReference, printArea } from '../../src/language/cell/index.ts';
import type { Axis, Change, FormatPatch } from '../../src/document/index.ts';
import { blockedGrowth, historyOf, mergeMap, takeUndoGap } from '../../src/workbook/internals.ts';
import { Draft } from '../editor/draft.ts';
import { enterTyped } from '../editor/implied-format.ts';
import { loadLocalNames } from '../editor/local-names.ts';
import { localEditText } from '../editor/notation.ts';
import type { Extensions } from '../extend/extensions.ts';
import { underRules } from '../rules/enforce.ts';
import { Readonliness } from '../sharing/link-of.ts';
import { retell, t } from '../words/t.ts';
import { areaOfLines, disjoint } from './areas.ts';
import { changedName, changedPlace, writtenPlaces } from './changed-place.ts';
import { isCovered } from './editable.ts';
import { type BeforeEditDetail, type EditDetail, emit, isPermitted } from './events.ts';
import { followDraft } from './follow-draft.ts';
import { locate } from './locate.ts';
import { withMerges } from './merged-selection.ts';
import { Observed } from './observed.ts';
import { areaOf, selectedAreas, type Selection, selectionOf } from './selection.ts';
import { enterAmongTotals } from './take-in.ts';
import { visibleParts } from './visible.ts';
import { passesProtection, protectedAgainst, WRITES } from './protection.ts';
import type { DraftPlace, Edit, GridHandle, Notice } from './view-terms.ts';

export type * from './view-terms.ts';

const FIRST_CELL = selectionOf(areaAt(0, 0));

/** One person's place in a workbook, shared by a grid, a bar, a names table and a toolbar. All observable. */
export class WorkbookView {
  readonly book: Workbook;
  /** The name that has the focus in place of the grid's active cell. */
  readonly focusedName = new Observed<string | undefined>(undefined);
  /** A run of names around the focused one. It lapses when the focus goes to any other, or to the grid. */
  readonly nameRun = new Observed<ReadonlySet<string> | undefined>(undefined);
  readonly draft = new Observed<Draft | undefined>(undefined);
  /** Where the draft is being typed. The other places mirror it. */
  readonly draftPlace = new Observed<DraftPlace>('cell');
  /** Whether a cell of the sheet on show is a match of a search, which the grid then marks. */
  readonly matches = new Observed<((row: number, column: number) => boolean) | undefined>(undefined);
  /** Which neighbours of the current cell or name are marked. */
  readonly trace = new Observed<'precedents' | 'dependents' | undefined>(undefined);
  readonly readonly: Observed<boolean>;
  /** If set, the only names and ranges whose contents can be edited; formats and structure are then locked. */
  readonly editable = new Observed<readonly string[] | undefined>(undefined);
  /** What came of the last edit, or why it was refused. Each report is a new object, so that it is shown again. */
  readonly notice = new Observed<Notice | undefined>(undefined);
  /** Whether a phone's keyboard is up for the grid and leaves so little room that all else should give way. */
  readonly isCramped = new Observed(false);
  readonly extensions = new Observed<Extensions>({});
  grid: GridHandle | undefined;
  names: { focus(): void } | undefined;

  readonly #sheet = new Observed({ name: '', index: 0 });
  readonly #selections = new Observed<ReadonlyMap<string, Selection>>(new Map());
  #stopFollowing: (() => void) | undefined;
  #host: WeakRef<Element> | undefined;

  constructor(book: Workbook) {
    this.book = book;
    this.readonly = new Readonliness(book);
    void loadLocalNames(book.settings.locale);
  }

  /** The element whose language the view reports in. Held weakly, as a workbook keeps its leading view. */
  get host(): Element | undefined {
    return this.#host?.deref();
  }

  set host(element: Element) {
    this.#host = new WeakRef(element);
  }

  /** The sheets that have a tab. Merging or a file may leave all hidden, and the first then shows. */
  get shownSheets(): string[] {
    const sheets = this.book.sheets();
    const shown = sheets.filter((sheet) => !this.book.isSheetHidden(sheet));
    return shown.length > 0 ? shown : [sheets[0]];
  }

  /** The sheet on show. If it is renamed, hidden or removed, the one that then has its position. */
  get sheet(): string {
    const { name, index } = this.#sheet.value;
    if (this.book.sheets().includes(name) && !this.book.isSheetHidden(name)) return name;
    const sheets = this.shownSheets;
    return sheets[Math.min(index, sheets.length - 1)];
  }

  set sheet(name: string) {
    this.#sheet.value = { name, index: Math.max(0, this.shownSheets.indexOf(name)) };
  }

  /** Each sheet keeps its own. Setting it takes the focus from a name, and the grid scrolls to it. */
  get selection(): Selection {
    const selections = this.#selections.value;
    const { sheet } = this;
    const chosen = selections.get(sheet) ?? selections.get(this.#sheet.value.name) ?? FIRST_CELL;
    return withMerges(chosen, mergeMap(this.book, sheet));
  }

  set selection(selection: Selection) {
    runInAction(() => {
      const { sheet } = this;
      if (sheet !== this.#sheet.value.name) this.sheet = sheet;
      this.#selections.value = new Map(this.#selections.value).set(sheet, selection);
      this.focusedName.value = this.nameRun.value = undefined;
    });
  }

  /** The focused name, or else the active cell. */
  get ref(): string {
    return this.focusedName.value ?? this.refOf(areaOf(this.selection.active));
  }

  /** The focused name, or else the selected range that holds the active cell. */
  get range(): string {
    return this.focusedName.value ?? this.refOf(this.selection.area);
  }

  /** The selected names in their order, or else the `targets` of the selection. */
  get ranges(): string[] {
    const name = this.focusedName.value;
    if (name === undefined) return this.targets().map((area) => this.refOf(area));
    const run = this.nameRun.value;
    return run?.has(name) ? this.book.names().filter((each) => run.has(each)) : [name];
  }

  /**
   * The cells that a command on these areas acts on: those in rows that show, each once. Whatever clears, formats, fills, copies or
   * deletes the selection asks here.
   */
  targets(areas: readonly Area[] = selectedAreas(this.selection)): Area[] {
    return visibleParts(this, disjoint(areas));
  }

  /** The refs and ranges that `trace` marks. */
  get traced(): readonly string[] {
    const trace = this.trace.value;
    return trace ? this.book[trace](this.ref) : [];
  }

  /** Whether formats, structure, sheets and the list of names can be changed. */
  get isUnlocked(): boolean {
    return !this.readonly.value && !this.editable.value;
  }

  /** Whether that holds of the sheet on show too, which may be protected. */
  get canFormat(): boolean {
    return this.isUnlocked && !this.book.isProtected(this.sheet);
  }

  /** Where only some names and ranges can be edited, those. */
  get inputs(): readonly string[] | undefined {
    return this.readonly.value ? undefined : this.editable.value;
  }

  /** Whether a person may change a column's formula and total. */
  canDefine(_column: { readonly readOnly?: boolean }): boolean {
    return this.isUnlocked;
  }

  canResize(axis: Axis): boolean {
    const ref = this.refOf(areaOfLines(axis, { first: 0, last: 0 }));
    return this.isUnlocked && !protectedAgainst(this.book, { kind: 'layout', ref });
  }

  /** An area of the sheet on show, as the workbook takes it: `B2` on the first sheet, else `Costs!B2`. */
  refOf(area: Area, sheet = this.sheet): string {
    return printArea(area, sheet === this.book.sheets()[0] ? undefined : sheet);
  }

  /** Selects an address, a range or a name. An address with no sheet is on `home`, by default the first. */
  goTo(ref: string, home?: string): boolean {
    return runInAction(() => {
      const place = locate(this.book, ref, home);
      if (place && !this.shownSheets.includes(place.sheet))
        this.report(t(this, 'That is on the hidden sheet {name}.', { name: place.sheet }));
      else if (place) {
        this.sheet = place.sheet;
        this.selection = selectionOf(place.area);
      } else if (this.book.names().includes(ref)) this.focusedName.value = ref;
      else return false;
      return true;
    });
  }

  /** Gives the keyboard to the names table if a name is current, and else to the grid. */
  focus(): void {
    const [first, second] = this.focusedName.value ? [this.names, this.grid] : [this.grid, this.names];
    (first ?? second)?.focus();
  }

  /** Whether a person may change the contents of a name or of every cell in a range. */
  canEdit(ref: string): boolean {
    if (this.readonly.value || protectedAgainst(this.book, { kind: 'enter', ref })) return false;
    const editable = this.editable.value;
    if (!editable || editable.includes(ref)) return true;
    const place = locate(this.book, ref);
    if (!place) return false;
    const open = editable.map((each) => locate(this.book, each));
    return isCovered(
      place.area,
      open.flatMap((each) => (each?.sheet === place.sheet ? [each.area] : [])),
    );
  }

  /** Formats all that is selected. To be called inside `edit`. */
  setFormat(patch: FormatPatch): void {
    for (const range of this.ranges) this.book.setFormat(range, patch);
  }

  report(message: string, action?: Notice['action']): void {
    this.notice.value = { message, action };
  }

  /** Whether locks and protection let a person make an edit. If not, the reason is reported. */
  mayEdit(detail: EditDetail, source = this.host): boolean {
    return passesProtection(this, detail, source) && (this.allows(detail) || this.refuse(detail));
  }

  /**
   * Makes a person's edit as one undo step and fires `cellwise-edit` from `source`. If it is locked, or the host or the
   * workbook refuses it, nothing changes, the reason is reported and the result is false.
   */
  edit(
    source: Element,
    { kind, ref: refs, also = [], value = this.draft.value?.entry }: Edit,
    change: () => void,
  ): boolean {
    const details = [refs].flat().map((ref) => ({ kind, ref }));
    if (!details.every((detail) => this.mayEdit(detail, source))) return false;
    if (!also.every((ref) => passesProtection(this, { kind, ref }, source))) return false;
    const typed = kind === 'enter' && value !== undefined ? { value } : {};
    const denied = [refs, also]
      .flat()
      .map((ref): BeforeEditDetail => ({ kind, ref, ...typed }))
      .find((detail) => !isPermitted(source, detail));
    if (denied) {
      this.report(denied.reason || t(this, 'This change is not allowed.'));
      return false;
    }
    blockedGrowth(this.book);
    try {
      if (kind === 'undo' || kind === 'redo') change();
      else this.book.batch(change);
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      this.report(retell(this, error.message));
      return false;
    }
    const blocked = blockedGrowth(this.book);
    this.notice.value = blocked ? { message: retell(this, blocked) } : undefined;
    for (const detail of details) emit(source, 'cellwise-edit', detail);
    return true;
  }

  /** Undoes or redoes one step, if there is one, and goes to what it changes. */
  travel(source: Element, kind: 'undo' | 'redo'): void {
    if (!(kind === 'undo' ? this.book.canUndo : this.book.canRedo)) return;
    if (kind === 'undo' && takeUndoGap(this.book))
      return this.report(
        t(
          this,
          'That edit cannot be undone: others have since changed those cells. Undo again for the edit before it.',
        ),
      );
    const step = this.#nextStep(kind);
    const wasOnName = this.focusedName.value !== undefined;
    if (!this.edit(source, { kind, ref: '' }, () => this.book[kind]())) return;
    this.#showChanged(step);
    if (wasOnName !== (this.focusedName.value !== undefined)) this.focus();
  }

  /** Starts a draft for the current cell or name: with `text` to replace its content, without to edit it. */
  startDraft(place: DraftPlace, text?: string, isChoosing = false): Draft | undefined {
    const { book, ref } = this;
    if (!passesProtection(this, { kind: 'enter', ref }, this.host)) return undefined;
    if (!this.canEdit(ref)) return void this.refuse({ kind: 'enter', ref });
    const draft = new Draft(book, ref, text ?? this.editText(ref), text === undefined ? 'edit' : 'enter');
    draft.isChoosing = isChoosing;
    draft.choose = (source) => this.commitDraft(source) && this.focus();
    runInAction(() => {
      this.notice.value = undefined;
      this.draftPlace.value = place;
      this.draft.value = draft;
      this.#stopFollowing?.();
      this.#stopFollowing = this.follow(draft);
    });
    return draft;
  }

  /** Enters the draft, if there is one. When that is refused the draft stays, and the result is false. */
  commitDraft(source: Element): boolean {
    const draft = this.draft.value;
    if (!draft) return true;
    const { ref, text } = draft;
    const isDone =
      (this.#exists(ref) && text === this.editText(ref)) ||
      underRules(this, draft, [ref], (judge) =>
        enterAmongTotals(this, source, ref, () => {
          enterTyped(this.book, ref, draft.entry);
          judge();
        }),
      );
    if (isDone) this.cancelDraft();
    return isDone;
  }

  /** Enters the draft in every selected name, or in every selected cell with its references adjusted. */
  commitEverywhere(source: Element): boolean {
    const { book } = this;
    const draft = this.draft.value!;
    const { ref, entry, homeSheet } = draft;
    const isName = this.focusedName.value !== undefined;
    if (!isName) this.sheet = homeSheet;
    const { range } = this;
    const targets = this.ranges.filter((each) => !isName || each === range || !book.definition(each));
    const locked = targets.find((each) => !this.canEdit(each));
    const enter = (): void => {
      if (isName) return targets.forEach((name) => enterTyped(book, name, entry));
      const before = book.format(ref).number;
      enterTyped(book, ref, entry);
      const { number } = book.format(ref);
      for (const target of targets) {
        if (target !== ref) book.copy(ref, target, 'contents');
        if (number !== before) book.setFormat(target, { number });
      }
    };
    const isDone = underRules(this, draft, targets, (judge) =>
      this.edit(source, { kind: 'enter', ref: isName ? (locked ?? range) : targets }, () => {
        enter();
        judge();
      }),
    );
    if (isDone) this.cancelDraft();
    return isDone;
  }

  /** Drops the draft, and shows its cell's sheet again if pointing led to another. */
  cancelDraft(): void {
    runInAction(() => {
      const draft = this.draft.value;
      const place = draft && !this.focusedName.value ? locate(this.book, draft.ref) : undefined;
      if (place) this.sheet = place.sheet;
      this.draft.value = undefined;
      this.#stopFollowing?.();
    });
  }

  protected editText(ref: string): string {
    return localEditText(this.book, ref);
  }

  /** Keeps a draft on its cell. Returns the function that stops that. */
  protected follow(draft: Draft): () => void {
    return followDraft(this, draft);
  }

  #showChanged(step: readonly Change[]): void {
    const focused = this.focusedName.value;
    const name = changedName(step, focused);
    const { sheet, area } = changedPlace(step) ?? {};
    if (name !== undefined && this.names) this.focusedName.value = name;
    // A name for grid cells shows their change in its own row.
    if (sheet === undefined || !this.grid || (focused && locate(this.book, focused))) return;
    if (!this.shownSheets.includes(sheet)) return;
    this.sheet = sheet;
    this.selection = area ? selectionOf(area) : this.selection;
  }

  protected allows({ kind, ref }: EditDetail): boolean {
    if (this.isUnlocked) return true;
    // The history also holds the host's edits, such as those that built the locked model.
    if (kind === 'undo' || kind === 'redo')
      return this.#nextStep(kind).every((change) => this.#isInput(change));
    return WRITES.includes(kind) && this.canEdit(ref);
  }

  /** A draft can outlive its sheet. */
  #exists(ref: string): boolean {
    return !parseReference(ref) || locate(this.book, ref) !== undefined;
  }

  #nextStep(kind: 'undo' | 'redo'): readonly Change[] {
    return historyOf(this.book)[kind === 'undo' ? 'done' : 'undone'].at(-1) ?? [];
  }

  #isInput(change: Change): boolean {
    if (change.type === 'name') return !('range' in change) && this.canEdit(change.name);
    return writtenPlaces(change)?.every(({ sheet, area }) => this.canEdit(printArea(area, sheet))) ?? false;
  }

  protected refuse(_edit: EditDetail): false {
    this.report(
      t(this, this.readonly.value ? 'This workbook is read-only.' : 'Only the input cells can be changed.'),
    );
    return false;
  }
}
