import { expect } from 'chai';
import '../../../components/shared/menu.ts';
import type { MenuEntry } from '../../../components/shared/menu.ts';
import { painted, press } from '../support/input.ts';

describe('a menu whose entries are still loading', () => {
  const [opener, menu] = [document.createElement('button'), document.createElement('cellwise-menu')];
  const item = (label: string): MenuEntry => ({ label, run: () => ran.push(label) });
  const entries = [item('Cut'), item('Copy'), { label: 'Sort', items: [item('Up'), item('Down')] }];
  let ran: string[];
  let settle: (entries: MenuEntry[] | undefined) => void;

  async function arrive(loaded: MenuEntry[] | undefined): Promise<void> {
    settle(loaded);
    await painted();
  }

  beforeEach(() => {
    ran = [];
    document.body.append(opener, menu);
    opener.focus();
    menu.open(new Promise((resolve) => (settle = resolve)), opener, 'Commands');
  });

  afterEach(() => {
    menu.close();
    opener.remove();
    menu.remove();
  });

  it('keeps the keys for them', async () => {
    await press('s', 'ArrowRight', 'ArrowDown', 'Enter');
    expect(ran).to.eql([]);
    await arrive(entries);
    expect(ran).to.eql(['Down']);
    expect(document.activeElement).to.equal(opener);
  });

  it('stays closed once Escape has closed it', async () => {
    await press('Enter', 'Escape');
    await arrive(entries);
    expect([ran, menu.isOpen]).to.eql([[], false]);
  });

  it('gives the focus back if they fail to load', async () => {
    expect(document.activeElement).to.equal(menu);
    await arrive(undefined);
    expect(menu.isOpen).to.equal(false);
    expect(document.activeElement).to.equal(opener);
  });
});
