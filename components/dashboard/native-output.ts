import { runInAction } from 'mobx';
import { CellError, type Workbook } from '../../src/index.ts';
import { displayText } from '../../src/document/index.ts';
import { followWords } from '../words/catalogue.ts';
import { retell } from '../words/t.ts';
import { markDoubt } from './doubt-view.ts';
import { FrameWatch } from './frame-watch.ts';
import { type Doubt, doubtText } from './invalid-fields.ts';
import { declareResult, doubtIn, readResult, type Result } from './result.ts';
import { rowAround } from './row.ts';

/** Shows a name, or the formula in `data-formula`, in a native `<output>`. */
export class NativeOutput {
  readonly #output: HTMLOutputElement;
  readonly #watch: FrameWatch<[Result, Doubt | undefined]>;
  /** The page's own tooltip, while the cause of an error or a doubt stands in its place. */
  #title: string | null | undefined;

  constructor(book: Workbook, output: HTMLOutputElement) {
    const { name = output.name, formula, format, unit } = output.dataset;
    const source = { name, formula, format, unit, row: rowAround(output) };
    runInAction(() => declareResult(book, source));
    this.#output = output;
    this.#watch = new FrameWatch(
      book,
      () => {
        followWords(output);
        return [readResult(book, source), doubtIn(book, source)];
      },
      (reading) => this.#show(...reading),
    );
  }

  stop(): void {
    this.#watch.stop();
    this.#explain(undefined, undefined);
  }

  #show({ value, format, settings }: Result, doubt: Doubt | undefined): void {
    const text = doubt ? doubtText(this.#output, doubt) : displayText(value, format, settings);
    const { firstChild, lastChild } = this.#output;
    // Changing the text node, not the children, leaves the scope's mutation observer asleep.
    if (firstChild instanceof Text && firstChild === lastChild) {
      if (firstChild.data !== text) firstChild.data = text;
    } else this.#output.textContent = text;
    this.#explain(!doubt && value instanceof CellError ? value : undefined, doubt);
  }

  #explain(error: CellError | undefined, doubt: Doubt | undefined): void {
    const output = this.#output;
    const cause = doubt?.detail ?? (error && retell(output, error.message));
    markDoubt(output, doubt);
    if (error) output.dataset.error = error.code;
    else if (this.#title !== undefined) delete output.dataset.error;
    if (cause !== undefined) {
      if (this.#title === undefined) this.#title = output.getAttribute('title');
      output.title = cause;
    } else if (this.#title !== undefined) {
      if (this.#title === null) output.removeAttribute('title');
      else output.title = this.#title;
      this.#title = undefined;
    }
  }
}
