import { referenceOf } from '../rewriting/respell.ts';
import { parseSource } from '../../engine/formulas/source.ts';
import type { Engine } from '../../engine/engine.ts';
import { hasUnit } from '../../language/cell/mark-units.ts';

const SIGNED = /^[+-]\S/;
const PHONE_NUMBER = /^\+(?:\d[-\s]*){7,}$/;

/**
 * Whether typed text such as `+B2*2` or `-price` is a formula without its `=`. It must parse and mention only what
 * exists, so that `-none` and `- a point` stay text.
 */
export function isSignedFormula({ vocabulary, limits, settings }: Engine, text: string): boolean {
  if (!SIGNED.test(text) || PHONE_NUMBER.test(text)) return false;
  const source = parseSource(`=${text}`, vocabulary, limits);
  return (
    'tree' in source &&
    (settings.units || !hasUnit(source.tree)) &&
    source.occurrences.every(
      (variable) =>
        (variable.kind === 'name' && vocabulary.isName(variable.name)) || referenceOf(variable, vocabulary),
    )
  );
}
