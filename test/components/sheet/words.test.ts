import { expect } from 'chai';
import { addWords, loadWords } from '../../../components/index.ts';
import { retell, t } from '../../../components/words/t.ts';
import type { CellError } from '../../../src/index.ts';
import { click, painted, press, type, until } from '../support/input.ts';
import { bookOf, control, find, findAll, gridCell, mount, texts } from '../support/page.ts';

const speaker = (lang: string): Element => Object.assign(document.createElement('p'), { lang });

describe('the words of the interface', () => {
  it('follow the lang of an ancestor', async () => {
    const sheet = await mount('formula-sheet');
    sheet.parentElement!.lang = 'de-AT';
    await until(() => findAll('[title=Fett]').length);
    expect(texts('.corner')).to.deep.equal(['Zeile']);
    await click(gridCell('B2'), 'right');
    await until(() => texts('[role=menuitem]').includes('Zeile löschen'));
    await press('Escape');
    sheet.lang = 'fr';
    await until(() => findAll('[title=Gras]').length);
  });

  it("reach the field, with the engine's message", async () => {
    await loadWords('es');
    const field = await mount('formula-field', {
      lang: 'es',
      required: true,
      workbook: bookOf({ price: 1 }),
    });
    expect(field.validationMessage).to.equal('Escriba una fórmula.');
    field.value = 'pric * 2';
    expect(field.validationMessage).to.equal('Nombre desconocido "pric". ¿Quiso decir "price"?');
  });

  it('name the kinds of quantity in a message about units', async () => {
    await loadWords('de');
    const book = bookOf({ A1: '=1 m + 1 kN', A2: '=1 kg*m to s' });
    const told = ['A1', 'A2'].map((ref) => retell(speaker('de'), (book.get(ref) as CellError).message));
    expect(told).to.deep.equal([
      'Addition nicht möglich: eine Länge und eine Kraft.',
      'Der Wert ist eine Größe in kg·m und lässt sich nicht in s (eine Zeit) umrechnen.',
    ]);
  });

  it('reach a dashboard, also its native outputs', async () => {
    const scope = await mount('formula-scope');
    scope.innerHTML = `<formula-input name="qty" label="Menge" value="1" max="5"></formula-input>
      <formula-output formula="qty * 2"></formula-output><output data-formula="qty"></output>`;
    await painted();
    await click(find('input'));
    await type('00');
    await press('Tab');
    scope.lang = 'de';
    await until(() => texts('output').filter((text) => text.startsWith('Menge prüfen')).length === 2);
  });

  it('load when an element first speaks their language, and once', async () => {
    let loads = 0;
    addWords('nl', async () => (loads++, { default: { Bold: 'Vet' } }));
    const sheet = await mount('formula-sheet');
    expect(loads).to.equal(0);
    sheet.lang = 'nl';
    await until(() => findAll('[title=Vet]').length);
    expect(loads).to.equal(1);
  });

  it('can be replaced by a host, and stay text', async () => {
    await mount('formula-sheet', { lang: 'en-NZ' });
    addWords('en-NZ', { Names: '<i>Inputs</i>' });
    await painted();
    expect(control('<i>Inputs</i>').textContent).to.contain('<i>Inputs</i>');
  });

  it("take a language's plural forms, and fall back to English", () => {
    const cells = '{count} cell|{count} cells';
    addWords('pl', { [cells]: { one: '{count} komórka', few: '{count} komórki', other: '{count} komórek' } });
    const said = [1, 3, 5].map((count) => t(speaker('pl'), cells, { count }));
    expect(said).to.deep.equal(['1 komórka', '3 komórki', '5 komórek']);
    expect(t(speaker('pl'), 'Bold')).to.equal('Bold');
    expect(retell(speaker('pl'), 'Division by zero.')).to.equal('Division by zero.');
  });
});
