import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually } from './driver.mjs';

const SAVED = { '[part=status]': 'Saved' };

const contentOf = (ref) => document.querySelector('formula-sheet').workbook.content(ref);
const hasKeyboard = () => document.activeElement.localName === 'formula-sheet';

async function startBlank(person) {
  await person.visit('index.html');
  await person.sees(SAVED);
  await person.click('button', 'Workbooks');
  await person.click('dialog button', 'Blank');
  await person.expect(0, () => document.querySelector('formula-sheet').workbook.names().length);
  await person.sees({ A1: '' });
  await person.expect(true, hasKeyboard);
}

async function importFile(person, file, title) {
  await person.upload(file);
  await person.sees({ h1: title });
}

/** Each starts from a new page, and gets a person and the folder that downloads go to. */
export const JOURNEYS = {
  async 'changes an input of the first workbook in the names table'(person) {
    await person.visit('index.html');
    await person.click('[data-key=years] > [data-column=value]');
    await person.type('10\n');
    await person.expect(10, contentOf, 'years');
  },

  async 'types in cells and in the formula bar, then undoes and redoes'(person) {
    await startBlank(person);
    await person.type('6\t7\t=a1*b1\n');
    await person.sees({ A1: '6', B1: '7', C1: '42' });
    await person.click('textarea', 'Formula of A2');
    await person.type('=c1/2\n');
    await person.sees({ A2: '21' });
    await person.press('Control+z', 'Control+z');
    await person.sees({ A2: '', C1: '', B1: '7' });
    await person.press('Control+y');
    await person.sees({ A2: '', C1: '42' });
  },

  async 'points at cells with the arrows, a click and a drag'(person) {
    await startBlank(person);
    await person.type('1\n2\n3\n=');
    await person.press('ArrowUp');
    await person.type('*');
    await person.click('A2');
    await person.type('+SUM(');
    await person.drag('A1', 'A3');
    await person.type(')\n');
    await person.sees({ A4: '12' });
    await person.expect('=A3*A2+SUM(A1:A3)', contentOf, 'A4');
  },

  async 'copies, cuts and pastes by keys'(person) {
    await startBlank(person);
    await person.type('5\t=A1*2\n');
    await person.drag('A1', 'B1');
    await person.press('Control+c');
    await person.click('A3');
    await person.press('Control+v');
    await person.expect('=A3*2', contentOf, 'B3');
    await person.click('A1');
    await person.press('Control+x');
    await person.click('C2');
    await person.press('Control+v');
    await person.sees({ A1: '', C2: '5' });
    await person.expect('=C2*2', contentOf, 'B1');
  },

  async 'copies, cuts and pastes by the context menu'(person) {
    await startBlank(person);
    await person.type('earlier\nlater\n');
    await person.click('A1');
    await person.press('Control+c');
    await person.chooseInMenu('A2', 'Copy');
    await person.click('B1');
    await person.press('Control+v');
    await person.sees({ B1: 'later' });
    await person.chooseInMenu('A1', 'Cut');
    await person.chooseInMenu('C3', 'Paste');
    await person.sees({ A1: '', C3: 'earlier' });
  },

  async 'finds its edits after a reload'(person) {
    await startBlank(person);
    await person.type('20\n=A1+1\n');
    await person.sees({ A2: '21', ...SAVED });
    await person.type('half');
    await person.sees({ '[part=status]': 'Editing…' });
    await person.type('\n');
    await person.reload();
    await person.sees({ A2: '21', A3: 'half', ...SAVED });
  },

  async 'imports a CSV file, exports it as xlsx, and imports that'(person, folder) {
    await startBlank(person);
    writeFileSync(join(folder, 'Fruit.csv'), 'fruit,price\ncafé,1.5\npear,2\n');
    await importFile(person, join(folder, 'Fruit.csv'), 'Fruit');
    await person.click('B4');
    await person.type('=B2+B3\n');
    await person.click('button', 'Workbooks');
    await person.click('button', 'Actions for Fruit');
    await person.click('[role=menuitem]', 'Export as Excel');
    const exported = join(folder, 'Fruit.xlsx');
    await eventually(() => assert.ok(readFileSync(exported).includes('PK\x05\x06'), 'The zip has no end.'));
    await importFile(person, exported, 'Fruit 2');
    await person.sees({ A2: 'café', B4: '3.5' });
    await person.expect('=B2+B3', contentOf, 'B4');
  },

  async 'draws every chart of the dashboard'(person) {
    await person.visit('dashboard.html');
    await person.expect(true, () => {
      const charts = findAll('formula-chart');
      const hasInk = (canvas) =>
        canvas?.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
      return (
        charts.length > 0 && charts.every(({ shadowRoot }) => hasInk(shadowRoot.querySelector('canvas')))
      );
    });
  },
};
