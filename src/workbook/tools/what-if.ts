import { nameCalled, targetOf } from '../../document/contents/refs.ts';
import { requireObject } from '../../document/edits/content-edits.ts';
import type { CellValue } from '../../engine/host/host-values.ts';
import type { Engine } from '../../engine/engine.ts';
import { withTrial } from './trial.ts';

/** The values that `refs` would have with other contents. Values must be up to date. */
export function whatIf<Ref extends string>(
  engine: Engine,
  contents: Readonly<Record<string, unknown>>,
  refs: readonly Ref[],
): Record<Ref, CellValue> {
  requireObject(contents, 'contents such as { rate: 0.05 }');
  if (!Array.isArray(refs))
    throw new TypeError("whatIf needs a list of the refs to read, such as ['payment'].");
  return withTrial(engine, (trial) => {
    for (const [ref, content] of Object.entries(contents)) {
      const target = targetOf(engine, ref);
      if ('name' in target && engine.shapes.mentions(target.name).size === 0) nameCalled(engine, target.name);
      trial.set(ref, content);
    }
    return Object.fromEntries(refs.map((ref) => [ref, trial.expose(ref)])) as Record<Ref, CellValue>;
  });
}
