import { enclosing } from '../../language/cell/area.ts';
import type { Chunk } from '../cells/chunk.ts';
import type { Producer } from '../formulas/producer.ts';
import type { Input } from '../formulas/input.ts';
import type { Indexed } from './area-index.ts';
import { NO_LINK } from './name-links.ts';

/** Says that a run reads an area. */
export class Edge implements Indexed<Edge> {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  next: Edge | undefined = undefined;
  previous: Edge | undefined = undefined;
  readonly run: Run;
  readonly input: Input;
  /** The run's edge for its input before this one. */
  readonly sibling: Edge | undefined;

  constructor(run: Run, input: Input, sibling: Edge | undefined) {
    const { chunk, from, to } = run;
    const [first, last] = [chunk.top + from, chunk.top + to];
    let area = input.across(first, last, chunk.column);
    if (run.members) area = enclosing(area, input.across(first, last, chunk.column + run.members.length - 1));
    this.top = area.top;
    this.left = area.left;
    this.bottom = area.bottom;
    this.right = area.right;
    this.run = run;
    this.input = input;
    this.sibling = sibling;
  }
}

/** Cells down a chunk whose formulas have one base. They share one edge for each of its inputs. */
export class Run {
  readonly chunk: Chunk;
  readonly from: number;
  readonly to: number;
  readonly producer: Producer;
  readonly inputs: readonly Input[];
  numbersDiffer = false;
  /** The run whose edges stand for it, and of that one, all those that it leads, from left to right. See `RowRuns`. */
  leader: Run | undefined = undefined;
  members: Run[] | undefined = undefined;
  isRetired = false;
  /** Its position among the runs of its formula. */
  slot = 0;
  /** The last wave of marking that reached it, and the last that marked all of it. */
  reachedIn = 0;
  markedIn = 0;
  lastEdge: Edge | undefined = undefined;
  lastLink = NO_LINK;

  constructor(chunk: Chunk, from: number, to: number, producer: Producer, inputs: readonly Input[]) {
    this.chunk = chunk;
    this.from = from;
    this.to = to;
    this.producer = producer;
    this.inputs = inputs;
  }
}
