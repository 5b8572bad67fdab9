import { type Chunk, CHUNK_BITS, CHUNK_MASK } from '../cells/chunk.ts';

/** Stretches of neighbouring cells in a chunk. In an irregular graph each is one cell, so none gets an object. */
export class StretchStack {
  /** The first and last cell of the stretch that was popped last. */
  from = 0;
  to = 0;
  private readonly chunks: Chunk[] = [];
  private readonly spans: number[] = [];

  push(chunk: Chunk, from: number, to: number): void {
    this.chunks.push(chunk);
    this.spans.push((from << CHUNK_BITS) | to);
  }

  pop(): Chunk | undefined {
    const span = this.spans.pop() ?? 0;
    this.from = span >> CHUNK_BITS;
    this.to = span & CHUNK_MASK;
    return this.chunks.pop();
  }
}
