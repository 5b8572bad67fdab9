import { expect } from 'chai';
import { Workbook } from '../../../src/index.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { click, drag, press, type, until } from '../support/input.ts';
import { find, findAll, mount, nameCell, textOf, texts } from '../support/page.ts';

describe('the names table as a document', () => {
  let book: Workbook;
  const lines = (): string[] =>
    book.reportLines().map((line) => (typeof line === 'string' ? line : line.text));
  const row = (name: string): string[] =>
    ['formula', 'value', 'unit'].map((column) => textOf(nameCell(name, column)));

  beforeEach(async () => {
    book = new Workbook({ units: true });
    (await mount('formula-names', { workbook: book })).focus();
    await type('# Given\nw = 2 kN/m\n// Short\nok = w <= 3 kN/m\n');
  });

  it('takes headings and paragraphs, and edits, moves and deletes them by keyboard', async () => {
    expect(texts('.passage')).to.deep.equal(['Given', 'Short']);
    await expectAccessible(find('formula-names'));
    await press('ArrowUp', 'ArrowUp', 'Alt+ArrowUp', 'F2');
    await type('er\n');
    expect(lines()).to.deep.equal(['Given', 'Shorter', 'w', 'ok']);
    await press('ArrowUp', 'Delete');
    expect(lines()).to.deep.equal(['Given', 'w', 'ok']);
  });

  it('shows an input once with its unit apart, converts it, and tells whether a check passes', async () => {
    expect([row('w'), row('ok')[1]]).to.deep.equal([['', '2', 'kN/m'], '✓ Passed']);
    await click(nameCell('w', 'unit'));
    await type('kg\n');
    expect(textOf(find('[role=alert]'))).to.include('Cannot convert');
    await press('Escape');
    await type('N/m\n');
    await click(nameCell('w', 'value'));
    await type('3500\n');
    expect([row('w'), row('ok')[1]]).to.deep.equal([['', '3500', 'N/m'], '✗ Failed']);
  });

  it('has a slider between the bounds of a rule, whose drag is one undo step', async () => {
    book.setRule('w', { min: '1000 N/m', max: '5 kN/m' });
    await until(() => findAll('.slider').length > 0);
    const { right, top } = find('.slider').getBoundingClientRect();
    await drag(find('.slider'), [right + 20, top]);
    expect(book.text('w')).to.equal('5 kN/m');
    book.undo();
    expect(book.text('w')).to.equal('2 kN/m');
  });
});
