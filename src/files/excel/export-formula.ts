import { CellError } from '../../functions/runtime/cell-error.ts';
import { parseFormula } from '../../language/cell/parse-formula.ts';
import { Fixed, offsetReference } from '../../language/cell/reference.ts';
import { ParseError } from '../../language/parse-error.ts';
import type { Node } from '../../language/tree.ts';
import { hostFunctionsOf } from '../../workbook/internals.ts';
import type { Workbook } from '../../workbook/workbook.ts';
import { type ExportNames, isFunctionValue } from './export-names.ts';
import { fittedArray, importFormula } from './import-formula.ts';
import { Lowering, type NamedPlace } from './lower-formula.ts';
import { printExcel } from './print-excel.ts';
import { Untranslatable } from './scope.ts';
import { placeOf, targetOf } from '../../document/contents/refs.ts';
import { type TableLayout, tableAt } from '../../engine/cells/table-layout.ts';
import { tableRead, wordsIn } from '../../engine/formulas/table-words.ts';
import { PARTS } from '../../workbook/parts.ts';
import { ExportUnits, regionRead } from './export-units.ts';
import { UnitLowering } from './lower-units.ts';
import { print } from '../../language/print.ts';
import { type Variable } from '../../language/cell/cell-expression.ts';
import { type Region } from '../../engine/cells/cell-store.ts';
import { hasUnit } from '../../language/cell/mark-units.ts';

export interface ExportedFormula {
  /** Whether Excel must treat it as a dynamic array formula to give the same result. */
  isDynamic: boolean;
  /** Excel writes a formula that reads a table or another workbook out in every cell, and other programs expect that. */
  isShareable: boolean;
  /** Its text in the file, as it reads when copied this many rows down. */
  text(rowsDown?: number): string;
  /** Set if it stands for a Ctrl+Shift+Enter array: the text of that. */
  fixed?(rowsDown: number): string;
  /** Its text as that of a defined name, where an address without `$` would move with the cell that uses it. */
  definition(): string;
}

const VOLATILE = /\b(?:RAND|RANDARRAY|RANDBETWEEN|NOW)\(/;
const TOLERANCE = 1e-12;
const ANYWHERE = { sheet: undefined, row: 0, column: 0 };

/** Translates one workbook's formulas into Excel's notation. */
export class FormulaExporter {
  readonly units: ExportUnits;
  private readonly workbook: Workbook;
  private readonly names: ExportNames;
  private readonly hostFunctions: ReadonlySet<string>;

  constructor(workbook: Workbook, names: ExportNames) {
    this.workbook = workbook;
    this.names = names;
    this.units = new ExportUnits(workbook[PARTS].engine);
    this.hostFunctions = new Set(hostFunctionsOf(workbook).map(({ name }) => name));
  }

  /** The formula that the cell `ref` holds; or else, as a clause, why Excel has no equal for it. */
  translate(formula: string, ref: string, named?: NamedPlace, isRule = false): ExportedFormula | string {
    if (formula.startsWith(':=')) return 'it is in the typed language';
    try {
      const { engine } = this.workbook[PARTS];
      const place = named || engine.names.exact(ref) ? undefined : placeOf(engine, targetOf(engine, ref));
      const table = place && tableAt(place);
      const tree = parseFormula(formula.slice(1), wordsIn(table, engine.vocabulary));
      const plain = this.withoutUnits(tree, formula, ref, isRule);
      return this.exported(
        plain,
        plain === tree,
        ref,
        { table, sheet: place?.store.name, named },
        formula,
        isRule,
      );
    } catch (error) {
      const verbatim = this.names.outside.spellings.get(formula);
      if (verbatim)
        return { isDynamic: false, isShareable: false, text: () => verbatim, definition: () => verbatim };
      if (error instanceof Untranslatable) return error.message;
      if (error instanceof ParseError) return 'it cannot be read';
      throw error;
    }
  }

  /** A rule's formula as it reads in the cell `ref`. Excel evaluates those as arrays. Throws `Untranslatable`. */
  translateRule(formula: string, ref: string, named?: NamedPlace): string {
    const exported = this.translate(formula, ref, named, true);
    if (typeof exported === 'string')
      throw new Untranslatable(`${formula} has no equal in Excel: ${exported}`);
    return exported.text();
  }

  /** What the formulas of two cells of a column share if one translation serves both. */
  unitsKey(formula: string, ref: string): string {
    const { engine } = this.workbook[PARTS];
    try {
      const table = tableAt(placeOf(engine, targetOf(engine, ref))!);
      const tree = parseFormula(formula.slice(1), wordsIn(table, engine.vocabulary));
      return print(this.withoutUnits(tree, formula, ref, false), { reference: () => '' });
    } catch (error) {
      if (error instanceof Untranslatable || error instanceof ParseError) return error.message;
      throw error;
    }
  }

  /** The same tree if units play no part in it. */
  private withoutUnits(tree: Node, formula: string, ref: string, isRule: boolean): Node {
    if (!this.units.exist && !hasUnit(tree)) return tree;
    const { workbook, units } = this;
    const { engine } = workbook[PARTS];
    const name = engine.names.exact(ref);
    const place = placeOf(engine, name ? { name: ref, entry: name } : targetOf(engine, ref));
    if (!place) return tree;
    const regionOf = (variable: Variable, isSpill: boolean): Region | undefined => {
      const region = regionRead(engine, variable, place);
      const spill =
        isSpill &&
        region &&
        engine.traces.spillAt({ store: region.store, row: region.area.top, column: region.area.left });
      return spill ? { store: region.store, area: spill } : region;
    };
    const evaluate = ({ start, end }: Node): unknown =>
      workbook.evaluate(`=${formula.slice(start + 1, end + 1)}`, { at: ref });
    const value = isRule ? null : place.store.valueAt(place.row, place.column);
    return new UnitLowering({ units, regionOf, evaluate }).whole(tree, units.at(place), value);
  }

  private exported(
    tree: Node,
    /** False if it was rewritten for the file's numbers, and so cannot be tried on the workbook's quantities. */
    canVerify: boolean,
    ref: string,
    { table, sheet = '', named }: { table?: TableLayout; sheet?: string; named?: NamedPlace },
    formula: string,
    isRule: boolean,
  ): ExportedFormula {
    const { names, hostFunctions } = this;
    const lowering = new Lowering(
      names,
      (word) => hostFunctions.has(word) || hostFunctions.has(word.toUpperCase()),
      (node) => tableRead(node, table, this.workbook[PARTS].engine.names),
      named,
    );
    lowering.sheet = sheet;
    const lowered = lowering.whole(tree);
    const [asDynamic, asPlain] = (['dynamic', 'plain'] as const).map(
      (evaluation) =>
        importFormula(printExcel(lowered, { isPlain: evaluation === 'plain' }), evaluation, ANYWHERE, names)
          .text,
    );
    const isSame = asDynamic.replaceAll(' ', '') === formula.replaceAll(' ', '');
    if (lowering.isParaphrased && !lowering.isForeign && !isSame && canVerify)
      this.verify(asDynamic, ref, isRule ? formula : undefined);
    const isDynamic = isRule || lowering.callsLambda || asDynamic !== asPlain;
    const text = (rowsDown = 0, part = lowered): string =>
      printExcel(part, {
        isPlain: !isDynamic,
        reference: (reference) => names.spellReference(offsetReference(reference, rowsDown, 0)),
      });
    const definition = (): string =>
      printExcel(lowered, {
        isPlain: false,
        reference: (reference) => names.spellReference({ ...reference, fixed: Fixed.all }),
      });
    const array = fittedArray(lowered);
    const fixed = array && ((rowsDown: number): string => text(rowsDown, array));
    return { isDynamic, isShareable: !lowering.readsTable && !lowering.readsLink, text, fixed, definition };
  }

  /**
   * `length x` is LEN for a text and ROWS for a list, and `map` can pass an index that MAP does not. So such a
   * translation is read back and calculated, and counts only if it gives what the cell holds.
   */
  private verify(translation: string, ref: string, rule?: string): void {
    const { workbook } = this;
    const expected = rule ? workbook.evaluate(rule, { at: ref }) : valueOf(workbook, ref);
    if (VOLATILE.test(translation) || workbook.settings.iteration || isFunctionValue(expected)) return;
    if (!agree(workbook.evaluate(translation, { at: ref }), expected)) {
      throw new Untranslatable("Excel's nearest formula gives another result");
    }
  }
}

/** A cell's whole result, with what it spills. */
function valueOf(workbook: Workbook, ref: string): unknown {
  const spill = workbook.has(ref) ? null : workbook.spillRange(ref);
  return spill === null ? workbook.get(ref) : workbook.getRange(spill);
}

function agree(actual: unknown, expected: unknown): boolean {
  const [got, wanted] = [[actual].flat(2), [expected].flat(2)];
  if (wanted[0] instanceof CellError && wanted[0].code === '#SPILL!') return true;
  return got.length === wanted.length && got.every((value, i) => isClose(value ?? 0, wanted[i] ?? 0));
}

function isClose(a: unknown, b: unknown): boolean {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a - b) <= TOLERANCE * Math.abs(b);
  return a === b || (a instanceof CellError && b instanceof CellError);
}
