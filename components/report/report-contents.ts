import type { PassageContent } from '../../src/index.ts';
import { isSingleCell, printArea } from '../../src/language/cell/index.ts';
import type { MenuEntry, MenuItem } from '../shared/menu.ts';
import { t } from '../words/t.ts';
import { drawingsOf } from './report-figures.ts';
import { passagesOf, type Report } from './report.ts';

/** A switch for each table, chart and picture that the report has or could have, the selected cells among them. */
export function contentItems({ view, source }: Report): MenuEntry[] {
  const { book } = view;
  const shown = passagesOf(book);
  const item = (label: string, content: PassageContent): MenuItem => {
    const own = shown.find((each) => each.source === content.source);
    const change = (): unknown => (own ? book.removePassage(own.id) : book.addPassage(content));
    return { label, checked: !!own, run: () => view.edit(source, { kind: 'name', ref: '' }, change) };
  };
  const { area } = view.selection;
  const selected = view.grid && !isSingleCell(area) ? [printArea(area, view.sheet)] : [];
  const chosen = shown.flatMap(({ kind, source: cells = '' }) => (kind === 'table' ? cells.slice(1) : []));
  const tables = [...new Set([...book.tables(), ...chosen, ...selected])].map((ref) =>
    item(`${t(source, 'Table')} ${ref}`, { kind: 'table', text: '', source: `=${ref}` }),
  );
  const figures = drawingsOf(book).map(({ id, chart, alt, range }) =>
    item(`${t(source, 'Figure')} ${chart?.title ?? alt ?? range}`, { kind: 'drawing', text: '', source: id }),
  );
  const hint = { label: t(source, 'Select cells to add them as a table'), disabled: true, run() {} };
  return [...tables, ...figures, ...(selected.length > 0 ? [] : [hint])];
}
