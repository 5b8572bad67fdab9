import { expect } from 'chai';
import type { FormulaReport } from '../../../components/index.ts';
import { beamCheck } from '../../../demo/templates/beam-check.ts';
import type { Workbook } from '../../../src/index.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { click, painted, press, type, until } from '../support/input.ts';
import { bookOf, control, find, findAll, mount, textOf, texts } from '../support/page.ts';

let book: Workbook;
let report: FormulaReport;

async function show(given = beamCheck(), properties = {}): Promise<void> {
  book = given;
  report = await mount('formula-report', { workbook: book, ...properties });
  await report.updateComplete;
}

const lineOf = (name: string, root?: Element): HTMLElement => find(`[data-name="${name}"]`, root);
const resultOf = (name: string, root?: Element): string => textOf(find('.result', lineOf(name, root)));

describe('<formula-report>', () => {
  it('typesets a calculation with its title, headings, checks, chart and table', async () => {
    await show();
    await until(() => findAll('.still img, .still canvas').length > 0);
    expect(texts('[role=heading]').slice(0, 2)).to.deep.equal(['Timber floor beam', 'Given']);
    expect(findAll('mfrac', lineOf('M_max'))).to.have.length(2);
    expect([resultOf('M_max'), textOf(find('[role=status]'))]).to.deep.equal([
      '=6kN·m',
      '✓ All 3 checks pass.',
    ]);
    expect(findAll('tr')).to.have.length(12);
    await expectAccessible(report);
  });

  it('takes an input in place, refuses what breaks its rule or is no number, and undoes', async () => {
    await show();
    await click(control('L'));
    await type('5\n');
    expect([resultOf('M_max'), textOf(find('[role=status]'))]).to.deep.equal([
      '=9.375kN·m',
      '✗ Failed: bending, deflection',
    ]);
    await painted();
    await type('50\n');
    expect([book.text('L'), textOf(find('[role=alert]'))].join()).to.match(/^5 m,.*8 m/);
    await press('Escape', 'Control+z');
    expect([book.text('L'), (control('L') as HTMLInputElement).value]).to.deep.equal(['4 m', '4 m']);
    await click(control('b'));
    await type('wide\n');
    expect([book.text('b'), texts('[role=alert]').length]).to.deep.equal(['75 mm', 1]);
  });

  it('offers a list of quantities, and refuses a unit that the name cannot show', async () => {
    await show();
    book.setRule('b', { options: ['50 mm', '75 mm'] });
    book.setFormat('E', { unit: 'GPa' });
    await painted();
    find('select').focus();
    await press('ArrowUp');
    await click(control('E'));
    await type('5 kg\n');
    expect([book.text('sigma_max'), textOf(find('[role=alert]'))].join()).to.match(
      /^11.52 MPa,Cannot convert a mass/,
    );
  });

  it('has fields only for what is editable', async () => {
    await show(beamCheck(), { editable: 'b' });
    expect(findAll('input').map(({ ariaLabel }) => ariaLabel)).to.deep.equal(['b']);
  });

  it('opens beside the grid, and takes the selected cells as a table', async () => {
    book = bookOf({ A1: 'x', A2: 7, y: '=A2 * 2' });
    const sheet = await mount('formula-sheet', { workbook: book });
    sheet.select('A1:A2');
    await click(control('Report'));
    await until(() => findAll('article').length > 0);
    await click(control('Tables and charts'));
    await click(find('[role=menuitemcheckbox]'));
    expect(texts('figure th, figure td')).to.deep.equal(['x', '7']);
  });

  it("is all that the browser's Print gives, until that is over", async () => {
    await show(bookOf({ x: 1 }), { prints: true });
    const copy = (): Element | null => document.querySelector('html > [data-cellwise-printing]');
    dispatchEvent(new Event('beforeprint'));
    expect(copy()!.shadowRoot!.querySelector('[data-name=x] mn')!.textContent).to.equal('1');
    dispatchEvent(new Event('afterprint'));
    expect(copy()).to.equal(null);
  });

  it('is saved as a page that calculates, keeps live values, and leaves text as text', async () => {
    const text = '</title></script><!--<script><img src=x onerror="window.hit=1">';
    await show(bookOf({ x: 2, y: '=x * rate', label: text }));
    book.bind('rate', () => 3);
    book.addPassage({ kind: 'title', text });
    const frame = Object.assign(document.createElement('iframe'), { srcdoc: await report.toHTML() });
    report.replaceWith(frame);
    await until(
      () => frame.contentDocument?.body && findAll('article', frame.contentDocument.body).length > 0,
    );
    const { body, title } = frame.contentDocument!;
    control('x', body).focus();
    await type('5\n');
    expect([resultOf('y', body), title, textOf(find('[role=heading]', body))]).to.deep.equal([
      '=15',
      text,
      text,
    ]);
    expect(findAll('img', body)).to.deep.equal([]);
  });

  it("is not saved where it would lack a host's function", async () => {
    await show(bookOf({ y: '=IFERROR(price(1), 0)' }));
    book.defineFunction('price', () => 5);
    expect(await report.toHTML().catch(String)).to.match(/price is a function of this app/i);
  });
});
