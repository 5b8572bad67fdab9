import { withSurface } from './surface.mjs';

/** The arguments of this constructor are not public, though its declaration has to name them. */
const NOT_PUBLIC = /^cellwise(?:\/parser|\/bundle)? (?:Expression value|default value \.Expression) new\(\d/;

/** A line for each thing that a built package offers. A type is spelled out once, under its shortest path. */
export function recordOf(folder) {
  return withSurface(folder, (root) => {
    const lines = new Set();
    const queue = new Map([[root, '']]);
    for (const [node, path] of queue) {
      for (const [step, child, isForeign] of node().toSorted(([a], [b]) => (a < b ? -1 : Number(a > b)))) {
        const line = `${path} ${step}`.trim();
        if (isForeign || NOT_PUBLIC.test(line)) continue;
        // A line implies those that it starts with.
        lines.delete(path);
        lines.add(line);
        if (!queue.has(child)) queue.set(child, line);
      }
    }
    return [...lines].sort();
  });
}

/** What a record has and a built package lacks, each up to the first step that is gone. */
export function removedFrom(folder, record) {
  return withSurface(folder, (root) => {
    const removed = new Set();
    for (const steps of record.map((line) => line.split(' '))) {
      let nodes = [root];
      const gone = steps.findIndex((wanted) => {
        nodes = nodes.flatMap((node) => node().flatMap(([step, child]) => (step === wanted ? child : [])));
        return nodes.length === 0;
      });
      if (gone >= 0) removed.add(steps.slice(0, gone + 1).join(' '));
    }
    return [...removed];
  });
}
