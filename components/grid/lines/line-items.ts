import type { Axis } from '../../../src/document/index.ts';
import { countOf, isWhole, linesOf } from '../../shared/areas.ts';
import type { MenuEntry, MenuItem } from '../../shared/menu.ts';
import { selectedAreas } from '../../shared/selection.ts';
import { phrase, t } from '../../words/t.ts';
import type { Stage } from '../stage.ts';
import { groupLines, hideLines } from './line-commands.ts';

const LABELS = {
  rows: {
    hide: phrase('Hide row|Hide {count} rows'),
    show: phrase('Show hidden rows'),
    showAll: phrase('Show all rows'),
    group: phrase('Group rows'),
    ungroup: phrase('Ungroup rows'),
    collapse: phrase('Collapse all row groups'),
    expand: phrase('Expand all row groups'),
  },
  columns: {
    hide: phrase('Hide column|Hide {count} columns'),
    show: phrase('Show hidden columns'),
    showAll: phrase('Show all columns'),
    group: phrase('Group columns'),
    ungroup: phrase('Ungroup columns'),
    collapse: phrase('Collapse all column groups'),
    expand: phrase('Expand all column groups'),
  },
};

const AXES = ['rows', 'columns'] as const;

/** For the context menu: the commands for whole rows or columns, if such are selected. */
export function lineItems(stage: Stage): MenuEntry[] {
  const areas = selectedAreas(stage.view.selection);
  const axes = AXES.filter((axis) => areas.every((area) => isWhole(area, axis)));
  const items = axes
    .flatMap((axis) => [...hideItems(stage, axis), ...groupItems(stage, axis)])
    .filter(({ disabled }) => !disabled);
  return items.length > 0 ? [...items, 'separator'] : [];
}

export function hideMenu(stage: Stage): MenuEntry[] {
  const items = bothAxes((axis) => {
    const hidden = stage.reading.lines[axis].byHand.spans();
    const showAll = {
      label: t(stage, LABELS[axis].showAll),
      disabled: hidden.length === 0,
      run: () => hideLines(stage, axis, hidden, false),
    };
    return [...hideItems(stage, axis), showAll];
  });
  return [{ label: t(stage, 'Hide and show'), items }];
}

export function groupMenu(stage: Stage): MenuEntry[] {
  const items = bothAxes((axis) => {
    const groups = stage.reading.lines[axis].groups.filter(({ level }) => level === 1);
    const all = (['collapse', 'expand'] as const).map((verb) => ({
      label: t(stage, LABELS[axis][verb]),
      disabled: groups.length === 0,
      run: () => hideLines(stage, axis, groups, verb === 'collapse'),
    }));
    return [...groupItems(stage, axis), ...all];
  });
  return [{ label: t(stage, 'Group'), items }];
}

function bothAxes(items: (axis: Axis) => MenuItem[]): MenuEntry[] {
  return [...items('rows'), 'separator', ...items('columns')];
}

/** Hidden lines cannot be selected, so those next to the selection are shown if it holds none. */
function hideItems(stage: Stage, axis: Axis): MenuItem[] {
  const runs = linesOf(selectedAreas(stage.view.selection), axis);
  const { byHand } = stage.reading.lines[axis];
  const within = runs.flatMap(({ first, last }) => byHand.spans(first, last));
  const beside = byHand
    .spans()
    .filter((gap) => runs.some(({ first, last }) => gap.last === first - 1 || gap.first === last + 1));
  const hidden = within.length > 0 ? within : beside;
  return [
    {
      label: t(stage, LABELS[axis].hide, { count: countOf(runs) }),
      disabled: isAll(stage, axis),
      run: () => hideLines(stage, axis, runs, true),
    },
    {
      label: t(stage, LABELS[axis].show),
      disabled: hidden.length === 0,
      run: () => hideLines(stage, axis, hidden, false),
    },
  ];
}

function groupItems(stage: Stage, axis: Axis): MenuItem[] {
  const runs = linesOf(selectedAreas(stage.view.selection), axis);
  const isGrouped = stage.reading.lines[axis].groups.some((group) =>
    runs.some(({ first, last }) => first <= group.last && group.first <= last),
  );
  return [
    {
      label: t(stage, LABELS[axis].group),
      disabled: isAll(stage, axis),
      run: () => groupLines(stage, axis, 'group'),
    },
    {
      label: t(stage, LABELS[axis].ungroup),
      disabled: !isGrouped,
      run: () => groupLines(stage, axis, 'ungroup'),
    },
  ];
}

function isAll({ view }: Stage, axis: Axis): boolean {
  return selectedAreas(view.selection).some((area) => isWhole(area, axis === 'rows' ? 'columns' : 'rows'));
}
