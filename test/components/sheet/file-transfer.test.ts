import { expect } from 'chai';
import type { Workbook } from '../../../src/index.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { click, painted, until } from '../support/input.ts';
import { bookOf, control, find, findAll, gridCell, mount, textOf, texts } from '../support/page.ts';

let book: Workbook;

const banner = (): string => texts('.banner').join();

function holding(file: File): DataTransfer {
  const transfer = new DataTransfer();
  transfer.items.add(file);
  return transfer;
}

function drop(file: File): void {
  const init = { dataTransfer: holding(file), bubbles: true, composed: true, cancelable: true };
  for (const type of ['dragenter', 'dragover', 'drop'])
    gridCell('B2').dispatchEvent(new DragEvent(type, init));
}

/** What the file chooser does once a file is chosen. */
async function choose(file: File): Promise<void> {
  const input = find('formula-sheet').shadowRoot!.querySelector('input')!;
  input.files = holding(file).files;
  input.dispatchEvent(new Event('change'));
  await until(() => /[iI]mported/.test(banner()));
}

/** The file that the browser is asked to download. */
async function exported(label: string): Promise<File> {
  const { click: follow } = HTMLAnchorElement.prototype;
  let link: { href: string; download: string } | undefined;
  HTMLAnchorElement.prototype.click = function () {
    link = { href: this.href, download: this.download };
  };
  try {
    await click(control('Export'));
    await click(control(label));
    await until(() => link);
  } finally {
    HTMLAnchorElement.prototype.click = follow;
  }
  return new File([await (await fetch(link!.href)).blob()], link!.download);
}

describe('import and export in <formula-sheet>', () => {
  beforeEach(async () => {
    book = bookOf({ rate: 2, A1: 21, B1: '=A1 * rate' });
    await mount('formula-sheet', { workbook: book });
  });

  it('leaves a file to a host that cancels cellwise-import', async () => {
    const offered: string[] = [];
    find('formula-sheet').addEventListener('cellwise-import', (event) => {
      offered.push(event.detail.file.name);
      event.preventDefault();
    });
    drop(new File(['1'], 'one.csv'));
    await painted();
    expect([offered, banner(), book.get('A1')]).to.deep.equal([['one.csv'], '', 21]);
  });

  it('offers the encodings of a file that could be in several, and reads it again in the chosen one', async () => {
    drop(new File([Uint8Array.of(0xdf, 0x3b, 0x31)], 'old.csv'));
    await until(() => banner().includes('Which of these reads right?'));
    expect(book.get('A1')).not.to.equal('Я');
    await expectAccessible(find('formula-sheet'));
    const select = find('.encodings select') as HTMLSelectElement;
    select.value = [...select.options].find(({ text }) => text.startsWith('Я'))!.value;
    await click(control('Import again'));
    await until(() => book.get('A1') === 'Я' && banner().includes('Imported'));
    expect((find('.encodings select') as HTMLSelectElement).value).to.equal('windows-1251');
  });

  it('names an export after its filename', async () => {
    find('formula-sheet').setAttribute('filename', 'Rent');
    expect((await exported('Cellwise file')).name).to.equal('Rent.json');
  });

  it('opens a dropped CSV, lists its warnings, and takes it back in one step', async () => {
    drop(new File(['Item;Due\nTea;03/04/2026\n'], 'list.csv'));
    await until(() => banner().includes('Imported list.csv'));
    await click(gridCell('B3'));
    expect(findAll('.banner')).to.have.length(0);
    await click(control('1 warning'));
    expect([textOf(gridCell('A2')), book.names(), findAll('.banner li').length]).to.deep.equal([
      'Tea',
      [],
      1,
    ]);
    await expectAccessible(find('formula-sheet'));
    await click(control('Undo import'));
    expect([book.get('B1'), banner()]).to.deep.equal([42, '']);
  });

  it('stops offering to undo an import once there is a later edit', async () => {
    await choose(new File(['1,2'], 'pair.csv'));
    book.set('C1', 3);
    await painted();
    expect(banner()).not.to.include('Undo');
  });

  for (const [label, name] of [
    ['Excel workbook', 'workbook.xlsx'],
    ['Cellwise file', 'workbook.json'],
  ]) {
    it(`brings a live model back from ${name}`, async () => {
      const file = await exported(label);
      book.set('B1', null);
      await choose(file);
      book.set('rate', 3);
      expect([file.name, book.get('B1')]).to.deep.equal([name, 63]);
    });
  }

  it('exports the sheet on show as CSV, in the workbook’s locale', async () => {
    book.configure({ locale: 'de-DE' });
    book.setRange(`${book.addSheet()}!A1`, [[1.5, 'x']]);
    await painted();
    await click(control('Sheet2'));
    expect((await (await exported('This sheet')).text()).trim()).to.equal('1,5;x');
  });

  for (const name of ['cut.xlsx', 'cut.json', 'photo.png']) {
    it(`says why ${name} cannot be read, and leaves the workbook untouched`, async () => {
      await choose(new File(['PK\x03\x04 cut short'], name));
      expect(textOf(find('.banner [role=alert]'))).to.match(new RegExp(`^${name} was not imported\\. \\w`));
      expect(book.canUndo).to.equal(false);
    });
  }

  it('shows progress, and changes nothing when cancelled', async () => {
    drop(new File(['1,2,3,4,5,6,7,8,9,10\n'.repeat(300_000)], 'big.csv'));
    await until(() => (findAll('progress')[0] as HTMLProgressElement | undefined)?.value);
    await click(control('Cancel'));
    await new Promise((resolve) => setTimeout(resolve, 300));
    expect([banner(), book.canUndo]).to.deep.equal(['', false]);
  });

  it('takes no file while it is locked', async () => {
    await mount('formula-sheet', { workbook: book, editable: ['rate'] });
    drop(new File(['1'], 'one.csv'));
    await painted();
    expect([banner(), book.get('A1')]).to.deep.equal(['', 21]);
  });
});
