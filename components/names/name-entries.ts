import { validationItems } from '../rules/rule-items.ts';
import type { Menu, MenuEntry } from '../shared/menu.ts';
import { numberFormatMenu } from '../shared/number-format-menu.ts';
import type { Anchor } from '../shared/popup.ts';
import type { Prompt } from '../shared/prompt.ts';
import { t } from '../words/t.ts';
import type { Column } from './name-cursor.ts';
import type { NameEditing } from './name-editing.ts';
import { isName } from './passage-lines.ts';

/** The commands for the active name, or for the selected ones. */
export function nameEntries(editing: NameEditing, menu: Menu, prompt: Prompt, anchor: Anchor): MenuEntry[] {
  const { view, cursor, source } = editing;
  const { name, index, rows, selected } = cursor;
  const edit = (column: Column): void => {
    cursor.goTo(name, column);
    editing.start();
  };
  const chooseFormat = (): void =>
    menu.open(numberFormatMenu(view, source, prompt, anchor), anchor, t(source, 'Number format'));
  const format = { label: t(source, 'Number format…'), run: chooseFormat };
  const remove = { label: t(source, 'Delete'), run: () => editing.remove() };
  if (selected.length > 1) {
    const count = selected.length;
    const label = t(source, 'Delete {count} name|Delete {count} names', { count });
    return [format, { ...remove, label }];
  }
  const own: MenuEntry[] = !isName(name)
    ? [{ label: t(source, 'Edit'), run: () => editing.start() }]
    : [
        { label: t(source, 'Rename'), run: () => edit('name') },
        {
          label: view.book.note(name) ? t(source, 'Edit note') : t(source, 'Add note'),
          run: () => edit('note'),
        },
        format,
        ...validationItems({ view, host: source }),
      ];
  return [
    ...own,
    'separator',
    { label: t(source, 'Heading above'), run: () => editing.insert({ kind: 'heading', text: '' }) },
    { label: t(source, 'Paragraph above'), run: () => editing.insert({ kind: 'paragraph', text: '' }) },
    'separator',
    {
      label: t(source, 'Move up'),
      shortcut: 'Alt+↑',
      disabled: index === 0,
      run: () => editing.moveTo(index - 1),
    },
    {
      label: t(source, 'Move down'),
      shortcut: 'Alt+↓',
      disabled: !rows[index + 1],
      run: () => editing.moveTo(index + 1),
    },
    'separator',
    remove,
  ];
}
