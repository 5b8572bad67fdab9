import { type Bound, BOUND_NAMES, type Bounds } from '../../../../document/features/rules/bounds.ts';
import { readBound } from '../../../../document/features/rules/breach.ts';
import { formulaFor } from '../../../../document/features/rules/ranged.ts';
import { ISO_TEXT } from '../../../../document/features/rules/rule.ts';
import { isFormula } from '../../../../engine/formulas/source.ts';
import type { Area } from '../../../../language/cell/area.ts';
import { printArea } from '../../../../language/cell/reference.ts';
import { vocabularyOf } from '../../../../workbook/internals.ts';
import { Untranslatable } from '../../../excel/scope.ts';
import { printCells, type SheetOutput } from '../../sheet-output.ts';
import { anchorOf, OPERATORS } from './read-parts.ts';
import { readQuantity } from '../../../../functions/runtime/quantity-text.ts';
import { defaultSettings } from '../../../../engine/settings.ts';

const SIGNS = { min: '>=', above: '>', max: '<=', below: '<', equals: '=' };

/** Quoted text, or else a structured reference. */
const TABLE_REFERENCE = /"[^"]*"|'[^']*'|([\p{L}\p{N}_.]+\[(?:'.|[^[\]']|\[(?:'.|[^\]'])*\])*\])/gu;

export function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

export function allOf(tests: readonly string[], not = false): string {
  const all = tests.length > 1 ? `AND(${tests.join(',')})` : tests[0];
  return not ? `NOT(${all})` : all;
}

/** Writes the parts of one rule. Its methods throw `Untranslatable` for a formula that Excel has no equal for. */
export class RuleOutput {
  readonly sheet: SheetOutput;
  readonly sqref: string;
  /** How a formula refers to the cell at hand. */
  readonly cell: string;
  readonly #areas: readonly Area[];
  readonly #name: string | undefined;

  /** `name` is that of the named cell which is laid out in `areas`. */
  constructor(sheet: SheetOutput, areas: readonly Area[], name?: string) {
    this.sheet = sheet;
    this.sqref = areas.map(printCells).join(' ');
    this.cell = name ? sheet.file.names.spell(name) : printCells(anchorOf(areas));
    this.#areas = areas;
    this.#name = name;
  }

  warn(message: string): void {
    this.sheet.file.warnings.add(message, this.#name ?? printArea(this.#areas[0], this.sheet.name));
  }

  /** What `write` gives; nothing, with a warning, if the rule cannot be written. */
  attempt<T>(noun: string, write: () => T): T[] {
    try {
      return [write()];
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      this.warn(`A ${noun} is left out, since ${error.message}.`);
      return [];
    }
  }

  /** Excel's rules reach a table only through INDIRECT. */
  formula(formula: string): string {
    return this.#translated(formula).replace(TABLE_REFERENCE, (found, table) =>
      table ? `INDIRECT(${quoted(table)})` : found,
    );
  }

  #translated(formula: string): string {
    const { workbook, formulas, names } = this.sheet.file;
    if (this.#name) return formulas.translateRule(formula, this.#name, { sheet: names.sheets[0], self: '' });
    const anchor = anchorOf(this.#areas);
    const moved = formulaFor(formula, this.#areas[0], anchor, vocabularyOf(workbook));
    return formulas.translateRule(moved, printArea(anchor, this.sheet.name));
  }

  bound(bound: Bound): string {
    if (typeof bound !== 'string') return String(bound).toUpperCase();
    if (isFormula(bound)) return this.formula(bound);
    if (this.sheet.file.formulas.units.exist && readQuantity(bound, defaultSettings))
      return this.formula(`=${bound}`);
    const serial = ISO_TEXT.test(bound) ? readBound(bound, this.sheet.file.workbook.settings) : null;
    return typeof serial === 'number' ? String(serial) : quoted(bound);
  }

  /** Excel's operator for these bounds, with its formulas; undefined if it has none. */
  comparison(bounds: Bounds): { operator: string; formulas: string[] } | undefined {
    const names = BOUND_NAMES.filter((name) => bounds[name] !== undefined);
    const wanted = [...names, ...(bounds.not ? ['not'] : [])].join();
    const operator = Object.keys(OPERATORS).find((each) => OPERATORS[each].join() === wanted);
    return operator ? { operator, formulas: names.map((name) => this.bound(bounds[name]!)) } : undefined;
  }

  /** The bounds as a formula about `subject`, if there are any. */
  boundsTest(bounds: Bounds, subject: string): string[] {
    const tests = BOUND_NAMES.filter((name) => bounds[name] !== undefined).map(
      (name) => `${subject}${SIGNS[name]}(${this.bound(bounds[name]!)})`,
    );
    return tests.length > 0 ? [allOf(tests, bounds.not)] : [];
  }
}
