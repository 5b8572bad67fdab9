import { areaAt } from '../../language/cell/area.ts';
import { parseAddress, printArea } from '../../language/cell/reference.ts';
import type { OfficePackage, Relation } from '../container/office-package.ts';
import type { XmlElement } from '../container/xml-element.ts';
import { wordSet } from '../excel/result-size.ts';
import type { Warnings } from '../warnings.ts';

// Whatever no reader has asked for is listed, so a feature that we have never heard of cannot vanish unseen.

/** Elements and kinds of part that hold nothing of the owner's: caches, window positions, the saving program's own notes. */
const WITHOUT_CONTENT = wordSet(
  `dimension sheetData sheetPr sheetViews sheetFormatPr cols sheetCalcPr pageMargins phoneticPr ignoredErrors sortState
   smartTags smartTagPr smartTagTypes fileVersion workbookPr bookViews calcPr absPath revisionPtr fileRecoveryPr oleSize
   functionGroups webPublishing calcFeatures extCalcPr loext PLV ArchID version id compatibilityVersion
   calcChain sheetMetadata printerSettings theme thumbnail core-properties extended-properties custom-properties
   extendedProperties customProperties
   customXml classificationlabels person volatileDependencies metadata workbookmetadata sheetsCustomData
   GoogleSheetsCustomDataVersion1 GoogleSheetsCustomDataVersion2 rdRichValueTypes rdRichValueStructure`,
);

/** Those that stand for a part, or go with one, which is listed in its own right. */
const SECONDARY = wordSet(
  `drawing legacyDrawing tableParts vmlDrawing pivotCaches pivotCacheDefinition pivotTableReferences slicerCaches
   slicerCache slicerList timelineCacheRefs timelineCache timelineRefs ctrlProp control oleObject package image
   chartsheet xlMacrosheet xlIntlMacrosheet dialogsheet usernames richValueRel rdArray richStyles
   rdSupportingPropertyBag rdSupportingPropertyBagStructure tableSingleCells webextensiontaskpanes`,
);

const LABELS = new Map(
  Object.entries({
    'Macros are': 'vbaProject',
    'Data connections are': 'connections queryTable',
    'The data model is': 'powerPivotData dataModel',
    'A sparkline is': 'sparklineGroups',
    'A form control is': 'controls',
    'An embedded object is': 'oleObjects',
    'A scenario is': 'scenarios',
    'A slicer is': 'slicer timeline',
    'Custom views are': 'customSheetViews customWorkbookViews namedSheetView',
    'A picture in a header or a footer is': 'legacyDrawingHF drawingHF',
    'The background picture is': 'picture',
    "The workbook's protection is": 'workbookProtection fileSharing',
    'Ranges that others may edit are': 'protectedRanges',
    'The history of changes is': 'revisionHeaders',
    'Pictures in cells, linked data types and the causes of errors are': 'rdRichValue',
    'The mapping to XML is': 'xmlMaps',
    'The digital signature is': 'origin',
    'A custom ribbon is': 'extensibility attachedToolbars',
    'Data of add-ins are': 'customProperty webExtensions',
    'The settings of Consolidate are': 'dataConsolidate',
    'The watch list is': 'cellWatches',
    'Settings for web pages are': 'webPublishItems webPublishObjects',
  }).flatMap(([label, names]) => names.split(' ').map((name) => [name, `${label} not kept.`])),
);

/** They only wrap other elements. */
const WRAPPERS = wordSet('extLst ext AlternateContent Choice Fallback');

/** Call it after all readers. `sheet` is left out for the workbook's own element and links. */
export function warnOfUnread(
  { root, links, sheet }: { root: XmlElement; links: readonly Relation[]; sheet?: string },
  parts: OfficePackage,
  warnings: Warnings,
): void {
  const warned = new Set<string>();
  const warn = (name: string, kind: string, cells = ''): void => {
    const message = LABELS.get(name) ?? `The ${kind} "${name}" is not known, and is not kept.`;
    if (WITHOUT_CONTENT.has(name) || SECONDARY.has(name) || warned.has(message)) return;
    warned.add(message);
    const area = parseAddress(cells.split(' ')[0]) ?? areaAt(0, 0);
    warnings.add(message, sheet === undefined ? undefined : printArea(area, sheet));
  };
  for (const element of unwrapped(root)) {
    if (!element.isRead && !element.isEmpty) warn(element.name, 'element', placeIn(element));
  }
  for (const { type, path } of links) if (parts.has(path) && !parts.wasRead(path)) warn(type, 'part');
}

function unwrapped(parent: XmlElement): XmlElement[] {
  return parent.children.flatMap((child) => (WRAPPERS.has(child.name) ? unwrapped(child) : [child]));
}

function placeIn(element: XmlElement): string | undefined {
  let place = element.name === 'sqref' ? element.text : (element.get('sqref') ?? element.get('ref'));
  for (const child of element.children) place ??= placeIn(child);
  return place;
}
