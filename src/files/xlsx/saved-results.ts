import { saveValue } from '../../document/contents/saved-content.ts';
import { type Imported, importedOf } from '../../document/features/imported/imported.ts';
import type { Scalar, Value } from '../../functions/runtime/value.ts';
import { type Area, areaAt, contains, isSingleCell } from '../../language/cell/area.ts';
import { applyChanges } from '../../workbook/internals.ts';
import { PARTS } from '../../workbook/parts.ts';
import type { Workbook } from '../../workbook/workbook.ts';

/** The results that a file holds for the formulas that cannot be calculated here. */
export class SavedResults {
  /** By the place as `savedResultReader` writes it. */
  readonly #values = new Map<string, Value>();
  /** The array formulas of the sheet that is being read. */
  #arrays: { sheet: string; area: Area; rows: Scalar[][] }[] = [];

  /** `area` is that of an array formula, or else the one cell. */
  add(sheet: string, area: Area, value: Scalar): void {
    const rows = [[value]];
    this.#values.set(`${sheet}!${area.top},${area.left}`, isSingleCell(area) ? value : rows);
    if (!isSingleCell(area)) this.#arrays.push({ sheet, area, rows });
  }

  /** A further cell of some array formula. */
  addCovered(sheet: string, row: number, column: number, value: Scalar): void {
    if (this.#arrays.length === 0) return;
    this.#arrays = this.#arrays.filter((array) => array.sheet === sheet && array.area.bottom >= row);
    const array = this.#arrays.find(({ area }) => contains(area, areaAt(row, column)));
    if (!array) return;
    // Cells that the file leaves out must not make holes.
    const { rows, area } = array;
    if (row - area.top === rows.length && column === area.left) rows.push([]);
    if (rows[row - area.top]?.length === column - area.left) rows[row - area.top].push(value);
  }

  /** Calculates once with each result in its cell, to learn the inputs that go with it. */
  async keepIn(book: Workbook, calculate: () => Promise<void>): Promise<void> {
    if (this.#values.size === 0) return;
    const { engine, reactivity } = book[PARTS];
    const seen = new Map<string, { outline: string; inputs: string }>();
    reactivity.change(() => {
      engine.directory.savedResults = (outline) => (inputs, place) => {
        if (this.#values.has(place)) seen.set(place, { outline, inputs });
        return this.#values.get(place);
      };
      engine.reevaluateAll();
    });
    await calculate();
    const alike = new Map<string, string[]>();
    for (const [place, { outline, inputs }] of seen) {
      if (!alike.has(inputs + outline)) alike.set(inputs + outline, []);
      alike.get(inputs + outline)!.push(place);
    }
    const results = [...alike.values()].flatMap((places): Imported['results'] => {
      const saved = places.map((place) => ({
        ...seen.get(place)!,
        value: saveValue(this.#values.get(place)!),
      }));
      if (new Set(saved.map(({ value }) => JSON.stringify(value))).size === 1) return [saved[0]];
      return saved.map((result, i) => ({ ...result, inputs: `${result.inputs} ${places[i]}` }));
    });
    const before = importedOf(engine) ?? { books: [], spellings: [], definitions: [] };
    applyChanges(book, [{ type: 'imported', imported: { ...before, results } }]);
  }
}
