const STATUS = 'header .status';

/** Waits until an element on show has these words in it. */
function reads(person, selector, words) {
  const find = (wanted, text) =>
    findAll(wanted).some((each) => each.checkVisibility() && each.textContent.includes(text));
  return person.expect(true, find, selector, words);
}

function seesPeers(person, names) {
  return person.expect(names, () => findAll('.mark.peer').map((mark) => mark.dataset.label));
}

async function enter(person, cell, text) {
  await person.click(cell);
  await person.type(`${text}\n`);
}

/** What follows the server's address in the links of the Share dialog. */
async function readLinks(person, links) {
  await reads(person, 'label', 'View link');
  [links.edit, links.view] = await person.run(() =>
    findAll('dialog label input[readonly]').map(({ value }) => new URL(value).hash),
  );
}

/** Each part goes on from the one before. */
export const STORY = {
  async 'a static host says why it cannot share'({ benOnStaticHost: ben }) {
    await ben.visit('index.html');
    await ben.sees({ [STATUS]: 'Saved' });
    await ben.click('button', 'Share');
    await reads(ben, 'dialog', 'no sharing server');
  },

  async 'Ana shares a workbook'({ ana, links }) {
    await ana.visit('');
    await ana.sees({ [STATUS]: 'Saved' });
    await ana.click('button', 'Workbooks');
    await ana.click('.starts button');
    await ana.sees({ h1: 'Untitled' });
    await enter(ana, 'A1', '10\n20\n=SUM(A1:A2)');
    await ana.click('button', 'Share');
    await ana.click('input[autocomplete=nickname]');
    await ana.type('<b>Ana</b>\n');
    await readLinks(ana, links);
    await ana.press('Escape');
    await ana.sees({ [STATUS]: 'Synced' });
  },

  async 'Ben joins, and each sees where the other is'({ ana, ben, links }) {
    await ben.visit(links.edit);
    await ben.sees({ A3: '30', [STATUS]: 'Synced' });
    await ben.expect('#open=Untitled', () => location.hash);
    await seesPeers(ben, ['<b>Ana</b>']);
    await ben.click('button', 'Choose a name');
    await ben.click('input[autocomplete=nickname]');
    await ben.type('Ben');
    await ben.press('Escape');
    await enter(ben, 'A1', '11');
    await ana.sees({ A3: '31' });
    await seesPeers(ana, ['Ben']);
    await ana.expect(true, () => !!findShown('.person', 'Ben, at Sheet1!A2'));
  },

  async 'Ben works offline, through a reload, while Ana inserts a row'({ ana, ben, network, links }) {
    await ben.expect('activated', async () => (await navigator.serviceWorker.ready).active.state);
    network.cut();
    await enter(ben, 'A2', '25');
    await enter(ben, 'C1', 'by Ben');
    await ben.sees({ [STATUS]: 'Saved on this device' });
    await ben.visit(links.edit);
    await ben.reload();
    await ben.sees({ A3: '36', [STATUS]: 'Saved on this device' });
    await enter(ana, 'C1', 'by Ana');
    await ana.chooseInMenu('A1', 'Insert row');
    await ana.sees({ A4: '31', [STATUS]: 'Synced' });
    await seesPeers(ana, []);
  },

  async 'his edits land where they were meant, and what they replaced can be seen'({ ana, ben, network }) {
    network.mend();
    const merged = { A3: '25', A4: '36', C2: 'by Ben', [STATUS]: 'Synced' };
    await Promise.all([ana.sees(merged), ben.sees(merged)]);
    await reads(ben, '.banner', 'by Ana');
    await ben.click('button', 'See both versions');
    await ben.click('button', 'Their version');
    await ben.expect('by Ana', () => findShown('dialog formula-sheet')?.workbook.get('C2'));
    await ben.press('Escape');
    await ben.click('button', 'Dismiss');
  },

  async 'Ana restores the first version, and undoes that'({ ana, ben }) {
    await ana.click('button', 'History');
    await ana.click('.choice:last-of-type');
    await ana.expect(30, () => findShown('dialog formula-sheet:not([inert])')?.workbook.get('A3'));
    await ana.click('button', 'Restore this version');
    await ben.sees({ A1: '10', A3: '30', C2: '' });
    await ana.press('Control+z');
    await ben.sees({ A4: '36', C2: 'by Ben' });
  },

  async 'the view link follows, and takes no edit'({ ana, ben, links }) {
    await ben.visit(links.view);
    await ben.sees({ A4: '36', [STATUS]: 'View only' });
    await enter(ben, 'A2', '999');
    await ben.sees({ A2: '11' });
    await enter(ana, 'A2', '12');
    await ben.sees({ A4: '37', [STATUS]: 'View only' });
  },

  async 'edits that wait are sent while another workbook is on show'({ ana, ben, network, links }) {
    await ben.visit(links.edit);
    await ben.sees({ h1: 'Untitled', [STATUS]: 'Synced' });
    network.cut();
    await enter(ben, 'D1', 'later');
    await ben.visit(links.view);
    await ben.sees({ h1: 'Untitled 2', [STATUS]: 'Offline' });
    await ben.reload();
    network.mend();
    await ana.sees({ D1: 'later' });
  },

  async 'a revoked link stops, and its successor sends what waited'({ ana, ben, links }) {
    await ben.visit(links.edit);
    await ben.sees({ A4: '37', [STATUS]: 'Synced' });
    await ana.click('button', 'Share');
    await ana.click('button', 'Revoke both links');
    await ana.click('.primary', 'Revoke both links');
    await ben.sees({ [STATUS]: 'Not synced' });
    await enter(ben, 'A2', '13');
    await reads(ben, '.banner', 'saved on this device');
    await readLinks(ana, links);
    await ben.visit(links.edit);
    await ana.sees({ A4: '38' });
  },

  async 'Ana stops sharing, and both keep their copies'({ ana, ben }) {
    await ana.click('button', 'Stop sharing');
    await ana.click('.primary', 'Stop sharing');
    await ana.sees({ A4: '38', [STATUS]: 'Saved' });
    await ben.sees({ [STATUS]: 'Not synced' });
    await ben.click('button', 'Share');
    await ben.click('button', 'Keep as my own copy');
    await ben.click('.primary', 'Keep as my own copy');
    await ben.sees({ A4: '38', [STATUS]: 'Saved' });
  },
};
