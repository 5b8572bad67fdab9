import type { DrawingContent, Pair, Placeholder } from '../../../../document/features/drawings/drawings.ts';
import type { Area } from '../../../../language/cell/area.ts';
import type { Relation } from '../../../container/office-package.ts';
import type { XmlElement } from '../../../container/xml-element.ts';
import { FileError } from '../../../file-error.ts';
import type { Palette } from '../../read-colors.ts';
import type { SheetInput } from '../../sheet-input.ts';
import { type Anchored, pixelsOf, readAnchor, sizeIn } from './anchors.ts';
import { ChartFormulas } from './chart-formulas.ts';
import { readColor, readFill, readWords, UNITS_PER_PIXEL, within } from './drawing-ml.ts';
import { anchorTexts, keptChart, keptShape, namespacesOf } from './kept-xml.ts';
import { urlOfPicture } from './picture-bytes.ts';
import { readChart, titleOf } from './read-chart.ts';

const ANCHOR = /^(twoCell|oneCell|absolute)Anchor$/;
const OBJECT = /^(graphicFrame|pic|sp|cxnSp|grpSp|contentPart)$/;
const MOST_ON_A_SHEET = 2000;
const CHART_SHEET_SIZE: Pair = [900, 560];
const ALIGNS: Readonly<Record<string, Placeholder['align']>> = { ctr: 'center', r: 'right' };

export async function readDrawings(sheet: SheetInput): Promise<void> {
  const { parts, palette } = sheet.file;
  if (sheet.root.name === 'chartsheet') sheet.saved.look = { ...sheet.saved.look, gridlines: false, zoom: 1 };
  for (const { path } of sheet.links.filter(({ type }) => type === 'drawing')) {
    const [root, links] = [await parts.read(path), await parts.relations(path)];
    const anchors = within(root, ANCHOR);
    const source = within(root, /^(sp|cxnSp)$/).length > 0 ? new TextDecoder().decode(parts.bytes(path)) : '';
    const [texts, namespaces] = [anchorTexts(source), namespacesOf(source)];
    const spares = new Set(root.all('AlternateContent', 'Fallback').flatMap((spare) => spare.children));
    if (anchors.length > MOST_ON_A_SHEET)
      sheet.warn('Only the first 2,000 charts, pictures and shapes of a sheet are kept.');
    for (const [i, anchor] of anchors.slice(0, MOST_ON_A_SHEET).entries()) {
      const [object] = spares.has(anchor) ? [] : within(anchor, OBJECT);
      const xml = (): string | undefined =>
        texts.length === anchors.length ? keptShape(texts[i], namespaces, palette) : undefined;
      if (object)
        for (const each of placedIn(anchor, object, sheet))
          await add(sheet, links, each, each.object === object ? xml : undefined);
    }
  }
}

interface Placed {
  readonly object: XmlElement;
  readonly place: Anchored & Pick<DrawingContent, 'fillsSheet'>;
}

/** The object of an anchor, or the members of a group that has a chart or a picture to show. */
function placedIn(anchor: XmlElement, object: XmlElement, { saved, root }: SheetInput): Placed[] {
  if (root.name === 'chartsheet' && object.name === 'graphicFrame')
    return [
      { object, place: { ...readAnchor(anchor, saved, CHART_SHEET_SIZE, [12, 12]), fillsSheet: true } },
    ];
  const frameOf = (element: XmlElement): XmlElement | undefined => within(element, /^xfrm$/)[0];
  const own = sizeIn(frameOf(object)?.child('ext'));
  const members = (group: XmlElement, [x, y]: Pair, [width, height]: Pair): Placed[] => {
    const [origin, extent] = [frameOf(group)?.child('chOff'), frameOf(group)?.child('chExt')];
    const scales = [width / (extent?.number('cx') || Infinity), height / (extent?.number('cy') || Infinity)];
    return group.children
      .filter(({ name }) => OBJECT.test(name))
      .flatMap((member) => {
        const scaled = (part: string, keys: string[], from?: XmlElement): number[] =>
          keys.map((key, i) =>
            pixelsOf(
              ((frameOf(member)?.child(part)?.number(key) ?? 0) - (from?.number(key) ?? 0)) *
                scales[i] *
                UNITS_PER_PIXEL,
            ),
          );
        const [[dx, dy], [across, down]] = [scaled('off', ['x', 'y'], origin), scaled('ext', ['cx', 'cy'])];
        if (member.name === 'grpSp') return members(member, [x + dx, y + dy], [across, down]);
        return [{ object: member, place: readAnchor(anchor, saved, [across, down], [x + dx, y + dy]) }];
      });
  };
  if (object.name === 'grpSp' && within(object, /^(pic|graphicFrame)$/).length > 0)
    return members(object, [0, 0], own);
  const keepsSize =
    object.name === 'pic' && /oneCell|absolute/.test(anchor.get('editAs') ?? '') && own[0] * own[1] > 0;
  return [{ object, place: readAnchor(anchor, saved, keepsSize ? own : undefined) }];
}

async function add(
  sheet: SheetInput,
  links: readonly Relation[],
  { object, place }: Placed,
  xml?: () => string | undefined,
): Promise<void> {
  const { area } = place.at;
  const [label] = within(object, /^cNvPr$/);
  if (label?.flag('hidden')) return sheet.warn('A hidden shape is not kept.', area);
  try {
    let content: DrawingContent;
    if (object.name === 'pic') content = readPicture(object, links, sheet, area);
    else if (object.name === 'graphicFrame') content = await readFrame(object, links, sheet, area);
    else {
      content = { placeholder: { ...readShape(object, sheet.file.palette), xml: xml?.() } };
      sheet.warn(
        content.placeholder!.text
          ? 'A text box or shape is shown as its text only.'
          : 'A shape is shown as a placeholder.',
        area,
      );
    }
    // Without the fields that are undefined, as any edit stores it.
    sheet.add(
      'drawings',
      JSON.parse(JSON.stringify({ ...content, ...place, alt: label?.get('descr') || undefined })),
    );
  } catch (error) {
    if (error instanceof FileError && error.code === 'too-large') throw error;
    await sheet.file.context.reading.reach(0);
    const reason = (error as Error).message.replace(/^The file is damaged: |\.$/g, '');
    sheet.warn(`A ${object.name === 'pic' ? 'picture' : 'chart'} is skipped: ${reason}.`, area);
  }
}

function readPicture(
  picture: XmlElement,
  links: readonly Relation[],
  sheet: SheetInput,
  area: Area,
): DrawingContent {
  const [blip] = within(picture, /^blip$/);
  const link = links.find(({ id }) => id === (blip?.get('embed') || blip?.get('link')));
  if (!link) throw new Error('its file is missing');
  if (!blip.get('embed') || /^\w+:/.test(link.target)) {
    sheet.warn(
      'A picture that is linked, and not in the file, is not fetched. It is shown as a placeholder.',
      area,
    );
    return { placeholder: { kind: 'picture' } };
  }
  const url = urlOfPicture(sheet.file.parts.bytes(link.path));
  if (/^data:image\/(tiff|x-)/.test(url))
    sheet.warn('A picture of a kind that browsers cannot draw is shown as a placeholder.', area);
  const stored = (sheet.file.features.pictures ??= []);
  if (!stored.some(({ item }) => item.url === url)) sheet.add('pictures', { url });
  const [frame] = within(picture, /^xfrm$/);
  if (frame?.number('rot') || frame?.flag('flipH') || frame?.flag('flipV'))
    sheet.warn('A picture that is turned or mirrored is kept upright.', area);
  const [cut] = within(picture, /^srcRect$/);
  const crop = ['l', 't', 'r', 'b'].map((side) => Math.max(0, cut?.number(side) ?? 0) / 1e5);
  return {
    picture: stored.find(({ item }) => item.url === url)!.id,
    crop: crop.some(Boolean) ? crop : undefined,
  };
}

async function readFrame(
  frame: XmlElement,
  links: readonly Relation[],
  sheet: SheetInput,
  area: Area,
): Promise<DrawingContent> {
  const { parts, palette } = sheet.file;
  const [reference] = within(frame, /^chart$/);
  if (!reference) {
    sheet.warn('A diagram, a slicer or a chart of an unknown kind is shown as a placeholder.', area);
    return { placeholder: { kind: 'shape' } };
  }
  const link = links.find(({ id }) => id === reference.get('id'));
  if (!link) throw new Error('its part is missing');
  const space = await parts.read(link.path);
  const formulas = new ChartFormulas(sheet, area);
  const chart = link.type === 'chart' ? readChart(space, formulas) : undefined;
  if (chart) return { chart };
  const kind =
    within(space, /.Chart$/)[0]?.name.replace(/(3D)?Chart$/, '') ??
    within(space, /^series$/)[0]
      ?.get('layoutId')
      ?.replace('clusteredColumn', 'histogram');
  sheet.warn(
    `A chart of a kind that cannot be drawn (${kind?.slice(0, 30) ?? 'unknown'}) is shown as a placeholder.`,
    area,
  );
  const kept =
    link.type === 'chart' ? keptChart(new TextDecoder().decode(parts.bytes(link.path)), palette) : undefined;
  const followed = kept?.formulas.map((written) => formulas.formula(written) ?? '=#REF!');
  return { placeholder: { kind: 'chart', text: titleOf(space), xml: kept?.xml, formulas: followed } };
}

function readShape(shape: XmlElement, palette: Palette): Placeholder {
  const text = readWords(shape);
  if (!text) return { kind: 'shape' };
  const [run] = within(shape, /^rPr$/);
  // A shape with no colours of its own has those of its style.
  const styled = (name: string): string | undefined => {
    const reference = shape.all('style', name)[0];
    return reference?.get('idx') === '0' ? undefined : readColor(reference, palette);
  };
  const background = readFill(shape.child('spPr'), palette) ?? styled('fillRef');
  const color = readFill(run, palette) ?? styled('fontRef');
  const isClear = !background || background === 'transparent';
  return {
    kind: 'shape',
    text,
    // Black on nothing is left to the theme, which may be dark.
    color: isClear && color === '#000000' ? undefined : color,
    background: isClear ? undefined : background,
    fontSize: Math.abs(run?.number('sz') ?? 1100) / 100,
    align: ALIGNS[within(shape, /^pPr$/)[0]?.get('algn') ?? ''],
  };
}
