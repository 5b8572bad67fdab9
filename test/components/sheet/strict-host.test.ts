import { expect } from 'chai';
import { configure } from 'mobx';
import { scope, showPage } from '../dashboard/markup.ts';
import { click, drag, hover, press, type, until } from '../support/input.ts';
import { bookOf, control, find, findAll, gridCell, mount, nameCell, texts } from '../support/page.ts';

describe("a page with MobX's strict options, in a browser whose language is no valid tag", () => {
  const { warn } = console;
  let warnings: Set<string>;

  before(() => {
    Object.defineProperty(navigator, 'language', { value: 'C', configurable: true });
    configure({
      enforceActions: 'always',
      computedRequiresReaction: true,
      reactionRequiresObservable: true,
      observableRequiresReaction: true,
    });
  });

  beforeEach(() => {
    warnings = new Set();
    console.warn = (message) => /mobx/i.test(message) && warnings.add(message);
  });

  afterEach(() => (console.warn = warn));

  it('gets no warning from work in a sheet', async () => {
    const workbook = bookOf({ qty: 2, total: '=qty * A1', A1: 1, A2: 2, A3: '=1/0' });
    const sheet = await mount('formula-sheet', { workbook, persist: crypto.randomUUID() });
    await sheet.ready;
    await click(gridCell('B1'));
    await type('=SU');
    await type('M(');
    await drag(gridCell('A1'), gridCell('A2'));
    await type(')\n');
    await press('ArrowUp', 'Control+c', 'ArrowDown', 'Control+v', 'Control+b', 'Control+z', 'Control+y');
    await hover(gridCell('A3'));
    await click(gridCell('A1'), 'right');
    await click(control('Insert row above'));
    await click(nameCell('qty', 'value'));
    await type('3\n');
    await click(control('Add a name'));
    await type('twice = total * 2\n');
    await click(control('Inspect'));
    await click(gridCell('C1'));
    await click(control('Formula of C1'));
    await type('=twice\n');
    await press('Control+f');
    await type('twice\n');
    await press('Escape');
    await until(() => texts('[part=status]').join() === 'Saved');
    expect(texts('[role=gridcell]', find('formula-grid'))).to.include('6');
    sheet.remove();
    find('main').append(sheet);
    await sheet.ready;
    expect([...warnings]).to.deep.equal([]);
  });

  it('gets no warning from a dashboard, whose chart is drawn', async () => {
    showPage(`<formula-scope persist="${crypto.randomUUID()}">
      <input name="a" value="1"><formula-input name="b" value="2"></formula-input><output name="c"></output>
      <formula-output name="c" formula="a + b"></formula-output><formula-chart y="[a, b, c]"></formula-chart>
    </formula-scope>`);
    await scope().ready;
    await until(() => findAll('canvas').length > 0);
    await click(find('input'));
    await type('0\t5\n');
    await hover(find('canvas'));
    expect(navigator.language).to.equal('C');
    expect([...warnings]).to.deep.equal([]);
  });
});
