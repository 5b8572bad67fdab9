import { t } from '../../words/t.ts';
import type { ToolItems } from './tool-context.ts';

export const protectionItems: ToolItems = ({ view, host, format, setFormat }) => {
  const { book, sheet } = view;
  const isProtected = book.isProtected(sheet);
  const toggle = (): void => {
    const change = (): void => (isProtected ? book.unprotect(sheet) : book.protect(sheet));
    if (view.edit(host, { kind: 'sheet', ref: sheet }, change) && !isProtected)
      view.report(t(host, 'Only unlocked cells can now be changed on this sheet.'));
  };
  return [
    {
      label: t(host, 'Unlocked cells'),
      checked: !!format.unlocked,
      disabled: isProtected || view.focusedName.value !== undefined,
      run: () => setFormat({ unlocked: !format.unlocked }),
    },
    { label: t(host, 'Protect sheet'), checked: isProtected, run: toggle },
  ];
};
