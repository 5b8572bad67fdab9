import { CellError, type ErrorCode } from '../../functions/runtime/cell-error.ts';
import { areaAt } from '../../language/cell/area.ts';
import type { Variable } from '../../language/cell/cell-expression.ts';
import { Fixed } from '../../language/cell/reference.ts';
import type { NodeOf, Span } from '../../language/tree.ts';
import type { CellStore, Place } from '../cells/cell-store.ts';
import type { Environment } from './environment.ts';
import type { Compiled } from './producer.ts';
import { hasFixedRange, Input } from './input.ts';
import { addressOfName, isDeleted, type Source } from './source.ts';
import { didYouMean, unknownWord } from './suggest.ts';
import { isPrintedBack, seenFromA1, type Template } from './template.ts';
import type { Selector } from '../../language/cell/table-reference.ts';
import type { TableLayout } from '../cells/table-layout.ts';
import { NamedValue } from './cell-range.ts';
import { tableRead } from './table-words.ts';

/** The value of a built-in word that is no function. */
export function constantOf({ name, quoted }: NodeOf<'name'>): number | boolean | undefined {
  if (quoted) return undefined;
  if (name === 'PI' || name === 'E') return Math[name];
  return /^(?:true|false)$/i.test(name) ? name.length === 4 : undefined;
}

/** Works out what the variables of one formula stand for in its workbook. */
export class Linker {
  readonly environment: Environment;
  readonly template: Template;
  /** The cell that `source` was written in. */
  readonly home: Place;
  /** One for each variable that stands for cells, and for each sheet of a range across sheets. */
  readonly inputs: readonly Input[];
  readonly source: Source;
  /** Whether it has made code for an error that points into the text. */
  hasSpans = false;
  /** The tables whose number of records decides what it reads. */
  measured: TableLayout[] | undefined = undefined;
  private readonly table: TableLayout | undefined;
  private nextNumber = 0;
  /** One for each occurrence. */
  private readonly linked: readonly (Input | undefined)[];
  private spans: Map<Variable, Input[]> | undefined = undefined;
  private nextVariable = 0;

  constructor(
    environment: Environment,
    source: Source,
    template: Template,
    home: Place,
    table?: TableLayout,
  ) {
    this.table = table;
    this.environment = environment;
    this.template = template;
    this.home = home;
    this.source = source;
    this.linked = source.occurrences.map((variable) =>
      variable.kind === 'name' ? this.linkName(variable) : this.linkReference(variable),
    );
    this.inputs = this.linked.includes(undefined)
      ? [this.linked.filter((input) => input !== undefined), ...(this.spans?.values() ?? [])].flat()
      : (this.linked as Input[]);
  }

  /** Whether its copies down a column may share a range. */
  get hasFixedRange(): boolean {
    return this.home.store !== this.environment.directory.names && hasFixedRange(this.inputs);
  }

  inputOf(variable: Variable): Input | undefined {
    const at = indexNear(this.source.occurrences, variable, this.nextVariable);
    if (at >= 0) this.nextVariable = at;
    return at < 0 ? undefined : this.linked[at];
  }

  /** For `Jan:Mar!A1`, which has no single input: one for each sheet. For `Orders[@qty]` outside the table, its one. */
  acrossSheets(variable: Variable): readonly Input[] | undefined {
    return this.spans?.get(variable);
  }

  /** A literal's index among the formula's numbers, or -1. */
  slotOfNumber(literal: NodeOf<'literal'>): number {
    const slot = indexNear(this.source.numbers, literal, this.nextNumber);
    if (slot >= 0) this.nextNumber = slot;
    return slot;
  }

  /** For a variable that stands for no cells: its constant, or the error that says why. */
  unlinked(variable: Variable): Compiled {
    if (variable.kind === 'reference') {
      return this.error(
        '#REF!',
        unknownWord('sheet', variable.reference.sheet!, this.environment.directory.sheets),
        variable,
      );
    }
    const { names } = this.environment.directory;
    const read = tableRead(variable, this.table, names);
    const area = read?.table.select(read.selector, 0);
    // A table with no records reads as one blank cell.
    if (area)
      return typeof area === 'string' ? this.error('#REF!', area, variable) : () => new NamedValue(null);
    if (isDeleted(this.source, variable)) return this.error('#REF!', undefined, variable);
    if (names.find(variable.name))
      return this.error('#REF!', `The cells of \`${variable.name}\` are gone.`, variable);
    const constant = constantOf(variable);
    if (constant !== undefined) return () => constant;
    const closest = this.environment.suggest(variable.name);
    const advice = closest === undefined ? 'Define it, or check the spelling.' : didYouMean(closest);
    return this.error('#NAME?', `Unknown name \`${variable.name}\`. ${advice}`, variable);
  }

  /** A closure that gives an error with its span in the text of the cell that evaluates it. */
  error(code: ErrorCode, message: string | undefined, { start, end }: Span): Compiled {
    const { length } = this.source.prefix;
    const { template, home } = this;
    this.hasSpans = true;
    const span = { start: start + length, end: end + length };
    return (frame) => new CellError(code, message, { span: template.moveSpan(span, home, frame) });
  }

  private linkName(variable: NodeOf<'name'>): Input | undefined {
    const { directory } = this.environment;
    const read = tableRead(variable, this.table, directory.names);
    if (read) return this.linkTable(variable, read.table, read.selector);
    const name = directory.names.find(variable.name);
    if (name && name.range === undefined) return new Input(directory.names, areaAt(name.row, 0));
    if (name) return name.range ? new Input(name.range.store, name.range.area) : undefined;
    const address = addressOfName(variable);
    return address && new Input(directory.sheetFor(undefined, this.home.store)!, address);
  }

  private linkTable(variable: Variable, table: TableLayout, selector: Selector): Input | undefined {
    const area = table.select(selector, 0);
    const isThisRow = selector.parts[0] === '#This Row';
    if (!isThisRow || table !== this.table) (this.measured ??= []).push(table);
    if (typeof area === 'string' || area.bottom < area.top) return undefined;
    if (!isThisRow) return new Input(table.store, area);
    const input = new Input(table.store, area, Fixed.left | Fixed.right);
    if (table === this.table) return input;
    (this.spans ??= new Map()).set(variable, [input]);
    return undefined;
  }

  private linkReference(variable: NodeOf<'reference'>): Input | undefined {
    const { directory } = this.environment;
    const sheet = directory.sheetFor(variable.reference.sheet, this.home.store);
    if (sheet) return this.inputOn(sheet, variable);
    const span = directory.sheetsAcross(variable.reference.sheet);
    if (span)
      (this.spans ??= new Map()).set(
        variable,
        span.map((each) => this.inputOn(each, variable)),
      );
    return undefined;
  }

  private inputOn(sheet: CellStore, variable: NodeOf<'reference'>): Input {
    const { reference } = variable;
    const { home, template } = this;
    if (template.references.length === 0 || !isPrintedBack(this.source, variable))
      return new Input(sheet, reference);
    return new Input(sheet, seenFromA1(reference, home), reference.fixed);
  }
}

/** Nodes are compiled in about the order they are written, so searching on from the last one is quick. */
function indexNear<T>(list: readonly T[], item: T, start: number): number {
  const at = list.indexOf(item, start);
  return at < 0 ? list.indexOf(item) : at;
}
