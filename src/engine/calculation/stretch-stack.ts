import { type Chunk, CHUNK_BITS, CHUNK_MASK } from '../cells/chunk.ts';

/** Stretches of neighbouring cells in a chunk. In an irregular graph each is one cell, so none gets an object. */
export class StretchStack {
  /** The first and last cell of the stretch that was popped last. */
  from = 0;
  to = 0;
  /** How many more columns to the right it covers. */
  more = 0;
  private readonly chunks: Chunk[] = [];
  private readonly spans: number[] = [];

  push(chunk: Chunk, from: number, to: number, more = 0): void {
    this.chunks.push(chunk);
    this.spans.push((((more << CHUNK_BITS) | from) << CHUNK_BITS) | to);
  }

  pop(): Chunk | undefined {
    const span = this.spans.pop() ?? 0;
    this.more = span >> (2 * CHUNK_BITS);
    this.from = (span >> CHUNK_BITS) & CHUNK_MASK;
    this.to = span & CHUNK_MASK;
    return this.chunks.pop();
  }
}
