// Tells which kinds of feature an xlsx file holds, from its XML alone: no code of the product is used.
import { strFromU8, unzipSync } from 'fflate';

const FORMULA = /<f(?:\s[^>]*)?(?<!\/)>[^<]|<f\s[^>]*t="shared"/g;

/** The file's XML, with no namespace prefixes on its elements. */
export function openFile(bytes) {
  const parts = Object.entries(unzipSync(bytes, { filter: ({ name }) => /\.xml$/i.test(name) })).map(
    ([path, content]) => [path, strFromU8(content).replace(/<(\/?)\w+:/g, '<$1')],
  );
  const text = (pattern) => parts.flatMap(([path, xml]) => (pattern.test(path) ? [xml] : [])).join('');
  const sheets = text(/worksheets\/[^/]+$/i);
  return {
    text,
    sheets,
    formulas: (sheets.match(/<sheetData[^]*?<\/sheetData>/g) ?? []).join('').match(FORMULA)?.length ?? 0,
    ...usedStyles(sheets, text(/styles\.xml$/i)),
  };
}

function items(xml, list, item) {
  const inner = new RegExp(`<${list}[\\s>][^]*?</${list}>`).exec(xml)?.[0] ?? '';
  return inner.match(new RegExp(`<${item}(?:\\s[^>]*)?/>|<${item}[\\s>][^]*?</${item}>`, 'g')) ?? [];
}

function attribute(xml, name, element = '\\w+') {
  return new RegExp(`<${element}\\s(?:[^>]*\\s)?${name}="([^"]*)"`).exec(xml ?? '')?.[1];
}

/** Only the styles that some cell, row or column has count. */
function usedStyles(sheets, xml) {
  const [formats, fonts, borders] = [
    items(xml, 'cellXfs', 'xf'),
    items(xml, 'fonts', 'font'),
    items(xml, 'borders', 'border'),
  ];
  const used = new Set(
    Array.from(sheets.matchAll(/<(?:c|row|col)\s[^>]*?\b(?:s|style)="(\d+)"/g), ([, id]) => id),
  );
  const describe = (xf = '') => ({
    xf,
    font: fonts[attribute(xf, 'fontId') ?? 0] ?? '',
    border: borders[attribute(xf, 'borderId') ?? 0] ?? '',
  });
  return { normal: describe(formats[0]), styles: [...used].map((id) => describe(formats[id])) };
}

const inSheets = (pattern) => (file) => pattern.test(file.sheets);
const inPart = (path, pattern) => (file) => pattern.test(file.text(path));
const inStyles = (part, pattern) => (file) => file.styles.some((style) => pattern.test(style[part]));
const fontsDiffer = (element) => (file) =>
  file.styles.some(({ font }) => {
    const [own, usual] = [font, file.normal.font].map((xml) => attribute(xml, 'val', element));
    return own !== undefined && own !== usual && Number(own) !== Number(usual);
  });

const KINDS = {
  borders: inStyles('border', /<(?:left|right|top|bottom|start|end) [^>]*style="(?!none)/),
  'font sizes': fontsDiffer('sz'),
  typefaces: fontsDiffer('name'),
  'vertical alignment': inStyles('xf', /vertical="(?!bottom)/),
  'underline or strike-through': inStyles('font', /<(?:u|strike)(?:\s*\/?>| val="(?!none|0|false))/),
  indents: inStyles('xf', /\sindent="[1-9]/),
  rotation: inStyles('xf', /textRotation="[1-9]/),
  'merged cells': inSheets(/<mergeCell ref="(\w+):(?!\1")/),
  'frozen panes': inSheets(/<pane [^>]*state="frozen/),
  'gridlines off': inSheets(/showGridLines="(?:0|false)"/),
  'tab colours': inSheets(/<tabColor /),
  filters: (file) => /<autoFilter /.test(file.sheets + file.text(/tables\//i)),
  'conditional formats': inSheets(/<cfRule /),
  tables: inPart(/tables\//i, /<table /),
  validation: inSheets(/<dataValidation [^>]*(?:type="(?!none)|prompt=)/),
  charts: inPart(/charts\//i, /<plotArea[\s>]/),
  'hidden columns': inSheets(/<col [^>]*hidden="(?:1|true)"/),
  'hidden rows': inSheets(/<row [^>]*hidden="(?:1|true)"/),
  'hidden sheets': inPart(/workbook\.xml$/i, /<sheet [^>]*state="(?:veryH|h)idden"/),
  'outline groups': inSheets(/<(?:row|col) [^>]*outlineLevel="[1-9]/),
  hyperlinks: inSheets(/<hyperlink /),
  comments: inPart(/comments[^/]*\.xml$/i, /<comment /),
  pictures: inPart(/drawings\//i, /<pic[\s>]/),
  protection: inSheets(/<sheetProtection [^>]*\bsheet="(?:1|true)"/),
  'print areas': inPart(/workbook\.xml$/i, /"_xlnm\.Print_Area"[^>]*>[^<#]+</),
  'links to other workbooks': inPart(/externalLinks\//i, /<externalBook[\s>]/),
  'pivot tables': inPart(/pivotTables\//i, /<pivotTableDefinition /),
  'data tables': inSheets(/t="dataTable"/),
};

/** For each kind that the original has, whether the export has it too. Formulas count as kept only if all are. */
export function featuresKept(original, exported) {
  const kinds = Object.entries(KINDS).filter(([, has]) => has(original));
  const kept = kinds.map(([kind, has]) => [kind, !!exported && has(exported)]);
  return original.formulas > 0 ? [['formulas', exported?.formulas >= original.formulas], ...kept] : kept;
}
