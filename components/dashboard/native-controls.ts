import { CellError, type CellValue, type Workbook } from '../../src/index.ts';
import { observeEverything } from '../../src/workbook/internals.ts';
import { orRefError } from './declarations.ts';
import { FieldLink } from './field-link.ts';
import type { Field } from './field-values.ts';
import { flushWatches } from './frame-watch.ts';
import { NativeOutput } from './native-output.ts';
import { rowAround } from './row.ts';
import { RowLists } from './row-lists.ts';
import { slotOf } from './slot.ts';

type Control = Field | HTMLOutputElement;

const CONTROLS =
  ':is(input, select, textarea, output):is([name]:not([name=""]), [data-name]), output[data-formula]';
const UNBOUND_TYPES = new Set(['file', 'submit', 'reset', 'button', 'image']);
const ATTRIBUTES = ['name', 'type', 'multiple', 'data-name', 'data-formula', 'data-format'];
/** These decide which controls are bound and which are valid, but not how one is bound. */
const RULES =
  'data-rows data-unbound min max step required pattern minlength maxlength disabled readonly'.split(' ');

/** React rewrites a field's name and type at each keystroke, so a mutation alone does not mean a change. */
function signatureOf(control: Control): unknown[] {
  return [rowAround(control), ...ATTRIBUTES.map((name) => control.getAttribute(name))];
}

function nameOf({ dataset, name }: Control): string {
  return dataset.name ?? name;
}

/** Binds the native fields and outputs of a scope by their `name`, as they come, change and go. */
export class NativeControls {
  readonly #scope: HTMLElement;
  readonly #links = new Map<Control, FieldLink | NativeOutput | undefined>();
  /** What each field held before any workbook was shown in it, which is what it declares in the next one too. */
  readonly #firstValues = new WeakMap<Field, CellValue>();
  /** Fields that were used while the workbook was still loading. */
  readonly #usedEarly = new WeakSet<EventTarget>();
  readonly #signatures = new WeakMap<Control, unknown[]>();
  /** These must never reach a workbook, which may be saved. */
  readonly #passwords = new WeakSet<Control>();
  #book: Workbook | undefined;
  #rows: RowLists | undefined;
  #session: AbortController | undefined;
  #observer: MutationObserver | undefined;
  #judging: ReturnType<typeof setTimeout> | undefined;

  constructor(scope: HTMLElement) {
    this.#scope = scope;
    scope.addEventListener(
      'input',
      ({ target }) => void (!this.#book && target && this.#usedEarly.add(target)),
    );
  }

  /** Binds everything to this workbook; with none, lets go of everything. */
  use(book: Workbook | undefined): void {
    if (book === this.#book) return;
    this.#session?.abort();
    this.#observer?.disconnect();
    for (const control of this.#links.keys()) this.#unlink(control);
    this.#rows?.stop();
    this.#book = book;
    this.#rows = book && new RowLists(book, this.#scope);
    if (!book) return;
    const { signal } = (this.#session = new AbortController());
    // The form may be around the scope.
    const root = this.#scope.getRootNode();
    root.addEventListener('reset', (event) => this.#onReset(event), { signal, capture: true });
    const complete = (): void => {
      observeEverything(book);
      flushWatches();
    };
    root.addEventListener('submit', complete, { signal, capture: true });
    // The page's own listeners may call `setCustomValidity`, on this field or another.
    for (const type of ['input', 'change', 'focusout', 'invalid'])
      this.#scope.addEventListener(type, () => this.#judgeSoon(), { signal, capture: true });
    this.#observer = new MutationObserver((records) => this.#onMutations(records));
    this.#observer.observe(this.#scope, {
      subtree: true,
      childList: true,
      attributeFilter: [...ATTRIBUTES, ...RULES],
    });
    this.#scan(book);
  }

  #onMutations(records: readonly MutationRecord[]): void {
    const relevant = records.filter(
      ({ type, addedNodes, removedNodes }) =>
        type === 'attributes' || [...addedNodes, ...removedNodes].some((node) => node instanceof Element),
    );
    for (const { type, target } of relevant) {
      // A select is bound anew when its options change, since the cell's value may now be among them.
      const select = type === 'childList' && (target as Element).closest('select');
      if (select) this.#unlink(select);
    }
    if (relevant.length === 0) return;
    this.#scan(this.#book!);
    this.#judgeSoon();
  }

  #judgeSoon(): void {
    clearTimeout(this.#judging);
    this.#judging = setTimeout(() => {
      for (const link of this.#links.values()) if (link instanceof FieldLink) link.judge();
    });
  }

  #scan(book: Workbook): void {
    this.#rows!.update();
    const found = Array.from(this.#scope.querySelectorAll<Control>(CONTROLS)).filter((each) =>
      this.#binds(each),
    );
    const unchanged = new Set(
      found.filter((control) =>
        signatureOf(control).every((part, i) => part === this.#signatures.get(control)?.[i]),
      ),
    );
    for (const control of this.#links.keys()) if (!unchanged.has(control)) this.#unlink(control);
    const added = found.filter((control) => !this.#links.has(control));
    for (const control of added) {
      this.#links.set(control, undefined);
      this.#signatures.set(control, signatureOf(control));
    }
    // Every field declares its cell before any is shown, as showing one radio button unchecks the others.
    const fields = added.flatMap((each) =>
      each instanceof HTMLOutputElement ? [] : this.#declare(book, each),
    );
    for (const link of fields) if (this.#usedEarly.delete(link.field)) link.commit();
    for (const link of fields) link.start();
    for (const each of added)
      if (each instanceof HTMLOutputElement) this.#links.set(each, new NativeOutput(book, each));
  }

  /** A password stays one while a "show" button makes a text field of it. */
  #binds(control: Control): boolean {
    if (control.type === 'password') this.#passwords.add(control);
    const isOwn =
      control.closest(this.#scope.localName) === this.#scope && !control.closest('[data-unbound]');
    return isOwn && !UNBOUND_TYPES.has(control.type) && !this.#passwords.has(control);
  }

  #declare(book: Workbook, field: Field): FieldLink[] {
    const slot = slotOf(book, nameOf(field), rowAround(field));
    const link = new FieldLink(book, slot, field, { group: () => this.#groupOf(field) });
    // A hidden field declares nothing, since it may hold a token that must not be saved.
    const hasValue = field.type !== 'hidden' && !(field instanceof HTMLSelectElement && field.length === 0);
    if (hasValue && !this.#firstValues.has(field)) this.#firstValues.set(field, link.value ?? null);
    const refusal = orRefError(() => link.declare(this.#firstValues.get(field)));
    if (refusal instanceof CellError) {
      console.warn(`Cellwise did not bind the field "${slot.name}". ${refusal.message}`);
      return [];
    }
    this.#links.set(field, link);
    return [link];
  }

  #groupOf(field: Field): Field[] {
    if (field.type !== 'radio' && field.type !== 'checkbox') return [field];
    return [...this.#links.keys()].filter(
      (each): each is Field =>
        each.type === field.type && nameOf(each) === nameOf(field) && rowAround(each) === rowAround(field),
    );
  }

  /** The fields get their defaults only after the event. */
  #onReset(event: Event): void {
    const form = event.target;
    const links = [...this.#links.values()].filter((link) => link instanceof FieldLink);
    const reset = links.filter(({ field }) => field.form === form && field.type !== 'hidden');
    // A change that waits for its frame would be shown over the default before that is read.
    flushWatches();
    setTimeout(() => {
      if (!event.defaultPrevented) this.#book?.batch(() => reset.forEach((link) => link.commit()));
    });
  }

  #unlink(control: Control): void {
    this.#links.get(control)?.stop();
    this.#links.delete(control);
  }
}
