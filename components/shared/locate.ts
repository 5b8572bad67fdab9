import type { Workbook } from '../../src/index.ts';
import {
  type Area,
  isSingleCell,
  ordered,
  parseReference,
  parseTableReference,
  printArea,
} from '../../src/language/cell/index.ts';
import { tableCellsOf, vocabularyOf } from '../../src/workbook/internals.ts';

/** Cells on a sheet that exists, named as the workbook spells it. */
export interface Place {
  readonly sheet: string;
  readonly area: Area;
}

/**
 * The grid cells that an address, a range, a name or a part of a table stands for; undefined for a named cell, which has none.
 * An address with no sheet is on `home`, by default the first.
 */
export function locate(book: Workbook, ref: string, home?: string): Place | undefined {
  if (ref.endsWith('#')) return locateSpill(book, ref.slice(0, -1), home);
  const reference = parseReference(ref);
  if (!reference) {
    const selector = parseTableReference(ref, vocabularyOf(book));
    const part = tableCellsOf(book, '', { name: selector?.table ?? ref, selector });
    if (part) return part;
    const range = book.names().includes(ref) ? book.definition(ref) : null;
    return range && parseReference(range) ? locate(book, range) : undefined;
  }
  const sheets = book.sheets();
  const wanted = (reference.sheet ?? home ?? sheets[0]).toLowerCase();
  const sheet = sheets.find((name) => name.toLowerCase() === wanted);
  return sheet === undefined ? undefined : { sheet, area: ordered(reference) };
}

/** The cells of one sheet that a formula reads directly. */
export function areasRead(book: Workbook, ref: string, sheet: string): Area[] {
  return book.precedents(ref).flatMap((read) => {
    const place = locate(book, read);
    return place?.sheet === sheet ? [place.area] : [];
  });
}

function locateSpill(book: Workbook, ref: string, home?: string): Place | undefined {
  const anchor = locate(book, ref, home);
  if (!anchor || !isSingleCell(anchor.area)) return anchor;
  const range = book.spillRange(printArea(anchor.area, anchor.sheet));
  return range ? locate(book, range, anchor.sheet) : anchor;
}
