import { controls } from '../shared/controls.ts';
import { theme } from '../shared/theme.ts';
import { pageStyles } from './report-styles.ts';

const MARK = 'data-cellwise-printing';

/** Whether the pages of a sheet, or of a report, are laid out for printing already. */
export function isPaperTaken(): boolean {
  return document.querySelector(`html > :is([${MARK}], cellwise-printout)`) !== null;
}

/**
 * Leaves a copy of the report as all that the page prints, with the title, the date and the page's number in the
 * margins. Returns the function that takes it away. The report itself may be deep in a pane that scrolls.
 */
export function layOnPaper(article: Element, title: string, language: string): () => void {
  const paper = Object.assign(document.createElement('div'), { lang: language });
  paper.setAttribute(MARK, '');
  const root = paper.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [theme, controls, pageStyles].map(({ styleSheet }) => styleSheet!);
  root.append(article.cloneNode(true));

  const margin = (text: string): string =>
    `{ content: ${text}; font: 8pt system-ui, sans-serif; color: #555 }`;
  const quoted = (text: string): string => `"${CSS.escape(text)}"`;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`
    @media screen { [${MARK}] { display: none } }
    @media print {
      html { all: initial !important; display: block !important; color-scheme: only light !important }
      html > :not([${MARK}]) { display: none !important }
      @page {
        margin: 20mm 16mm 20mm 22mm;
        @top-left ${margin(quoted(title.replaceAll('`', '')))}
        @top-right ${margin(quoted(new Date().toLocaleDateString(undefined, { dateStyle: 'medium' })))}
        @bottom-right ${margin('counter(page) " / " counter(pages)')}
      }
    }`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  document.documentElement.append(paper);
  return () => {
    paper.remove();
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}
