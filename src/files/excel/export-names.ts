import { findFunction } from '../../functions/library.ts';
import { Lambda } from '../../functions/runtime/value.ts';
import { heightOf, widthOf } from '../../language/cell/area.ts';
import { parseReference, type Reference } from '../../language/cell/reference.ts';
import { sheetSpan } from '../../language/cell/sheet-span.ts';
import { printName } from '../../language/cell/vocabulary.ts';
import type { Workbook } from '../../workbook/workbook.ts';
import { excelSheetPrefix, legalName, legalSheetName, UniqueNames } from './excel-names.ts';
import { importedOf } from '../../document/features/imported/imported.ts';
import { Outside } from './outside.ts';
import { SINGLE, type Size, UNKNOWN } from './result-size.ts';
import { type DefinedName, type Scope, Untranslatable } from './scope.ts';
import { tablesOf } from '../../document/features/tables/tables.ts';
import { PARTS } from '../../workbook/parts.ts';
import type { Table } from './table-reference.ts';

/** How a file spells a workbook's names and sheets. As a Scope, it reads those spellings back. */
export class ExportNames implements Scope {
  readonly sheets: readonly string[];
  readonly tables: readonly Table[];
  readonly outside: Outside;
  /** The sheet for named cells. */
  readonly namesSheet: string;
  readonly spareSheet: string;
  /** Names whose value no cell or name in Excel can stand for. */
  readonly lost = new Set<string>();
  private readonly workbook: Workbook;
  private readonly sheetSpellings: ReadonlyMap<string, string>;
  private readonly spellings: Map<string, string>;
  private readonly originals = new Map<string, string>();
  /** By lower-case name; `undefined` where several names differ only in case. */
  private readonly byFolded = new Map<string, string | undefined>();

  constructor(workbook: Workbook) {
    this.workbook = workbook;
    this.sheets = workbook.sheets();
    this.outside = new Outside(importedOf(workbook[PARTS].engine) ?? undefined);
    const sheetNames = new UniqueNames('sheets');
    const spelled = sheetNames.takeAll(this.sheets, legalSheetName);
    this.sheetSpellings = new Map([...spelled].map(([ours, theirs]) => [ours.toLowerCase(), theirs]));
    this.namesSheet = sheetNames.take('Names');
    this.spareSheet = sheetNames.take('Choices');
    // In Excel, a call goes to the built-in function even if a function has been given its name.
    const isHidden = (name: string): boolean =>
      !!findFunction(name.toUpperCase()) && isFunctionValue(workbook.get(name));
    this.spellings = new UniqueNames('names').takeAll(
      [...workbook.tables(), ...workbook.names().filter((name) => !this.isLinked(name))],
      (name) => legalName(name) + (isHidden(name) ? '_' : ''),
    );
    for (const name of this.spellings.keys()) {
      const { word, tab } = this.local(name) ?? {};
      if (word) this.spellings.set(name, excelSheetPrefix(this.spellSheet(this.sheets[tab!])!) + word);
    }
    this.tables = tablesOf(workbook[PARTS].engine).entries.map(
      ({ item: { name, sheet, area, columns, hasTotals } }) => ({
        name: this.spell(name),
        keptAs: name,
        sheet,
        area,
        headerRows: 1,
        totalRows: hasTotals ? 1 : 0,
        columns: columns.map((column) => column.name),
      }),
    );
    for (const [ours, theirs] of this.spellings) {
      this.originals.set(theirs.toLowerCase(), ours);
      this.byFolded.set(ours.toLowerCase(), this.byFolded.has(ours.toLowerCase()) ? undefined : ours);
    }
  }

  /** Whether it is a name of another workbook, which the file does not define. */
  isLinked(name: string): boolean {
    return name[0] === '[' && this.outside.spellings.has(name);
  }

  /** For `Costs.rate`, if it came from a file in which `rate` was local to Costs. */
  local(name: string): { word: string; tab: number } | undefined {
    const word = this.outside.spellings.get(name);
    const tab = word === undefined ? -1 : this.sheets.findIndex((sheet) => `${sheet}.${word}` === name);
    return tab < 0 ? undefined : { word: word!, tab };
  }

  /** The file's spelling of one of the workbook's names. */
  spell(name: string): string {
    return this.spellings.get(name)!;
  }

  /** The file's spelling of the name that a formula means by a word. Throws if the file cannot hold that name. */
  resolve(word: string, sheet = ''): string | undefined {
    const name = this.spellings.has(word) ? word : this.byFolded.get(word.toLowerCase());
    if (name !== undefined && this.lost.has(name)) throw new Untranslatable(`Excel has no equal for ${name}`);
    if (name === undefined) return undefined;
    return (this.localIn(sheet, this.spell(name)) ? '[0]!' : '') + this.spell(name);
  }

  /** Undefined if there is no such sheet. */
  spellSheet(sheet: string): string | undefined {
    const ends = sheetSpan(sheet, this.sheets)?.toSorted((a, b) => a - b);
    return (
      ends?.map((end) => this.spellSheet(this.sheets[end])).join(':') ??
      this.sheetSpellings.get(sheet.toLowerCase()) ??
      this.outside.spell(sheet)
    );
  }

  spellReference(reference: Reference): Reference {
    return reference.sheet === undefined
      ? reference
      : { ...reference, sheet: this.spellSheet(reference.sheet) };
  }

  private localIn(sheet: string, word: string): string | undefined {
    const prefix =
      sheet && this.outside.spellings.size > 0 && excelSheetPrefix(this.spellSheet(sheet) ?? sheet);
    return prefix ? this.originals.get((prefix + word).toLowerCase()) : undefined;
  }

  find(word: string, sheet = ''): DefinedName | undefined {
    const name = this.localIn(sheet, word) ?? this.originals.get(word.replace('[0]!', '').toLowerCase());
    return name === undefined ? undefined : this.get(name);
  }

  get(name: string): DefinedName | undefined {
    return this.spellings.has(name) ? { name, formula: '', isInlined: false } : undefined;
  }

  /** Whether the file's name stands for a named cell whose value is no reference. */
  isArray(word: string): boolean {
    const name = this.find(word)?.name;
    return name !== undefined && this.workbook.evaluate(`=ISREF(${printName(name)})`) === false;
  }

  sizeOf(name: string): Size {
    if (!this.spellings.has(name)) return SINGLE;
    if (this.tables.some(({ keptAs }) => keptAs === name)) return UNKNOWN;
    const range = parseReference(this.workbook.definition(name) ?? '');
    return range ? { height: heightOf(range), width: widthOf(range) } : sizeOfValue(this.workbook.get(name));
  }
}

export function sizeOfValue(value: unknown): Size {
  if (!Array.isArray(value) || value.length === 0) return SINGLE;
  const width = value.reduce<number>(
    (widest, row) => Math.max(widest, Array.isArray(row) ? row.length : 1),
    1,
  );
  return { height: value.length, width };
}

export function isFunctionValue(value: unknown): boolean {
  return typeof value === 'function' || value instanceof Lambda;
}
