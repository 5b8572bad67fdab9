import type { FlagSource } from '../grid/flags/flag.ts';
import { locate } from '../shared/locate.ts';
import { t } from '../words/t.ts';
import { webAddress } from './link-target.ts';

export const noteFlag: FlagSource = ({ reading }, { row, column }) => {
  const { note } = reading.cell(row, column);
  return note ? { tone: 'remark', message: note, isPlain: true } : undefined;
};

/** A link is followed from here, where its address is to be seen, and never by a click that was meant to select. */
export const linkFlag: FlagSource = ({ reading, view, host, goTo }, { row, column }) => {
  const { link } = reading.cell(row, column);
  if (!link) return undefined;
  const [address, place] = [webAddress(link), link[0] === '#' && link.slice(1)];
  const flag = { tone: 'hint', message: address ?? (place || link), isPlain: true } as const;
  if (address) {
    const run = (): void => void window.open(address, '_blank', 'noopener,noreferrer');
    return { ...flag, actions: () => [{ label: t(host, 'Open link'), run }] };
  }
  if (!place) return { ...flag, title: t(host, 'Links of this kind are not opened') };
  const found = locate(view.book, place, reading.sheet);
  if (!found && !view.book.names().includes(place))
    return { ...flag, title: t(host, 'This link leads nowhere') };
  const run = (): void => goTo(found ? view.refOf(found.area, found.sheet) : place);
  return { ...flag, actions: () => [{ label: t(host, 'Go there'), menuLabel: t(host, 'Follow link'), run }] };
};
