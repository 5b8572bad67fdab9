// The plain data of a document, as the elements use it.
export { isFormula } from '../engine/formulas/source.ts';
export { defaultSettings, type Settings } from '../engine/settings.ts';
export { type DateSystem, dateToSerial, SECONDS_PER_DAY, serialToDate } from '../functions/date/serial.ts';
export { significant } from '../functions/runtime/decimal.ts';
export type { Axis, Change, SizeBlock, Strip } from './changes/core-change.ts';
export { displayText } from './contents/display.ts';
export { decimalMark, kindOfFormat, readEntry } from './edits/entry.ts';
export { type Format, type FormatPatch, NO_FORMAT, patchFormat } from './features/formats/format.ts';
export { Formulas } from './followers.ts';
export { type Place, placeAfter } from './places.ts';
