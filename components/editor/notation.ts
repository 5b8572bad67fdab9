import { CellError, Quantity, type Workbook } from '../../src/index.ts';
import { fromLocal, type Notation, toLocal } from '../../src/language/cell/index.ts';
import { decimalMark, defaultSettings, kindOfFormat, readEntry } from '../../src/document/index.ts';
import { isSignedEntry, listedAt, vocabularyOf } from '../../src/workbook/internals.ts';
import { foldName, localNames } from './local-names.ts';

// The workbook's API has one notation everywhere. What a person sees or types passes through here.

/** How people write formulas in the workbook's locale. Observable. */
export function notationOf(book: Workbook): Notation {
  const { locale } = book.settings;
  const names = localNames(locale);
  return {
    ...vocabularyOf(book),
    hasDecimalComma: decimalMark(locale) === ',',
    local: names && {
      standardName: (word) => names.get(foldName(word))?.[1],
      isCallable: (word) => book.names().some((name) => isCallableAs(book, name, word)),
    },
  };
}

/** A name in error may be a function once it is mended, and a record may hold functions. */
function isCallableAs(book: Workbook, name: string, word: string): boolean {
  if (name.toLowerCase() !== word.toLowerCase() || book.definition(name)) return false;
  const value = book.get(name);
  if (value instanceof CellError) return value.code !== '#CYCLE!';
  return (
    typeof value === 'function' || (typeof value === 'object' && value !== null && !Array.isArray(value))
  );
}

/** What stands between two arguments. */
export function separatorOf(book: Workbook): string {
  return notationOf(book).hasDecimalComma ? ';' : ',';
}

/** A cell's content as a person sees it. Only `=` formulas differ. */
export function localText(book: Workbook, text: string): string {
  return text.startsWith('=') ? `=${toLocal(text.slice(1), notationOf(book))}` : text;
}

/** The text that an editor starts with. */
export function localEditText(book: Workbook, ref: string): string {
  return localText(book, book.editText(ref));
}

/** What `enter` takes for what a person typed. Throws for a formula in the other notation, saying what to type. */
export function standardText(book: Workbook, ref: string, typed: string): string {
  const isSigned = /^[+-]/.test(typed);
  if (!isSigned && !typed.startsWith('=')) return typed;
  const marker = isSigned ? '' : '=';
  const { text, fault } = fromLocal(typed.slice(marker.length), notationOf(book));
  if (isSigned) {
    const isValue = typeof readEntry(typed, book.settings).content !== 'string';
    if (isValue || kindOfFormat(book.format(ref).number) === 'text' || !isSignedEntry(book, text))
      return typed;
  }
  // `-1.5` is a number in another notation and no formula, so it stays text as `1.5` does.
  if (fault && /^[+-][\d.,]+$/.test(typed)) return `'${typed}`;
  if (fault) throw new Error(`${ref}: ${fault.message.replaceAll('`', '"')}.`);
  return `=${text}`;
}

/** `enter`, for what a person typed or pasted. */
export function enterLocal(book: Workbook, ref: string, typed: string): void {
  if (!enterChoice(book, ref, typed)) book.enter(ref, standardText(book, ref, typed));
}

/** Text that spells a choice of the cell's list is that choice: `north` gives `North`, and `007` stays text. */
export function enterChoice(book: Workbook, ref: string, typed: string): boolean {
  const choices = listedAt(book, ref)?.filter((choice) => typeof choice === 'string');
  const folded = typed.trim().toLowerCase();
  const choice =
    choices?.find((each) => each === typed) ?? choices?.find((each) => each.toLowerCase() === folded);
  if (choice === undefined) return false;
  // A list writes its quantities as text, the same in every locale.
  const { content } = readEntry(choice, { ...defaultSettings, units: true });
  const readsUnits = book.settings.units || book.get(ref) instanceof Quantity;
  // Only `enter` lets a table grow, and only `setValue` takes any text as it is.
  book.enter(ref, `'${choice}`);
  book.setValue(ref, readsUnits && content instanceof Quantity ? content : choice);
  return true;
}
