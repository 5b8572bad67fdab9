import { type Area, sameArea } from '../../language/cell/area.ts';
import type { Variable } from '../../language/cell/cell-expression.ts';
import { isOnSheet, offsetReference, printAddress, type Reference } from '../../language/cell/reference.ts';
import { spanPrefix } from '../../language/cell/sheet-span.ts';
import type { Vocabulary } from '../../language/cell/vocabulary.ts';
import { addressOfName, type Source, spellingOf } from '../../engine/formulas/source.ts';
import { isPrintedBack } from '../../engine/formulas/template.ts';
import { hasUnit } from '../../language/cell/mark-units.ts';
import { termOf, Unit } from '../../language/units/unit.ts';

/** A formula's text with some variables written anew. Everything else stays as its author wrote it. */
export function respell(source: Source, spell: (variable: Variable, written: string) => string): string {
  const { text, prefix, occurrences } = source;
  let result = '';
  let done = 0;
  for (const variable of occurrences) {
    const [before, written] = [
      text.slice(done, prefix.length + variable.start),
      spellingOf(source, variable),
    ];
    const spelled = spell(variable, written);
    // `6 m/time` must not turn into the unit `m/t` when the name does.
    const joinsUnit =
      spelled !== written &&
      Unit.isInUse &&
      /\S[*/]\(?$/.test(before) &&
      termOf(spelled) &&
      'tree' in source &&
      hasUnit(source.tree);
    result += before + (joinsUnit ? ' ' : '') + spelled;
    done = prefix.length + variable.end;
  }
  return result + text.slice(done);
}

/** Where a reference is to point, with its sheet as it is to be written. Undefined makes it `#REF!`. */
export type Redirect = (reference: Reference) => { sheet: string | undefined; area: Area } | undefined;

/** A formula's text with its addresses redirected. Throws if the typed language would need a sheet's name. */
export function redirect(source: Source, words: Vocabulary, target: Redirect): string {
  return respell(source, (variable, written) => {
    const reference = referenceOf(variable, words);
    if (!reference) return written;
    const to = target(reference);
    if (!to || !isOnSheet(to.area)) return '#REF!';
    if (to.sheet !== undefined && source.prefix === ':=') {
      throw new Error(
        `${source.text} would have to reach another sheet, which := formulas cannot. Name ${written} first.`,
      );
    }
    const { length } = printAddress(reference);
    const prefix = to.sheet === reference.sheet ? written.slice(0, -length) : spanPrefix(to.sheet, words);
    if (sameArea(to.area, reference)) return prefix + written.slice(-length);
    const { top, left, bottom, right } = to.area;
    const address = printAddress({ ...reference, top, left, bottom, right });
    const lower = address.toLowerCase();
    const staysLower = /[a-z]/.test(written.slice(-length)) && !isTaken(lower, source, words);
    return prefix + (staysLower ? lower : address);
  });
}

/** A formula's text as it reads when copied this far. */
export function offsetFormula(source: Source, words: Vocabulary, rows: number, columns: number): string {
  return redirect(source, words, (reference) => ({
    sheet: reference.sheet,
    area: offsetReference(reference, rows, columns),
  }));
}

/** The cells that a variable spells out, if it is no name. */
export function referenceOf(variable: Variable, words: Vocabulary): Reference | undefined {
  if (variable.kind === 'reference') return variable.reference;
  return words.isName(variable.name) ? undefined : addressOfName(variable);
}

export function hasLowerCaseAddress(source: Source, words: Vocabulary): boolean {
  return source.occurrences.some(
    (variable) => referenceOf(variable, words) && !isPrintedBack(source, variable),
  );
}

/** Whether a lower-case address might be read as a name, or as a local of this formula. */
function isTaken(address: string, source: Source, words: Vocabulary): boolean {
  const rest = respell(source, () => ' ').toLowerCase();
  return address.split(':').some((word) => words.isName(word) || rest.includes(word));
}
