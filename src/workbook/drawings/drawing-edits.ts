import type { Change } from '../../document/change.ts';
import { show } from '../../document/changes/checks.ts';
import { regionOf, sheetNamed } from '../../document/contents/refs.ts';
import {
  type DrawingContent,
  type DrawingItem,
  drawings,
  pictures,
  withFormulas,
} from '../../document/features/drawings/drawings.ts';
import { redirect } from '../../document/rewriting/respell.ts';
import { parseSource } from '../../engine/formulas/source.ts';
import type { Engine } from '../../engine/engine.ts';
import { plainArea } from '../../language/cell/area.ts';

/** A chart, a picture or a placeholder. */
export interface Drawing extends DrawingContent {
  readonly id: string;
  /** The cells that it lies over. It is deleted with the last of them. */
  readonly range: string;
}

/** What is left out stays, and what is `undefined` is removed. */
export type DrawingPatch = Partial<Omit<Drawing, 'id'>>;

/** Those of a sheet, from the back to the front. */
export function drawingsOn(engine: Engine, sheet?: string): Drawing[] {
  const store = sheetNamed(engine, sheet);
  return drawings.of(engine).entries.flatMap(({ id, item: { at, ...content } }) => {
    if (at.sheet !== store.name) return [];
    const picture = content.picture && { picture: pictures.of(engine).get(content.picture)?.url };
    return [{ ...content, ...picture, id, range: store.rangeOf(at.area) }];
  });
}

/** Adds one if `isNew`. A patch of `null` removes it. */
export function settingDrawing(
  engine: Engine,
  id: string,
  patch: DrawingPatch | null,
  isNew = false,
): Change[] {
  const [list, stored] = [drawings.of(engine), pictures.of(engine)];
  const old = list.get(id);
  if (!old && !isNew) throw new RangeError(`There is no drawing with the id ${show(id)}.`);
  const urls: { id: string; item: { url: string } | null }[] = [];
  let item: DrawingItem | null = null;
  if (patch) {
    const { range, picture: url } = patch;
    const region = old && range === undefined ? undefined : regionOf(engine, range!);
    const at = region ? { sheet: region.store.name, area: plainArea(region.area) } : old!.at;
    const picture = url && (stored.entries.find((each) => each.item.url === url)?.id ?? stored.newId());
    if (picture && !stored.get(picture)) urls.push({ id: picture, item: { url: url! } });
    const merged = { ...old, ...patch, ...(url && { picture }), at, id: undefined, range: undefined };
    const words = engine.vocabulary;
    // With their sheet spelled out, its formulas read the same cells wherever it is moved or pasted.
    item = withFormulas(merged, (formula) =>
      redirect(parseSource(formula, words, engine.limits), words, (area) => ({
        area,
        sheet: area.sheet ?? at.sheet,
      })),
    );
    if ([item.chart, item.picture, item.placeholder].filter(Boolean).length !== 1)
      throw new TypeError('A drawing needs either a chart or a picture.');
  }
  // Also those whose drawings went with their cells.
  const shown = new Set([item?.picture, ...list.entries.map((each) => each.id !== id && each.item.picture)]);
  for (const each of stored.entries) if (!shown.has(each.id)) urls.push({ id: each.id, item: null });
  return [
    ...(urls.length > 0 ? [{ type: 'pictures' as const, items: urls }] : []),
    { type: 'drawings', items: [{ id, item }] },
  ];
}
