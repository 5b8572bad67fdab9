import { INFIX_WORDS, PREFIX_WORDS } from '../../language/cell/vocabulary.ts';
import { NAME } from '../../language/scanners.ts';
import { matchEnd } from '../../language/tokenize.ts';
import { children, type Node } from '../../language/tree.ts';
import type { Name, Names } from '../cells/names.ts';
import { digitsEnd, numberAt } from './free-numbers.ts';
import { skip } from './pattern.ts';
import type { Source } from './source.ts';

/** Beside one of these, which name it is may decide how the formula is read. */
const TOUCHY_NEIGHBOUR = /^\s*[(.!:$]/;

/**
 * For named cells what a Pattern is for the grid: a formula's text with holes for its names and its numbers. Models
 * with thousands of names have few forms of formula, and a formula of a known form needs no parse and no code of its own.
 */
export class Stencil {
  private readonly pieces: string[] = [];
  private readonly isName: boolean[] = [];
  /** What stood in its holes at the last match. */
  readonly cells: Name[] = [];
  readonly numbers: number[] = [];

  private constructor({ text, prefix, occurrences, numbers }: Source) {
    let done = 0;
    for (const { kind, start, end } of [...occurrences, ...numbers].sort((a, b) => a.start - b.start)) {
      this.pieces.push(text.slice(done, prefix.length + start));
      this.isName.push(kind === 'name');
      done = prefix.length + end;
    }
    this.pieces.push(text.slice(done));
  }

  /** Undefined unless every variable is a named cell, for which any other could stand. */
  static of(source: Source, names: Names): Stencil | undefined {
    const { text, occurrences } = source;
    const suits =
      'tree' in source &&
      !hasLocals(source.tree) &&
      occurrences.every(
        (variable) =>
          variable.kind === 'name' &&
          !variable.quoted &&
          namedCell(variable.name, names) &&
          text[variable.start] !== ':' &&
          !TOUCHY_NEIGHBOUR.test(text.slice(variable.end + 1)),
      );
    return suits ? new Stencil(source) : undefined;
  }

  /** Whether the text is of this form. */
  matches(text: string, names: Names): boolean {
    const { pieces, isName, cells, numbers } = this;
    let cellCount = 0;
    let at = 0;
    for (let i = 0; i < isName.length; i++) {
      const start = skip(text, at, pieces[i]);
      if (start < 0) return false;
      if (isName[i]) {
        at = matchEnd(NAME, text, start);
        const cell = namedCell(text.slice(start, at), names);
        if (!cell) return false;
        cells[cellCount++] = cell;
      } else {
        at = digitsEnd(text, start);
        const number = numberAt(text, start, at);
        if (Number.isNaN(number)) return false;
        numbers[i - cellCount] = number;
      }
    }
    return skip(text, at, pieces[isName.length]) === text.length;
  }
}

function namedCell(word: string, names: Names): Name | undefined {
  const name = names.exact(word);
  return name?.range === undefined && !PREFIX_WORDS.has(word) && !INFIX_WORDS.has(word) ? name : undefined;
}

function hasLocals(node: Node): boolean {
  return node.kind === 'assign' || node.kind === 'lambda' || children(node).some(hasLocals);
}
