import { type CellValue, Quantity, type Settings, type Workbook } from '../../src/index.ts';
import { defaultSettings, inUnit, readEntry, readQuantity, significant } from '../../src/document/index.ts';
import type { Slot } from './slot.ts';

const lastUnits = new WeakMap<Element, { name: string; unit: string | undefined }>();

/** The unit that a field's cell shows, or else that of its value. A field that is emptied on the way to another number keeps it. */
export function unitOfSlot(book: Workbook, slot: Slot, field: Element): string | undefined {
  const [value, last] = [slot.get(), lastUnits.get(field)];
  const kept = value === null && last?.name === slot.name ? last.unit : undefined;
  const unit =
    (slot.row ? undefined : book.format(slot.ref).unit) ?? (value instanceof Quantity ? value.unit : kept);
  lastUnits.set(field, { name: slot.name, unit });
  return unit;
}

/** A number, a quantity, or the text of either, as a quantity in `unit`. Undefined if it is none, or of another kind. */
export function quantityIn(
  given: CellValue | undefined,
  unit: string,
  settings: Readonly<Settings> = defaultSettings,
): Quantity | undefined {
  const read = typeof given === 'string' ? readEntry(given, settings, unit).content : given;
  const quantity = Number.isFinite(read) ? new Quantity(read as number, unit) : inUnit(read, unit);
  return quantity instanceof Quantity ? new Quantity(significant(quantity.value), unit) : undefined;
}

/** The unit in an attribute such as `value="6 m"`. */
export function unitOfAttribute(text: string | undefined): string | undefined {
  return readQuantity(text ?? '', defaultSettings)?.unit;
}
