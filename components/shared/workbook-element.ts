import { ContextConsumer } from '@lit/context';
import type { PropertyDeclarations, PropertyValues } from 'lit';
import { Workbook } from '../../src/index.ts';
import { calculationOf } from '../calculation/calculation.ts';
import { viewContext, workbookContext } from './context.ts';
import { ObserverElement } from './observer-element.ts';
import { leadingView } from './leading-view.ts';
import type { WorkbookView } from './workbook-view.ts';

/** An element that shows the workbook it is given, or else that of the nearest scope or sheet. */
export class WorkbookElement extends ObserverElement {
  static override properties: PropertyDeclarations = { workbook: { attribute: false, noAccessor: true } };

  readonly #providedBook = new ContextConsumer(this, {
    context: workbookContext,
    subscribe: true,
    callback: () => (this.#isEnclosed = true),
  });
  readonly #providedView = new ContextConsumer(this, {
    context: viewContext,
    subscribe: true,
    callback: () => (this.#isEnclosed = true),
  });
  #workbook: Workbook | undefined;
  /** Whether a scope or sheet has answered, if only with nothing while it is opening. */
  #isEnclosed = false;

  get workbook(): Workbook | undefined {
    const book = this.#workbook ?? this.#providedBook.value ?? this.#providedView.value?.book;
    return book ?? (this.#isEnclosed ? undefined : this.spareWorkbook);
  }

  set workbook(workbook: Workbook | undefined) {
    requireWorkbook(workbook);
    const before = this.#workbook;
    this.#workbook = workbook;
    this.requestUpdate('workbook', before);
  }

  /**
   * The selection and draft that this element shares with others on the same workbook.
   * @internal
   */
  get view(): WorkbookView | undefined {
    const book = this.workbook;
    const view = book && (this.providedView ?? leadingView(book));
    if (view) view.host ??= this;
    return view;
  }

  protected override update(changed: PropertyValues): void {
    const book = this.workbook;
    const calculation = book && calculationOf(book);
    if (!this.#isEnclosed || book !== (this.#providedBook.value ?? this.#providedView.value?.book))
      calculation?.offer(this);
    super.update(changed);
  }

  /** What is shown with no workbook given and no scope or sheet around. */
  protected get spareWorkbook(): Workbook | undefined {
    return undefined;
  }

  /** The enclosing sheet's view, if it is of this element's workbook. */
  protected get providedView(): WorkbookView | undefined {
    const view = this.#providedView.value;
    return view?.book === this.workbook ? view : undefined;
  }
}

export function requireWorkbook(given: Workbook | undefined): void {
  if (given && !(given instanceof Workbook))
    throw new TypeError('workbook must be a Workbook from the same copy of Cellwise as the element.');
}
