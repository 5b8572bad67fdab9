import type { Place } from '../../../../document/changes/kind.ts';
import { displayText } from '../../../../document/contents/display.ts';
import { type Area, heightOf, widthOf } from '../../../../language/cell/area.ts';
import { Fixed, parseAddress, printArea } from '../../../../language/cell/reference.ts';
import { type ChartList, readChartList } from '../../../../workbook/drawings/chart-cells.ts';
import { tag } from '../../../container/write-xml.ts';
import { encodeText } from '../../../container/xml-text.ts';
import { printExcelReference } from '../../../excel/print-excel.ts';
import { printCells, type SheetOutput } from '../../sheet-output.ts';
import { commonScale, isAmount, unitIn } from '../../../../functions/runtime/quantity-operators.ts';
import { type Unit } from '../../../../language/units/unit.ts';
import { sheetNamed } from '../../../../document/contents/refs.ts';
import { PARTS } from '../../../../workbook/parts.ts';

/** Writes the formulas of one chart. A file's chart reads only cells and names, and saves their values beside them. */
export class ChartLists {
  readonly #sheet: SheetOutput;
  readonly #area: Area;
  #hasWarned = false;

  constructor(sheet: SheetOutput, area: Area) {
    this.#sheet = sheet;
    this.#area = area;
  }

  read(formula: string): ChartList {
    return readChartList(this.#sheet.file.workbook, formula, true);
  }

  /** The file's spelling of a formula that is only references or a name. */
  reference(formula: string, { places, error } = this.read(formula)): string | undefined {
    const { workbook, names } = this.#sheet.file;
    const name = formula
      .slice(1)
      .trim()
      .replace(/^`(.*)`$/, '$1');
    if (places) {
      const refs = places.map(({ sheet, area }: Place) =>
        printExcelReference({
          ...parseAddress(printCells(area))!,
          sheet: names.spellSheet(sheet),
          fixed: Fixed.all,
        }),
      );
      return refs.length > 1 ? `(${refs.join(',')})` : refs[0];
    }
    if (workbook.names().includes(name) && !names.lost.has(name)) return `[0]!${names.spell(name)}`;
    return error?.code === '#REF!' ? '#REF!' : undefined;
  }

  /** The content of `val`, `cat` and the like. */
  list(formula: string, mustBeNumbers: boolean): string {
    const list = this.read(formula);
    const { format = 'General', places } = list;
    const values =
      mustBeNumbers || list.values.every((value) => value === null || isAmount(value))
        ? this.#numbersOf(list)
        : list.values;
    const isNumbers = mustBeNumbers || values.every((value) => value === null || typeof value === 'number');
    const points = values.flatMap((value, idx) =>
      (value ?? null) === null || (isNumbers && typeof value !== 'number')
        ? []
        : tag(
            'c:pt',
            { idx },
            tag(
              'c:v',
              {},
              isNumbers ? String(value) : encodeText(this.#textOf({ ...list, values: [list.values[idx]] })),
            ),
          ),
    );
    const count = tag('c:ptCount', { val: values.length });
    const saved = [isNumbers ? tag('c:formatCode', {}, encodeText(format)) : '', count, ...points];
    const [kind, reference] = [isNumbers ? 'num' : 'str', this.#referenceOrWarn(formula, list)];
    if (!reference) return tag(`c:${kind}Lit`, {}, saved);
    if (!isNumbers && places?.some(({ area }) => heightOf(area) > 1 && widthOf(area) > 1))
      return tag('c:multiLvlStrRef', {}, [
        reference,
        tag('c:multiLvlStrCache', {}, [count, tag('c:lvl', {}, points)]),
      ]);
    return tag(`c:${kind}Ref`, {}, [reference, tag(`c:${kind}Cache`, {}, saved)]);
  }

  /** Excel draws the numbers that the cells hold, whatever their units. */
  #numbersOf({ values, places = [] }: ChartList): readonly unknown[] {
    const { workbook, formulas, warnings } = this.#sheet.file;
    if (!values.some(unitIn)) return values;
    const units = new Set<Unit | undefined>();
    for (const { sheet, area } of places) {
      const store = sheetNamed(workbook[PARTS].engine, sheet);
      store.someCell(area, (row, column) => void units.add(formulas.units.at({ store, row, column })));
    }
    units.delete(undefined);
    if (units.size > 1)
      warnings.add(
        'A chart reads cells in several units, which Excel draws as bare numbers. Give them one unit to show.',
        printCells(this.#area),
      );
    return values.map(commonScale([...units][0]));
  }

  /** A name or a title: as a reference if it is one, and else as `plain` writes its text. */
  words(given: string, plain: (text: string) => string): string {
    if (!given.startsWith('=')) return tag('c:tx', {}, plain(given));
    const list = this.read(given);
    const [text, reference] = [this.#textOf(list), this.#referenceOrWarn(given, list)];
    const saved = tag('c:strCache', {}, [
      '<c:ptCount val="1"/>',
      tag('c:pt', { idx: 0 }, tag('c:v', {}, encodeText(text))),
    ]);
    return tag('c:tx', {}, reference ? tag('c:strRef', {}, [reference, saved]) : plain(text));
  }

  #textOf({ values, format }: ChartList): string {
    return values.map((value) => displayText(value, format, this.#sheet.file.workbook.settings)).join(' ');
  }

  #referenceOrWarn(formula: string, list: ChartList): string | undefined {
    const reference = this.reference(formula, list);
    if (reference) return tag('c:f', {}, encodeText(reference));
    if (this.#hasWarned || /^=(\{[^{}]*\}|"([^"]|"")*")$/.test(formula)) return undefined;
    this.#hasWarned = true;
    this.#sheet.file.warnings.add(
      `Excel's charts read only cells and names, so ${formula} is written as its present values.`,
      printArea(this.#area, this.#sheet.name),
    );
    return undefined;
  }
}
