import { CellError } from '../../functions/runtime/cell-error.ts';
import { isList, type Value } from '../../functions/runtime/value.ts';
import { Producer, producerIn, Held } from '../formulas/producer.ts';
import { Formula } from '../formulas/shape.ts';
import type { Graph } from './graph.ts';
import { Spill } from './spill.ts';
import { Binding, type Stored } from '../host/binding.ts';
import type { Place } from '../cells/cell-store.ts';
import { type Chunk, CHUNK_MASK } from '../cells/chunk.ts';

export type { Stored };

export function storedOf(value: Value): Stored {
  return isList(value) || value instanceof CellError ? new Held(value) : value;
}

export function contentIn(chunk: Chunk, index: number): Stored {
  const formula = chunk.producers?.[index];
  if (!formula) return chunk.get(index);
  if (formula instanceof Formula || formula instanceof Held) return formula;
  return formula instanceof Binding ? formula.content : null;
}

export function contentAt({ store, row, column }: Place): Stored {
  const chunk = store.chunkAt(row, column);
  return chunk ? contentIn(chunk, row & CHUNK_MASK) : null;
}

export function formulaTextAt(place: Place): string | undefined {
  const content = contentAt(place);
  return content instanceof Formula ? content.template.textAt(place.row, place.column) : undefined;
}

/** Reads and writes what cells hold themselves, looking past a binding or an array that spills over them. */
export class Cells {
  readonly bindings = new Set<Binding>();
  /** The bindings that stand on no cell. */
  readonly lifted = new Set<Binding>();
  /** Whether a formula was written or overwritten since this was last cleared. */
  formulasChanged = false;
  /** The same for overwritten ones alone. */
  formulasRemoved = false;
  private readonly graph: Graph;

  constructor(graph: Graph) {
    this.graph = graph;
  }

  put(place: Place, content: Stored): void {
    const old = place.store.producerAt(place.row, place.column);
    if (old || content instanceof Producer) this.formulasChanged = true;
    if (old instanceof Formula && old !== content) this.formulasRemoved = true;
    if (old instanceof Binding) old.content = content;
    else if (content !== null || !(old instanceof Spill)) this.replace(place, content);
  }

  /** Writes a formula over `count` cells of one chunk that all hold the same other one. */
  replaceFormula(place: Place, count: number, formula: Formula): void {
    const chunk = place.store.chunkAt(place.row, place.column)!;
    const from = place.row & CHUNK_MASK;
    const old = producerIn(chunk, from)!;
    if (old instanceof Binding) return this.put(place, formula);
    chunk.producers!.fill(formula, from, from + count);
    formula.retain(count);
    old.release(count);
    this.graph.renew(chunk, from, from + count - 1, false);
    this.formulasChanged = true;
  }

  /** Stands a binding in front of a cell's content, in place of any other. */
  bind(place: Place, binding: Binding): void {
    const old = place.store.producerAt(place.row, place.column);
    if (old instanceof Binding) this.unbind(old);
    binding.content = contentAt(place);
    binding.place = place;
    binding.lostName = undefined;
    this.bindings.add(binding);
    this.lifted.delete(binding);
    this.replace(place, binding);
  }

  /** Takes a binding off its cell, but leaves it subscribed, so that it can be stood elsewhere. */
  lift(binding: Binding): void {
    if (binding.place) this.replace(binding.place, binding.content);
    binding.content = null;
    binding.place = undefined;
    this.lifted.add(binding);
  }

  unbind(binding: Binding): void {
    this.lift(binding);
    this.bindings.delete(binding);
    this.lifted.delete(binding);
    binding.end();
  }

  private replace({ store, row, column }: Place, content: Producer | Value): void {
    const chunk = content === null ? store.chunkAt(row, column) : store.ensureChunk(row, column);
    if (!chunk) return;
    const old = chunk.producers?.[row & CHUNK_MASK];
    if (old instanceof Spill) old.evict();
    this.graph.place(chunk, row & CHUNK_MASK, content);
  }
}
