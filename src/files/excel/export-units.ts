import { labelOf } from '../../document/changes/names.ts';
import { formatsOf } from '../../document/features/formats/formats.ts';
import type { CellStore, Place, Region } from '../../engine/cells/cell-store.ts';
import { Sheet } from '../../engine/cells/sheet.ts';
import type { Engine } from '../../engine/engine.ts';
import { Producer } from '../../engine/formulas/producer.ts';
import { valueIn } from '../../functions/runtime/quantity-operators.ts';
import { unitOfCode } from '../../functions/runtime/quantity-text.ts';
import { Quantity } from '../../functions/runtime/quantity.ts';
import { Unit, unitNamed } from '../../language/units/unit.ts';
import { tableRead } from '../../engine/formulas/table-words.ts';
import { tableAt } from '../../engine/cells/table-layout.ts';
import { referenceOf } from '../../document/rewriting/respell.ts';
import { areaAt, ordered } from '../../language/cell/area.ts';
import { type Variable } from '../../language/cell/cell-expression.ts';
import { noEqual } from './unit-scales.ts';

/** The first quantity of a value, which may be an array. */
export function firstQuantity(value: unknown): Quantity | undefined {
  return [value].flat(2).find((item) => item instanceof Quantity);
}

/** The cells that a name or an address stands for in the formula of a cell. */
export function regionRead(
  { names, sheets, vocabulary }: Engine,
  variable: Variable,
  home: Place,
): Region | undefined {
  const read = variable.kind === 'name' ? tableRead(variable, tableAt(home), names) : undefined;
  if (read) {
    const area = read.table.select(read.selector, home.row);
    return typeof area === 'object' ? { store: read.table.store, area } : undefined;
  }
  const reference = referenceOf(variable, vocabulary);
  if (reference) {
    const store =
      reference.sheet === undefined
        ? home.store === names
          ? sheets[0]
          : home.store
        : sheets.find(({ name }) => name.toLowerCase() === reference.sheet!.toLowerCase());
    // A range across sheets.
    if (
      !store &&
      reference.sheet?.includes(':') &&
      sheets.some(({ lines }) => lines[reference.left]?.hasHeldQuantity)
    )
      noEqual();
    return store && { store, area: ordered(reference) };
  }
  const name = variable.kind === 'name' ? names.find(variable.name) : undefined;
  return (
    name &&
    (name.range === undefined ? { store: names, area: areaAt(name.row, 0) } : (name.range ?? undefined))
  );
}

/**
 * The unit of the number that each cell has in the file: the one that it shows. The cells of one array or of one
 * filled formula share theirs, so that the formula stays the same all the way down.
 */
export class ExportUnits {
  /** Whether any cell has held a quantity. */
  readonly exist: boolean;
  private readonly engine: Engine;
  private readonly columns = new Map<CellStore, (Unit | undefined)[][]>();

  constructor(engine: Engine) {
    this.engine = engine;
    this.exist =
      Unit.isInUse &&
      (engine.sheets.some(({ lines }) => lines.some((line) => line?.hasHeldQuantity)) ||
        engine.names.list.some(({ row }) => firstQuantity(engine.names.valueAt(row, 0))));
  }

  at({ store, row, column }: Place): Unit | undefined {
    if (!this.exist) return undefined;
    if (!(store instanceof Sheet)) return this.shown({ store, row, column });
    return store.lines[column]?.hasHeldQuantity ? this.column(store, column)[row] : undefined;
  }

  /** False if neither the column of a formula nor any that it reads has a quantity. */
  mayTouch({ store, row, column }: Place): boolean {
    const producer = this.exist && store.producerAt(row, column);
    if (!(producer instanceof Producer)) return false;
    const regions = producer.base.inputs.map((input) => ({
      store: input.store,
      area: input.at(row, column),
    }));
    return [{ store, area: areaAt(row, column) }, ...regions].some(({ store: read, area }) =>
      read.lines.slice(area.left, area.right + 1).some((line) => line?.hasHeldQuantity),
    );
  }

  /** A cell's value with its quantities as the numbers that the file holds. One of another kind becomes text. */
  numberAt(value: unknown, place: Place): unknown {
    if (!(value instanceof Quantity)) return value;
    const unit = this.at(place);
    return (unit && valueIn(value, unit)) ?? String(value);
  }

  private column(store: Sheet, column: number): (Unit | undefined)[] {
    const columns = this.columns.get(store) ?? [];
    this.columns.set(store, columns);
    if (columns[column]) return columns[column];
    const units: (Unit | undefined)[] = (columns[column] = []);
    const shapeAt = (row: number): object | undefined => {
      const producer = store.producerAt(row, column);
      return producer instanceof Producer ? producer.base : undefined;
    };
    for (let row = 0, end = store.usedHeight(column, column); row < end; row++) {
      const spill = this.engine.traces.spillAt({ store, row, column });
      const isCopy = row > 0 && shapeAt(row) !== undefined && shapeAt(row) === shapeAt(row - 1);
      const before = spill && spill.left < column ? this.at({ store, row, column: column - 1 }) : undefined;
      const above = (spill ? spill.top < row : isCopy) ? units[row - 1] : undefined;
      units[row] = this.shown({ store, row, column }, above ?? before);
    }
    return units;
  }

  private shown({ store, row, column }: Place, usual?: Unit): Unit | undefined {
    const value = store.valueAt(row, column);
    const format =
      store instanceof Sheet ? formatsOf(store).get(row, column) : labelOf(this.engine.names.at(row)).format;
    const given = format.unit === undefined ? undefined : unitNamed(format.unit);
    const quantity = firstQuantity(value);
    // A blank input is where someone will type a number of the unit that it shows.
    if (!quantity) return value === null || value === 0 ? (given ?? usual) : undefined;
    return (
      [given, unitOfCode(format.number), usual].find(
        (unit) => unit && valueIn(quantity, unit) !== undefined,
      ) ?? quantity.measure
    );
  }
}
