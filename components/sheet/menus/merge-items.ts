import type { MergeOptions } from '../../../src/index.ts';
import { type Area, isSingleCell, widthOf } from '../../../src/language/cell/index.ts';
import { forEachCell, mergeMap } from '../../../src/workbook/internals.ts';
import type { MenuEntry } from '../../shared/menu.ts';
import { selectedAreas } from '../../shared/selection.ts';
import type { WorkbookView } from '../../shared/workbook-view.ts';
import { t } from '../../words/t.ts';
import type { ToolItems } from './tool-context.ts';

/** Where a merge would lose values, its item leads to the choice of what to keep. */
export const mergeItems: ToolItems = ({ view, host }) => {
  const { book, sheet } = view;
  const areas = selectedAreas(view.selection);
  const ranges = areas.map((area) => view.refOf(area));
  const edit = (change: (range: string) => void): boolean =>
    view.edit(host, { kind: 'format', ref: ranges }, () => ranges.forEach(change));
  const item = (label: string, across: boolean, isCentred = false): MenuEntry => {
    const merge = (keep?: MergeOptions['keep']): boolean =>
      edit((range) => {
        book.merge(range, { across, keep });
        if (isCentred) book.setFormat(range, { align: 'center' });
      });
    const disabled = areas.every((area) => (across ? widthOf(area) === 1 : isSingleCell(area)));
    if (!areas.some((area) => hasSeveralValues(view, area, across)))
      return { label, disabled, run: () => merge() };
    const items = [
      { label: t(host, 'Join all the values as text'), run: () => merge('all') },
      { label: t(host, 'Keep the first value and delete the others'), run: () => merge('first') },
    ];
    return { label, disabled, items };
  };
  return [
    item(t(host, 'Merge and centre'), false, true),
    item(t(host, 'Merge'), false),
    item(t(host, 'Merge each row'), true),
    {
      label: t(host, 'Unmerge'),
      disabled: areas.every((area) => mergeMap(book, sheet).within(area).length === 0),
      run: () => edit((range) => book.unmerge(range)),
    },
  ];
};

function hasSeveralValues({ book, sheet }: WorkbookView, area: Area, isByRow: boolean): boolean {
  const groups = new Set<number>();
  let count = 0;
  forEachCell(book, sheet, area, (row) => {
    groups.add(isByRow ? row : 0);
    count++;
  });
  return count > groups.size;
}
