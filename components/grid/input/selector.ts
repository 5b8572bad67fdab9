import {
  type Area,
  COLUMN_COUNT,
  heightOf,
  printArea,
  printName,
  ROW_COUNT,
  sameArea,
  WHOLE_SHEET,
  widthOf,
} from '../../../src/language/cell/index.ts';
import type { Draft } from '../../editor/draft.ts';
import {
  activeArea,
  areaOf,
  isOneCell,
  type Position,
  selectedAreas,
  type Selection,
  selectionOf,
} from '../../shared/selection.ts';
import { withMerges } from '../../shared/merged-selection.ts';
import type { Mark } from '../paint/scene.ts';
import type { SheetReading } from '../paint/sheet-reading.ts';
import type { Stage } from '../stage.ts';
import { dataEdge, regionAround } from '../../shared/data-edges.ts';
import { structuredReference } from '../../../src/workbook/internals.ts';

/** A way from one cell to another. */
export type Motion = (from: Position) => Position;

/** Moves and extends the selection or, while a formula waits for a reference, the cells pointed at. */
export class Selector {
  readonly #stage: Stage;
  #pointed: { draft: Draft; sheet: string; selection: Selection } | undefined;
  /** The column where a run of Tabs began, to which Enter returns, and the selection that the run led to. */
  #tabRun: { column: number; selection: Selection } | undefined;

  /** Where a move went into a merge, so that the next goes on along the same row or column. */
  #entry: { cell: Position; selection: Selection } | undefined;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  get current(): Selection {
    const { draft, selection } = this.#stage.view;
    const pointed = this.#pointed;
    return draft.value?.isPointing && pointed?.draft === draft.value ? pointed.selection : selection;
  }

  /** The handle that stretches the range being pointed at. */
  get handle(): Mark | undefined {
    const { current } = this;
    const { view } = this.#stage;
    const isOnShow = current === this.#pointed?.selection && this.#pointed.sheet === view.sheet;
    return isOnShow ? { kind: 'fill-handle', area: current.area } : undefined;
  }

  /** Selects, and scrolls to `target`. */
  select(selection: Selection, target: Partial<Position> = selection.active): void {
    const { view } = this.#stage;
    const draft = view.draft.value;
    if (draft?.canPoint) this.#point(draft, withMerges(selection, this.#stage.reading.merges));
    else {
      const describe = (): string => `${view.ref} ${view.range} ${JSON.stringify(view.selection.others)}`;
      const before = describe();
      view.selection = selection;
      if (describe() !== before) this.#stage.tellSelection();
    }
    this.#stage.reveal(target);
  }

  move(motion: Motion): void {
    const from = this.#entry?.selection === this.current ? this.#entry.cell : this.current.active;
    const to = this.#shown(motion(from));
    this.select(selectionOf(areaOf(to)), this.#revealing(from, to));
    this.#entry = { cell: to, selection: this.current };
  }

  /** Moves the corner that lies opposite the active cell. */
  extend(motion: Motion): void {
    const { area, active, others } = this.current;
    const anchor = activeArea(this.current);
    const row = area.top < anchor.top && area.bottom === anchor.bottom ? area.top : area.bottom;
    const column = area.left < anchor.left && area.right === anchor.right ? area.left : area.right;
    let [to, grown] = [{ row, column }, area];
    // A merge that a step cuts through is taken in again, so it may take several steps to make a difference.
    for (let isMoving = true; isMoving;) {
      const from = to;
      to = this.#shown(motion(from), from);
      grown = {
        ...area,
        ...(to.row !== row && { top: Math.min(anchor.top, to.row), bottom: Math.max(anchor.bottom, to.row) }),
        ...(to.column !== column && {
          left: Math.min(anchor.left, to.column),
          right: Math.max(anchor.right, to.column),
        }),
      };
      const { area: settled } = withMerges(selectionOf(grown), this.#stage.reading.merges);
      isMoving = sameArea(settled, area) && (to.row !== from.row || to.column !== from.column);
    }
    const shown = this.#revealing({ row, column }, to);
    const target = {
      row: heightOf(area) < ROW_COUNT ? shown.row : undefined,
      column: widthOf(area) < COLUMN_COUNT ? shown.column : undefined,
    };
    this.select(selectionOf(grown, active, others), target);
  }

  /** Enter and Tab: on to the next cell, and round and round within the selected ranges or the input cells. */
  advance(rows: number, columns: number): void {
    const { view, inputs } = this.#stage;
    const { selection } = view;
    const { row, column } = this.#entry?.selection === selection ? this.#entry.cell : selection.active;
    if (!isOneCell(selection)) return this.select(nextWithin(selection, rows, columns, this.#stage.reading));
    const start = this.#tabRun?.selection === selection ? this.#tabRun.column : undefined;
    if (columns && inputs.length > 0)
      this.move((from) => nextInput(inputs, this.#leaving(from, 0, columns), columns));
    else
      this.move((from) =>
        this.step(rows, columns)(rows > 0 ? { ...from, column: start ?? from.column } : from),
      );
    const isAlongRow = columns !== 0 && this.#entry!.cell.row === row;
    this.#tabRun = isAlongRow ? { column: start ?? column, selection: view.selection } : undefined;
  }

  /** Selects the block of data around the selection, or else the whole sheet. */
  selectAll(): void {
    const { area, active } = this.current;
    const region = regionAround(this.#stage.view, area);
    this.select(selectionOf(sameArea(region, area) ? WHOLE_SHEET : region, active), {});
  }

  selectLines(axis: 'rows' | 'columns'): void {
    const { area, active, others } = this.current;
    const whole = axis === 'rows' ? { left: 0, right: COLUMN_COUNT - 1 } : { top: 0, bottom: ROW_COUNT - 1 };
    const widened = others.map((other) => ({ ...other, ...whole }));
    this.select(selectionOf({ ...area, ...whole }, active, widened), {});
  }

  step(rows: number, columns: number): Motion {
    const { viewport } = this.#stage;
    return (from) => {
      const { row, column } = this.#leaving(from, rows, columns);
      return { row: viewport.rows.axis.step(row, rows), column: viewport.columns.axis.step(column, columns) };
    };
  }

  jump(rows: number, columns: number): Motion {
    return (from) => dataEdge(this.#stage.view, this.#leaving(from, rows, columns), rows, columns);
  }

  /** Turns a page: the view moves as far as the cell does. */
  page(rows: number, columns: number): Motion {
    const { viewport } = this.#stage;
    const track = rows ? viewport.rows : viewport.columns;
    return (from) => {
      const { axis } = track;
      const index = rows ? from.row : from.column;
      const paged = axis.indexAt(axis.start(index) + (rows + columns) * (track.size - track.pinned));
      const to = paged === index ? axis.step(index, rows + columns) : paged;
      const distance = axis.start(to) - axis.start(index);
      viewport.scrollBy(rows ? distance : 0, rows ? 0 : distance);
      return rows ? { ...from, row: to } : { ...from, column: to };
    };
  }

  /** The cell from which a move in this direction leaves: in a merge, the one at its edge. */
  #leaving(from: Position, rows: number, columns: number): Position {
    const { top, left, bottom, right } = this.#stage.reading.merges.around(areaOf(from));
    return { row: [top, from.row, bottom][rows + 1], column: [left, from.column, right][columns + 1] };
  }

  /** The nearest cell that shows. A row or column that is still that of `kept` is left as it is. */
  #shown({ row, column }: Position, kept?: Position): Position {
    const { rows, columns } = this.#stage.viewport;
    return {
      row: row === kept?.row ? row : rows.axis.indexAt(rows.axis.start(row)),
      column: column === kept?.column ? column : columns.axis.indexAt(columns.axis.start(column)),
    };
  }

  /** A move back into frozen lines also scrolls back, to the first line after them. */
  #revealing(from: Position, to: Position): Position {
    const { rows, columns } = this.#stage.viewport;
    return {
      row: to.row < from.row ? Math.max(to.row, rows.frozen) : to.row,
      column: to.column < from.column ? Math.max(to.column, columns.frozen) : to.column,
    };
  }

  #point(draft: Draft, selection: Selection): void {
    const { reading } = this.#stage;
    const area = isOneCell(selection) ? areaOf(selection.active) : selection.area;
    const name = reading.nameOf(area) ?? reading.nameOf(selection.area);
    const sheet = reading.sheet === draft.homeSheet ? undefined : reading.sheet;
    const structured =
      !draft.text.startsWith(':=') && structuredReference(draft.book, draft.ref, reading.sheet, area);
    draft.point(name === undefined ? structured || printArea(area, sheet) : printName(name));
    this.#pointed = { draft, sheet: reading.sheet, selection };
  }
}

/** A merge is visited once, at its corner. */
function nextWithin(
  selection: Selection,
  rows: number,
  columns: number,
  { merges, lines }: SheetReading,
): Selection {
  let next = selection;
  for (let tries = 0; tries < ROW_COUNT; tries++) {
    next = nextCell(next, rows, columns);
    const { row, column } = next.active;
    if (lines.rows.hidden.has(row) || lines.columns.hidden.has(column)) {
      next = pastHidden(next, lines, rows, columns);
      continue;
    }
    const merge = merges.at(row, column);
    if (!merge || (merge.top === row && merge.left === column)) break;
  }
  return next;
}

/** Where the active cell's line of travel is hidden as a whole, that line's last cell, so that a tall range is not walked in vain. */
function pastHidden(
  selection: Selection,
  lines: SheetReading['lines'],
  rows: number,
  columns: number,
): Selection {
  const { area, active } = selection;
  if (!(rows ? lines.columns.hidden.has(active.column) : lines.rows.hidden.has(active.row))) return selection;
  const end = rows
    ? { row: rows > 0 ? area.bottom : area.top }
    : { column: columns > 0 ? area.right : area.left };
  return { ...selection, active: { ...active, ...end } };
}

/** Past the end of one range, the next one takes its turn. */
function nextCell(selection: Selection, rows: number, columns: number): Selection {
  const { area, active, others } = selection;
  const [height, width] = [heightOf(area), widthOf(area)];
  const [y, x] = [active.row - area.top, active.column - area.left];
  const next = rows ? x * height + y + rows : y * width + x + columns;
  if (next >= height * width) {
    const [first, ...rest] = selectedAreas(selection);
    return selectionOf(first, undefined, rest);
  }
  if (next < 0) {
    const rest = [area, ...others];
    const last = rest.pop()!;
    return selectionOf(last, { row: last.bottom, column: last.right }, rest);
  }
  const cell = rows
    ? { row: area.top + (next % height), column: area.left + Math.floor(next / height) }
    : { row: area.top + Math.floor(next / width), column: area.left + (next % width) };
  return selectionOf(area, cell, others);
}

/** The input cell that follows or precedes a cell in reading order, going round at the ends. */
function nextInput(inputs: readonly Area[], from: Position, direction: number): Position {
  const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);
  const candidates = inputs.flatMap(({ top, left, bottom, right }) => {
    const rows = [top, bottom, clamp(from.row, top, bottom), clamp(from.row + direction, top, bottom)];
    const columns = [left, right, clamp(from.column + direction, left, right)];
    return rows.flatMap((row) => columns.map((column) => ({ row, column })));
  });
  const cellCount = ROW_COUNT * COLUMN_COUNT;
  const distance = ({ row, column }: Position): number =>
    (direction * ((row - from.row) * COLUMN_COUNT + column - from.column) - 1 + cellCount) % cellCount;
  return candidates.reduce((nearest, each) => (distance(each) < distance(nearest) ? each : nearest));
}
