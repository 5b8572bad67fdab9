import { expect } from 'chai';
import type { FormulaChart } from '../../../components/index.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { hover, painted, press, until } from '../support/input.ts';
import { bookOf, control, find, findAll, texts } from '../support/page.ts';
import { scope, showInScope, showPage, tableRows } from './markup.ts';

const RED = '255,0,0';

async function showChart(attributes: string, contents = {}): Promise<FormulaChart> {
  const style = `--cellwise-series-1: rgb(${RED})`;
  await showInScope(`<formula-chart style="${style}" ${attributes}></formula-chart>`, bookOf(contents));
  await painted();
  return document.querySelector('formula-chart')!;
}

/** How many pixels of the canvas have this colour. */
function inked(color = RED): number {
  const canvas = find('canvas') as HTMLCanvasElement;
  const pixels = new Uint32Array(
    canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height).data.buffer,
  );
  const [wanted] = new Uint32Array(Uint8Array.from([...color.split(',').map(Number), 255]).buffer);
  return pixels.filter((pixel) => pixel === wanted).length;
}

async function plotted(): Promise<string[]> {
  control('Table').focus();
  await press('Enter');
  return tableRows().map((row) => row.join('|'));
}

describe('<formula-chart>', () => {
  for (const type of ['line', 'bar', 'scatter', 'sparkline', 'area', 'pie', 'doughnut']) {
    it(`draws a ${type}, and describes it`, async () => {
      await showChart(`type="${type}" y="sales" label="Sales" format="$0"`, { sales: [3, 3, 9, 1, 4] });
      expect(inked()).to.be.above(0);
      expect(find('[role="img"]').ariaLabel).to.contain('sales: first $3, last $4, lowest $1, highest $9.');
      await expectAccessible(scope());
    });
  }

  it('draws bars in proportion, and follows the workbook', async () => {
    const chart = await showChart('type="bar" y="v" max="10"', { v: [2, 2] });
    const before = inked();
    chart.workbook!.set('v', [4, 8]);
    await painted();
    expect(inked() / before).to.be.closeTo(3, 0.15);
  });

  it('draws a point that has no neighbour', async () => {
    await showChart('y="v"', { v: 5 });
    expect(inked()).to.be.above(0);
  });

  const CELLS = {
    A1: 'Month',
    B1: 'In',
    C1: 'Out',
    A2: 'Jan',
    B2: 5,
    C2: 2,
    A3: 'Feb',
    B3: '=1/0',
    C3: 3,
    a: 1,
    b: 2,
  };
  const SOURCES: [attributes: string, rows: string[]][] = [
    ['x="A1:A9" y="B1:C9" header', ['|In|Out', 'Jan|5|2', 'Feb||3']],
    ['x="A:A" y="B:B, C:C" header', ['|In|Out', 'Jan|5|2', 'Feb||3']],
    ['y="B2:C2" series="Row"', ['|Row', '1|5', '2|2']],
    ['type="bar" y="a, MAX(a, b)"', ['|Value', 'a|1', 'MAX(a, b)|2']],
    ['x="[46083, 46082]" x-format="d mmm" y="[a, b]" series="S"', ['|S', '1 Mar|2', '2 Mar|1']],
  ];
  for (const [attributes, rows] of SOURCES) {
    it(`gives the keyboard a table of ${attributes}`, async () => {
      await showChart(attributes, CELLS);
      expect(await plotted()).to.deep.equal(rows);
      await expectAccessible(scope());
    });
  }

  it('names its series, and shows their values under the pointer', async () => {
    await showChart('y="[1, 2, 3], [4, 5, 6]" series="Low, High"');
    await hover(find('canvas'));
    expect(texts('.key', find('[part="legend"]'))).to.deep.equal(['Low', 'High']);
    expect(texts('b', find('[part="tooltip"]'))).to.deep.equal(['2', '5']);
    await hover([0, 0]);
    expect(findAll('[part="tooltip"]')).to.deep.equal([]);
  });

  it('draws no line through the bar under the pointer', async () => {
    await showChart('type="bar" y="[1, 2, 3]"');
    const before = inked();
    await hover(find('canvas'));
    expect([texts('b', find('[part="tooltip"]')), inked()]).to.deep.equal([['2'], before]);
  });

  it('says why it has nothing to draw, and recovers', async () => {
    const chart = await showChart('y="sale"', { sales: [1, 1] });
    expect(texts('[part="message"]')[0]).to.match(/#NAME\?.*Did you mean `sales`/);
    chart.workbook!.set('sale', []);
    await painted();
    expect(texts('[part="message"]')).to.deep.equal(['No data']);
    chart.workbook!.set('sale', [1, 1]);
    await chart.updateComplete;
    await painted();
    expect([texts('[part="message"]'), inked() > 0]).to.deep.equal([[], true]);
  });

  it('follows the colour scheme and its size', async () => {
    const chart = await showChart('type="bar" y="[1, 2]"');
    chart.style.cssText = 'color-scheme: dark; --cellwise-series-1: light-dark(red, blue)';
    await until(() => inked('0,0,255') > 0);
    chart.style.width = '200px';
    await until(() => find('canvas').clientWidth === 200);
  });

  it('is drawn when it comes out of hiding', async () => {
    const chart = await showChart('type="bar" y="[1, 2]" hidden');
    chart.hidden = false;
    await until(() => findAll('canvas')[0]?.clientWidth);
    await painted();
    expect(inked()).to.be.above(0);
  });

  it('is drawn inside a shadow root, and again after being moved', async () => {
    const chart = await showChart('type="bar" y="[1, 2]"');
    const moved = scope();
    showPage('<div></div>').firstElementChild!.attachShadow({ mode: 'open' }).append(moved);
    await moved.ready;
    await painted();
    expect([chart.shadowRoot!.querySelectorAll('canvas').length, inked() > 0]).to.deep.equal([1, true]);
  });
});
