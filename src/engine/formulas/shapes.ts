import type { Vocabulary } from '../../language/cell/vocabulary.ts';
import type { CellStore, Place } from '../cells/cell-store.ts';
import { fold } from '../cells/names.ts';
import type { Environment } from './environment.ts';
import { Shape, type ShapeEnvironment, Formula } from './shape.ts';
import { parseSource, type Source } from './source.ts';
import { closestTo, MOST_CANDIDATES } from './suggest.ts';
import { type TableLayout, tableAt } from '../cells/table-layout.ts';
import { wordsIn } from './table-words.ts';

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

  /** A formula as written in a cell. With `like`, it is in that one's table, which may still be on its way to `place`. */
  of(text: string, place: Place, like?: Shape): Formula {
    const table = like ? like.table : tableAt(place);
    const { store, row, column } = place;
    if (store === this.environment.directory.names) return this.intern(this.parse(text, place)).plain;
    return (this.latest =
      recognize(text, place, table, row > 0 ? store.producerAt(row - 1, column) : undefined) ??
      recognize(text, place, table, this.latest) ??
      recognize(text, place, table, column > 0 ? store.producerAt(row, column - 1) : undefined) ??
      recognize(text, place, table, store.producerAt(row + 1, column)) ??
      this.intern(this.parse(text, place, like)).plain);
  }

  /** The one stored shape that equals this. */
  private intern(shape: Shape): Shape {
    let shapes = this.byStore.get(shape.store);
    if (!shapes) this.byStore.set(shape.store, (shapes = new Map()));
    shape.key = shape.table ? `${shape.table.id}\n${shape.template.key}` : shape.template.key;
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
  parse(text: string, home: Place, like?: Shape): Shape {
    const table = like ? like.table : tableAt(home);
    const { vocabulary, limits } = this.environment;
    const words: string[] = [];
    const noting: Vocabulary = {
      isName: (word) => (words.push(fold(word)), vocabulary.isName(word)),
      isFunction: vocabulary.isFunction,
      isTable: (word) => (words.push(fold(word)), vocabulary.isTable!(word)),
    };
    const source = parseSource(text, wordsIn(table, noting), limits);
    for (const variable of source.occurrences) if (variable.kind === 'name') words.push(fold(variable.name));
    const shape = new Shape(this.environment, source, home, table);
    shape.words = words.slice();
    return shape;
  }

  /** The same, of a formula that is parsed already. */
  from(source: Source, home: Place): Shape {
    return new Shape(this.environment, source, home, tableAt(home));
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
  table: TableLayout | undefined,
  near: object | undefined,
): Formula | undefined {
  if (!(near instanceof Formula) || near.base.store !== store || near.base.table !== table) return undefined;
  const { base } = near;
  const numbers = base.template.match(text, row, column);
  if (!numbers || numbers === base.template.numbers) return numbers && base.plain;
  return numbers.every((number, i) => number === near.numbers[i]) ? near : new Formula(base, numbers);
}
