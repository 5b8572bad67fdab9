import type { PageSetup } from '../../src/index.ts';
import { RULER_SAMPLE, TextRuler } from '../grid/paint/text-ruler.ts';
import { cellStyles } from '../grid/styles/cell-styles.ts';
import { controlStyles } from '../rules/control-styles.ts';
import type { WorkbookView } from '../shared/workbook-view.ts';
import { retell } from '../words/t.ts';
import { type DrawPlaced, drawPage } from './draw-page.ts';
import { type Layout, layOut } from './layout.ts';
import { pageStyles } from './page-styles.ts';
import { PrintedSheet } from './printed-sheet.ts';

/** What is printed: the sheet on show in an element. */
export interface PrintJob {
  readonly view: WorkbookView;
  readonly host: Element;
  /** What `&F` stands for in a header. */
  readonly file: string;
}

const TAG = 'cellwise-printout';

/** The pages of a sheet. While it is on the document, the browser prints these and nothing else. It is never seen on screen. */
export class Printout {
  readonly #job: PrintJob;
  readonly #element = document.createElement(TAG);
  readonly #root = this.#element.attachShadow({ mode: 'open' });
  readonly #rules = new CSSStyleSheet();
  readonly #ruler: TextRuler;

  constructor(job: PrintJob) {
    this.#job = job;
    const style = getComputedStyle(job.host);
    for (const name of ['--_font', '--_font-size'])
      this.#element.style.setProperty(name, style.getPropertyValue(name));
    this.#root.adoptedStyleSheets = [cellStyles, controlStyles, pageStyles].map((each) => each.styleSheet!);
    const sample = Object.assign(document.createElement('span'), {
      className: 'sample',
      textContent: RULER_SAMPLE,
    });
    this.#root.append(sample);
    document.documentElement.append(this.#element);
    this.#ruler = new TextRuler(sample);
    this.#element.remove();
  }

  measure(area: string | undefined): PrintedSheet {
    const { book, sheet } = this.#job.view;
    return new PrintedSheet(book, sheet, area, this.#ruler);
  }

  /** Puts the pages on the document. If there can be none, it puts one that says why, and returns the reason. */
  show(setup: PageSetup, drawStill: DrawPlaced): string | undefined {
    document.documentElement.append(this.#element);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, this.#rules];
    try {
      this.#draw(layOut(this.measure(setup.area), setup), drawStill);
      return undefined;
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      const reason = retell(this.#job.view, error.message);
      this.#root.append(Object.assign(document.createElement('p'), { textContent: reason }));
      this.#takeOver('');
      return reason;
    }
  }

  /** Resolves once the pictures can be drawn. */
  async loaded(): Promise<void> {
    await Promise.allSettled(Array.from(this.#root.querySelectorAll('img'), (picture) => picture.decode()));
  }

  remove(): void {
    this.#element.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== this.#rules);
  }

  #draw(layout: Layout, drawStill: DrawPlaced): void {
    const { view, file } = this.#job;
    const { pages, paper } = layout;
    const facts = { pages: pages.length, sheet: view.sheet, file, locale: view.book.settings.locale };
    this.#root.append(
      ...pages.map((page, i) => drawPage(layout, page, { ...facts, page: i + 1 }, drawStill)),
    );
    // The pages hold their own margins, which also leaves the browser no room for its address and date.
    this.#takeOver(`@page { size: ${paper.width}px ${paper.height}px; margin: 0 }`);
  }

  #takeOver(pageRule: string): void {
    this.#rules.replaceSync(`${pageRule} @media print {
      html { all: initial !important; display: block !important; color-scheme: only light !important }
      html > :not(${TAG}) { display: none !important }
    }`);
  }
}
