import { attach } from '../../../../document/features/feature.ts';
import type { DrawingItem, Placeholder } from '../../../../document/features/drawings/drawings.ts';
import { printArea } from '../../../../language/cell/reference.ts';
import { tag } from '../../../container/write-xml.ts';
import { Namespace } from '../../namespaces.ts';
import type { FileOutput, SheetOutput } from '../../sheet-output.ts';
import { Links } from '../../write-parts.ts';
import { unitsOf, writeAnchor } from './anchors.ts';
import { DRAWING_ML, writeFill, writeWords } from './drawing-ml.ts';
import { isSound, withFormulas } from './kept-xml.ts';
import { bytesOfPicture } from './picture-bytes.ts';
import { writeChart } from './write-chart.ts';
import { ChartLists } from './write-lists.ts';

const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument';
const RECTANGLE = '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom>';

/** The part of each picture that has been written, by its id. */
const media = attach<FileOutput, Map<string, string>>(() => new Map());

export function writeDrawings(sheet: SheetOutput): void {
  const { saved, parts, warnings } = sheet.file;
  const items = sheet.itemsOf(saved.drawings);
  const links = new Links();
  const objects = items.map((item) => objectOf(item, sheet, links));
  const [first] = items;
  sheet.isChartSheet =
    items.length === 1 &&
    !!first.fillsSheet &&
    !!first.size &&
    !!objects[0]?.includes('graphicFrame') &&
    sheet.cells.rows.length === 0;
  let id = 1;
  const anchors = items.flatMap((item, i) => {
    const object = objects[i]?.replace(/(cNvPr\b[^<>]*? id=")\d+/g, (_, start) => start + ++id);
    if (object) return writeAnchor(item, object, sheet.isChartSheet);
    warnings.add(
      `A placeholder for a ${item.placeholder?.kind ?? 'picture'} is left out.`,
      printArea(item.at.area, sheet.name),
    );
    return [];
  });
  if (anchors.length === 0) return;
  const namespaces = {
    'xmlns:xdr': `${DRAWING_ML}/spreadsheetDrawing`,
    'xmlns:a': `${DRAWING_ML}/main`,
    'xmlns:r': Namespace.links,
  };
  const content = tag('xdr:wsDr', namespaces, anchors);
  const target = parts.add({
    path: 'drawings/drawing#.xml',
    contentType: `${CONTENT_TYPE}.drawing+xml`,
    content,
    links,
  });
  sheet.add('drawing', tag('drawing', { 'r:id': sheet.links.add('drawing', target) }));
}

/** What an anchor holds; undefined if there is nothing to write. */
function objectOf(item: DrawingItem, sheet: SheetOutput, links: Links): string | undefined {
  const { chart, placeholder } = item;
  const { parts, workbook } = sheet.file;
  if (item.picture) return pictureOf(item, sheet.file, links);
  if (placeholder?.kind === 'shape') return shapeOf(item, placeholder);
  const lists = new ChartLists(sheet, item.at.area);
  const { xml = '', formulas = [] } = placeholder ?? {};
  const content = chart
    ? writeChart(chart, lists, workbook.settings.dateSystem === 1904)
    : isSound(xml, /^chartSpace$/) &&
      withFormulas(
        xml,
        formulas.map((formula) => lists.reference(formula) ?? '#REF!'),
      );
  if (!content) return undefined;
  const target = parts.add({
    path: 'charts/chart#.xml',
    contentType: `${CONTENT_TYPE}.drawingml.chart+xml`,
    content,
  });
  const uri = `${DRAWING_ML}/chart`;
  return tag('xdr:graphicFrame', {}, [
    tag('xdr:nvGraphicFramePr', {}, [labelOf(item, 'Chart'), '<xdr:cNvGraphicFramePr/>']),
    frameOf(item, 'xdr'),
    tag(
      'a:graphic',
      {},
      tag('a:graphicData', { uri }, tag('c:chart', { 'xmlns:c': uri, 'r:id': links.add('chart', target) })),
    ),
  ]);
}

function pictureOf(item: DrawingItem, file: FileOutput, links: Links): string | undefined {
  const url = file.saved.pictures?.find(({ id }) => id === item.picture)?.item.url;
  if (!url) return undefined;
  if (!media(file).has(item.picture!)) {
    const { contentType, bytes } = bytesOfPicture(url);
    const path = `media/image#.${contentType.replace(/image\/(x-)?/, '')}`;
    media(file).set(item.picture!, file.parts.add({ path, contentType, content: bytes }));
  }
  const [l, t, r, b] = (item.crop ?? []).map((share) => Math.round(Math.min(1, share) * 1e5));
  return tag('xdr:pic', {}, [
    tag('xdr:nvPicPr', {}, [
      labelOf(item, 'Picture'),
      '<xdr:cNvPicPr><a:picLocks noChangeAspect="1"/></xdr:cNvPicPr>',
    ]),
    tag('xdr:blipFill', {}, [
      tag('a:blip', { 'r:embed': links.add('image', media(file).get(item.picture!)!) }),
      item.crop ? tag('a:srcRect', { l, t, r, b }) : '',
      '<a:stretch><a:fillRect/></a:stretch>',
    ]),
    tag('xdr:spPr', {}, [frameOf(item, 'a'), RECTANGLE]),
  ]);
}

/** As it was imported, or else as a box with its text. */
function shapeOf(
  item: DrawingItem,
  { xml, text, color, background, fontSize }: Placeholder,
): string | undefined {
  if (xml && isSound(xml, /^(sp|cxnSp|grpSp)$/)) return xml;
  if (!text) return undefined;
  return tag('xdr:sp', {}, [
    tag('xdr:nvSpPr', {}, [labelOf(item, 'Text box'), '<xdr:cNvSpPr txBox="1"/>']),
    tag('xdr:spPr', {}, [frameOf(item, 'a'), RECTANGLE, writeFill(background ?? 'transparent')]),
    tag('xdr:txBody', {}, writeWords(text, { size: fontSize, color: color ?? '#000000' })),
  ]);
}

function labelOf({ alt }: DrawingItem, name: string): string {
  return tag('xdr:cNvPr', { id: 0, name, descr: alt });
}

function frameOf({ size: [width, height] = [0, 0] }: DrawingItem, prefix: string): string {
  return tag(`${prefix}:xfrm`, {}, [
    '<a:off x="0" y="0"/>',
    tag('a:ext', { cx: unitsOf(width), cy: unitsOf(height) }),
  ]);
}
