import { runInAction } from 'mobx';
import { CellError, type Workbook } from '../../src/index.ts';
import { displayText } from '../../src/document/index.ts';
import { FrameWatch } from './frame-watch.ts';
import { declareResult, readResult, type Result } from './result.ts';

/** Shows a name, or the formula in `data-formula`, in a native `<output>`. */
export class NativeOutput {
  readonly #output: HTMLOutputElement;
  readonly #watch: FrameWatch<Result>;
  /** The page's own tooltip, while an error's message stands in its place. */
  #title: string | null | undefined;

  constructor(book: Workbook, output: HTMLOutputElement) {
    const source = { name: output.name, formula: output.dataset.formula, format: output.dataset.format };
    runInAction(() => declareResult(book, source));
    this.#output = output;
    this.#watch = new FrameWatch(
      book,
      () => readResult(book, source),
      (result) => this.#show(result),
    );
  }

  stop(): void {
    this.#watch.stop();
    this.#showError(undefined);
  }

  #show({ value, format, settings }: Result): void {
    const text = displayText(value, format, settings);
    const { firstChild, lastChild } = this.#output;
    // Changing the text node, not the children, leaves the scope's mutation observer asleep.
    if (firstChild instanceof Text && firstChild === lastChild) {
      if (firstChild.data !== text) firstChild.data = text;
    } else this.#output.textContent = text;
    this.#showError(value instanceof CellError ? value : undefined);
  }

  #showError(error: CellError | undefined): void {
    const output = this.#output;
    if (error) {
      if (this.#title === undefined) this.#title = output.getAttribute('title');
      output.title = error.message;
      output.dataset.error = error.code;
    } else if (this.#title !== undefined) {
      if (this.#title === null) output.removeAttribute('title');
      else output.title = this.#title;
      delete output.dataset.error;
      this.#title = undefined;
    }
  }
}
