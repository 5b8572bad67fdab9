import { type Area, areaAt, sameArea } from '../../../../language/cell/area.ts';
import { parseReference } from '../../../../language/cell/reference.ts';
import type { XmlElement } from '../../../container/xml-element.ts';
import { importFormula } from '../../../excel/import-formula.ts';
import type { Palette } from '../../read-colors.ts';
import type { SheetInput } from '../../sheet-input.ts';
import { quoted } from '../rules/write-parts.ts';
import { readWords, within } from './drawing-ml.ts';

const MOST_SAVED_POINTS = 10_000;

/** Reads the formulas of one chart, and gives its warnings, each once. */
export class ChartFormulas {
  readonly palette: Palette;
  readonly #sheet: SheetInput;
  readonly #area: Area;
  readonly #warned = new Set<string>();

  constructor(sheet: SheetInput, area: Area) {
    this.palette = sheet.file.palette;
    this.#sheet = sheet;
    this.#area = area;
  }

  warn(message: string): void {
    if (!this.#warned.has(message)) this.#sheet.warn(message, this.#area);
    this.#warned.add(message);
  }

  /** Undefined for one that reads another workbook, or cells that are gone. */
  formula(written: string): string | undefined {
    const { scope } = this.#sheet.file.context;
    const own = written.trim().replace(/^\[0\]!/, '');
    if (!own || /\[\d+\]|#REF!/.test(own)) return undefined;
    if (/^[\p{L}_][\p{L}\p{N}_.]*$/u.test(own) && !scope.find(own, this.#sheet.name) && !parseReference(own))
      return undefined;
    const place = { sheet: this.#sheet.name, row: 0, column: 0 };
    const { text, problem } = importFormula(this.#tableColumn(own) ?? own, 'dynamic', place, scope);
    return problem ? undefined : text;
  }

  /** The formula for values or categories. Where its cells are out of reach, it lists the values that the file has saved. */
  list(holder: XmlElement | undefined): string | undefined {
    const [written] = within(holder, /^f$/);
    const formula = written && this.formula(written.text);
    if (formula || !holder) return formula;
    const isText = !holder.children.some(({ name }) => name.startsWith('num'));
    const points = within(within(holder, /^lvl$/)[0] ?? holder, /^pt$/);
    const values: string[] = [];
    for (const point of points) {
      const [at, text] = [point.number('idx') ?? -1, point.child('v')?.text ?? ''];
      if (at < MOST_SAVED_POINTS)
        values[at] = isText || !Number.isFinite(parseFloat(text)) ? quoted(text) : String(parseFloat(text));
      else this.warn('A chart keeps only the first 10,000 of the values that are saved with it.');
    }
    if (written?.text)
      this.warn("A chart's cells are not in this workbook, so it shows the values that were saved with it.");
    return values.length > 0 ? `={${Array.from(values, (value) => value ?? '""').join(',')}}` : undefined;
  }

  /** A name or a title: text, or a formula. */
  words(holder: XmlElement | undefined): string | undefined {
    const [written] = within(holder, /^f$/);
    const text =
      readWords(holder) ||
      within(holder, /^v$/)
        .map((value) => value.text)
        .join(' ');
    return (
      (written && this.formula(written.text)) ?? (/^:?=/.test(text) ? `=${quoted(text)}` : text || undefined)
    );
  }

  /** Excel writes a table's column as its cells, and lets the chart grow with it all the same. */
  #tableColumn(written: string): string | undefined {
    const reference = parseReference(written);
    const { tables } = this.#sheet.file.context.scope;
    for (const { name, sheet, area, headerRows, totalRows, columns } of reference ? tables : []) {
      const column = columns[reference!.left - area.left];
      const height = area.bottom - totalRows - area.top - headerRows + 1;
      const data = areaAt(area.top + headerRows, reference!.left, height);
      if (column && height > 1 && sheet === reference!.sheet && sameArea(data, reference!))
        return `${name}[[${column.replace(/['#[\]@]/g, "'$&")}]]`.replace(/\[\[(\w+)\]\]$/, '[$1]');
    }
    return undefined;
  }
}
