import { controls } from '../shared/controls.ts';
import { theme } from '../shared/theme.ts';
import { pageStyles } from './report-styles.ts';

const MARK = 'data-cellwise-printing';

/**
 * Leaves a copy of the report as all that the page prints, with the title, the date and the page's number in the
 * margins. Returns the function that takes it away. The report itself may be deep in a pane that scrolls.
 */
export function layOnPaper(article: Element, title: string, language: string): () => void {
  const paper = Object.assign(document.createElement('div'), { lang: language });
  paper.setAttribute(MARK, '');
  const root = paper.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [theme, controls, pageStyles].map(({ styleSheet }) => styleSheet!);
  const copy = root.appendChild(article.cloneNode(true) as Element);
  // A canvas is cloned blank.
  const canvases = article.querySelectorAll('canvas');
  copy.querySelectorAll('canvas').forEach((canvas, i) => canvas.getContext('2d')?.drawImage(canvases[i], 0, 0));

  const margin = (text: string): string => `{ content: ${text}; font: 8pt system-ui, sans-serif; color: #555 }`;
  const quoted = (text: string): string => `"${CSS.escape(text)}"`;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`
    @media screen { body > [${MARK}] { display: none } }
    @media print {
      html, body { all: revert !important; margin: 0 !important; color-scheme: light !important }
      body > :not([${MARK}]) { display: none !important }
      @page {
        margin: 20mm 16mm 20mm 22mm;
        @top-left ${margin(quoted(title.replaceAll('`', '')))}
        @top-right ${margin(quoted(new Date().toLocaleDateString(undefined, { dateStyle: 'medium' })))}
        @bottom-right ${margin('counter(page) " / " counter(pages)')}
      }
    }`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  document.documentElement.setAttribute(MARK, '');
  document.body.append(paper);
  return () => {
    paper.remove();
    document.documentElement.removeAttribute(MARK);
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}
