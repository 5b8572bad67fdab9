import type { Vocabulary } from '../../language/cell/vocabulary.ts';
import type { CellStore, Place } from '../cells/cell-store.ts';
import { fold } from '../cells/names.ts';
import type { Environment } from './environment.ts';
import { Shape, type ShapeEnvironment, Formula } from './shape.ts';
import { parseSource, type Source } from './source.ts';
import { closestTo, MOST_CANDIDATES } from './suggest.ts';

/** The written formulas that cells hold, each stored once. */
export class Shapes {
  private readonly environment: ShapeEnvironment;
  private readonly onUnlink: (shape: Shape) => void;
  private readonly byStore = new Map<CellStore, Map<string, Shape>>();
  private readonly byWord = new Map<string, Set<Shape>>();
  /** For each unknown name in a formula, in lower case, the name that its error suggests. */
  private readonly suggestions = new Map<string, string | undefined>();
  private readonly unused: Shape[] = [];
  private latest: Formula | undefined = undefined;

  /** `onUnlink` is told of each shape whose words may have changed their meaning. */
  constructor(environment: Omit<Environment, 'suggest'>, onUnlink: (shape: Shape) => void) {
    this.environment = {
      ...environment,
      suggest: (unknown) => this.suggest(unknown),
      mayDrop: (shape) => this.unused.push(shape),
    };
    this.onUnlink = onUnlink;
  }

  /** A formula as written in a cell. */
  of(text: string, place: Place): Formula {
    const { store, row, column } = place;
    if (store === this.environment.directory.names) return this.intern(this.parse(text, place)).plain;
    return (this.latest =
      recognize(text, place, store.producerAt(row - 1, column)) ??
      recognize(text, place, this.latest) ??
      recognize(text, place, store.producerAt(row + 1, column)) ??
      this.intern(this.parse(text, place)).plain);
  }

  /** The one stored shape that equals this. */
  private intern(shape: Shape): Shape {
    let shapes = this.byStore.get(shape.store);
    if (!shapes) this.byStore.set(shape.store, (shapes = new Map()));
    shape.key = shape.template.key;
    const known = shapes.get(shape.key);
    if (known) return known;
    shapes.set(shape.key, shape);
    this.index(shape);
    shape.linkIfKnown();
    this.unused.push(shape);
    return shape;
  }

  private index(shape: Shape): void {
    for (const word of shape.words) {
      const users = this.byWord.get(word);
      if (users) users.add(shape);
      else this.byWord.set(word, new Set([shape]));
    }
  }

  /** A shape that no cell will hold. */
  parse(text: string, home: Place): Shape {
    const { vocabulary, limits } = this.environment;
    const words: string[] = [];
    const noting: Vocabulary = {
      isName: (word) => (words.push(fold(word)), vocabulary.isName(word)),
      isFunction: vocabulary.isFunction,
    };
    const source = parseSource(text, noting, limits);
    for (const variable of source.occurrences) if (variable.kind === 'name') words.push(fold(variable.name));
    const shape = this.from(source, home);
    shape.words = words.slice();
    return shape;
  }

  /** The same, of a formula that is parsed already. */
  from(source: Source, home: Place): Shape {
    return new Shape(this.environment, source, home);
  }

  /** The formulas that mention this name, in any case. */
  mentions(name: string): ReadonlySet<Shape> {
    return this.byWord.get(fold(name)) ?? new Set();
  }

  private suggest(unknown: string): string | undefined {
    const word = fold(unknown);
    if (this.suggestions.has(word)) return this.suggestions.get(word);
    const closest = closestTo(word, this.environment.directory.names.list);
    if (this.byWord.has(word)) this.suggestions.set(word, closest);
    return closest;
  }

  /** After a name has come, gone or changed what it stands for. */
  relinkName(name: string): void {
    this.relinkWord(fold(name));
    const { names } = this.environment.directory;
    if (this.suggestions.size === 0 || names.list.length > MOST_CANDIDATES + 1) return;
    const exists = names.exact(name) !== undefined;
    for (const [word, old] of this.suggestions) {
      if (names.list.length >= MOST_CANDIDATES || (!exists && old === name)) this.relinkWord(word);
      else if (exists && old !== name && closestTo(word, [{ name }, { name: old ?? name }]) === name) {
        this.suggestions.set(word, name);
        for (const shape of this.mentions(word)) this.relink(shape);
      }
    }
  }

  where(passes: (shape: Shape) => boolean): Shape[] {
    const found: Shape[] = [];
    for (const shapes of this.byStore.values()) {
      for (const shape of shapes.values()) if (passes(shape)) found.push(shape);
    }
    return found;
  }

  relinkWhere(isAffected: (shape: Shape) => boolean): void {
    for (const shape of this.where(isAffected)) this.relink(shape);
  }

  /** Forgets the shapes that no cell holds. It waits for the end of a change, in which a shape may only be moving. */
  dropUnused(): void {
    for (let shape; (shape = this.unused.pop());) {
      const shapes = shape.uses > 0 ? undefined : this.byStore.get(shape.store);
      if (shapes?.get(shape.key) !== shape) continue;
      shapes.delete(shape.key);
      this.forget(shape);
      if (shapes.size === 0) this.byStore.delete(shape.store);
      for (const word of shape.words) {
        const users = this.byWord.get(word);
        if (!users?.delete(shape) || users.size > 0) continue;
        this.byWord.delete(word);
        this.suggestions.delete(word);
      }
    }
  }

  /** No new formula may take after a shape that is gone, or whose words have changed their meaning. */
  private forget(shape: Shape): void {
    if (this.latest?.base === shape) this.latest = undefined;
  }

  private relinkWord(word: string): void {
    const users = this.byWord.get(word);
    if (!users) return;
    this.suggestions.delete(word);
    for (const shape of users) this.relink(shape);
  }

  private relink(shape: Shape): void {
    this.forget(shape);
    shape.unlink();
    this.onUnlink(shape);
  }
}

/** A formula of the same shape as `near`, if the text is a copy of it. */
function recognize(
  text: string,
  { store, row, column }: Place,
  near: object | undefined,
): Formula | undefined {
  if (!(near instanceof Formula) || near.base.store !== store) return undefined;
  const { base } = near;
  const numbers = base.template.match(text, row, column);
  if (!numbers || numbers === base.template.numbers) return numbers && base.plain;
  return numbers.every((number, i) => number === near.numbers[i]) ? near : new Formula(base, numbers);
}
