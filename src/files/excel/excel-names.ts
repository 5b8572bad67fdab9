const CELL_LIKE = /^(?:[a-z]{1,3}\d+|r\d*|c\d*|r\d*c\d*|true|false)$/i;
const MAX_NAME_LENGTH = 250;
const MAX_SHEET_LENGTH = 31;

/** A spelling that Excel accepts as a name. */
export function legalName(name: string): string {
  if (/^\\\w+$/.test(name)) return name;
  const word = name.replace(/[^\p{L}\p{M}\p{Nd}_.]/gu, '_').slice(0, MAX_NAME_LENGTH);
  if (CELL_LIKE.test(word)) return `${word}_`;
  return /^(?!_xl)[\p{L}_]/iu.test(word) ? word : `_${word}`;
}

export function legalSheetName(name: string): string {
  const legal = name.slice(0, MAX_SHEET_LENGTH).replace(/[[\]:*?/\\\p{Cc}\p{Cs}]|^'|'$/gu, '_');
  return legal.toLowerCase() === 'history' ? `${legal}_` : legal;
}

/** Excel allows a sheet's name to be only spaces, or to hold a line break. We do not. */
export function ourSheetName(name: string): string {
  return name.replace(name.trim() === '' ? /\s/g : /[\n\r\u2028\u2029]/g, '_');
}

/** `Costs!` or `Jan:Mar!`, with quotes wherever Excel could take the name for something else. */
export function excelSheetPrefix(sheet: string): string {
  const own = sheet.replace(/^\[\d+\]/, '');
  const isPlain =
    (own === '' && sheet !== '') ||
    own.split(':').every((end) => /^[a-z_]\w*$/i.test(end) && !CELL_LIKE.test(end));
  return isPlain ? `${sheet}!` : `'${sheet.replaceAll("'", "''")}'!`;
}

/** Hands out spellings that differ by more than case, as Excel needs of names and of sheets. */
export class UniqueNames {
  private readonly taken = new Set<string>();
  private readonly maxLength: number;

  constructor(kind: 'names' | 'sheets') {
    this.maxLength = kind === 'names' ? MAX_NAME_LENGTH : MAX_SHEET_LENGTH;
  }

  take(wanted: string): string {
    let name = wanted;
    for (let n = 2; this.taken.has(name.toLowerCase()); n++) {
      name = `${wanted.slice(0, this.maxLength - `_${n}`.length)}_${n}`;
    }
    this.taken.add(name.toLowerCase());
    return name;
  }

  /** Those that are legal as they are go first, so that they keep their spelling. */
  takeAll(names: readonly string[], legal: (name: string) => string): Map<string, string> {
    const inTurn = names.toSorted((a, b) => Number(legal(a) !== a) - Number(legal(b) !== b));
    return new Map(inTurn.map((name) => [name, this.take(legal(name))]));
  }
}
