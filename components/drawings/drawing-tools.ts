import type { DrawingContent } from '../../src/index.ts';
import { type Area, parseReference } from '../../src/language/cell/index.ts';
import type { Stage } from '../grid/stage.ts';
import { t } from '../words/t.ts';
import { DrawingLayer } from './drawing-layer.ts';
import { anchorOf } from './geometry.ts';
import { readPicture } from './read-picture.ts';
import { cellsToChart, suggestChart } from './suggest-chart.ts';

const CHART_SIZE = [480, 300] as const;
const GAP = 16;

const layers = new WeakMap<Stage, DrawingLayer>();

export function layerOf(stage: Stage): DrawingLayer {
  if (!layers.has(stage)) layers.set(stage, new DrawingLayer(stage, (clip) => paste(stage, clip)));
  return layers.get(stage)!;
}

/** Charts the selection, or the list that the active cell is in. */
export function insertChart(stage: Stage): void {
  const { view } = stage;
  const areas = cellsToChart(view);
  const chart = suggestChart(view, areas);
  if (!chart) return view.report(t(view, 'Select the cells to chart first. They must hold some numbers.'));
  const [room, [width, height]] = [roomOf(stage), CHART_SIZE];
  const size = [Math.min(width, room.width - 2 * GAP), Math.min(height, room.height - 2 * GAP)] as const;
  add(stage, { chart, size: [Math.max(240, size[0]), Math.max(180, size[1])] }, areas.at(-1));
}

export async function insertPicture(stage: Stage, file: Blob): Promise<void> {
  const { view } = stage;
  const read = await readPicture(file);
  if (typeof read === 'string') return view.report(t(view, read));
  const room = roomOf(stage);
  const scale = Math.min(1, (0.7 * room.width) / read.width, (0.7 * room.height) / read.height);
  add(stage, { picture: read.url, size: [read.width * scale, read.height * scale] });
}

/** Takes what `drawingIn` has found. */
export function paste(stage: Stage, clip: string | Blob): void {
  if (typeof clip !== 'string') return void insertPicture(stage, clip);
  try {
    const { chart, picture, placeholder, alt, crop, size } = JSON.parse(
      decodeURIComponent(clip),
    ) as DrawingContent;
    add(stage, { chart, picture, placeholder, alt, crop, size });
  } catch {
    stage.view.report(t(stage, 'The copied chart or picture cannot be read.'));
  }
}

/** The part of the sheet that is in view and not frozen. */
function roomOf({ viewport: { rows, columns } }: Stage): {
  x: number;
  y: number;
  width: number;
  height: number;
} {
  const [x, y] = [columns, rows].map(({ offset, pinned, header }) => offset + pinned - header);
  return { x, y, width: columns.size - columns.pinned, height: rows.size - rows.pinned };
}

/** Adds a drawing at the active cell, or else clear of the cells in use, beside or under `data`. Selects and shows it. */
function add(stage: Stage, content: DrawingContent, data?: Area): void {
  const { view, viewport } = stage;
  const [rows, columns] = [viewport.rows.axis, viewport.columns.axis];
  const [width, height] = content.size!;
  const { row, column } = view.selection.active;
  let [x, y] = [columns.start(column), rows.start(row)];
  if (data) {
    const room = roomOf(stage);
    const used = parseReference(view.book.usedRange(view.sheet)!)!;
    const [beside, under] = [columns.end(used.right) + GAP, rows.end(used.bottom) + GAP];
    const isUnder = beside + width > room.x + room.width && under < room.y + room.height;
    const level = Math.min(rows.start(data.top), room.y + room.height - height - GAP);
    [x, y] = isUnder ? [0, under] : [beside, level];
    [x, y] = [Math.max(room.x + GAP, x), Math.max(room.y + GAP / 2, y)];
  }
  const layer = layerOf(stage);
  // One that lay exactly on another would hide it.
  const taken = new Set(layer.placed().map(({ box }) => `${box.x} ${box.y}`));
  while (taken.has(`${x} ${y}`)) [x, y] = [x + GAP, y + GAP];
  const { area, ...placement } = anchorOf({ x, y, width, height }, { rows, columns }, false);
  const range = view.refOf(area);
  let id = '';
  if (stage.edit('drawing', range, () => (id = view.book.addDrawing(range, { ...content, ...placement }))))
    layer.select(id);
}
