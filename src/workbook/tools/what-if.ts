import { nameCalled, targetOf } from '../../document/contents/refs.ts';
import { asContent, requireObject } from '../../document/edits/content-edits.ts';
import type { Engine } from '../../engine/engine.ts';
import { findBusy } from '../../engine/host/host-functions.ts';
import type { CellValue } from '../../engine/host/host-values.ts';
import type { Value } from '../../functions/runtime/value.ts';
import { printName } from '../../language/cell/vocabulary.ts';
import type { Parts } from '../parts.ts';
import { requireKnown } from '../reads/typed-reads.ts';
import { Trial, withTrial } from './trial.ts';

type Results<Ref extends string> = Record<Ref, CellValue>;

/** The values that `refs` would have with other contents. Values must be up to date. */
export function whatIf<Ref extends string>(
  engine: Engine,
  contents: object,
  refs: readonly Ref[],
): Results<Ref> {
  requireArguments(contents, refs);
  const inputs = Object.entries(contents).map(([ref, content]): Input => [meantBy(engine, ref), content]);
  return results(
    engine,
    refs,
    withTrial(engine, (trial) => tryOut(trial, inputs, refs)),
  );
}

/**
 * The workbook as a function. No attempt spans a wait, so edits and other runs may come between two: each attempt
 * starts afresh, with the answers that the earlier ones have asked for.
 */
export async function run<Ref extends string>(
  { engine, reactivity }: Parts,
  given: object,
  outputs: readonly Ref[],
): Promise<Results<Ref>> {
  // A copy, since the caller may change its object while the run waits.
  const values = engine.host.expose(engine.host.adopt(given)) as object;
  requireArguments(values, outputs);
  const inputs = Object.entries(values).map(([ref, value]): Input => {
    if (!isMissing(engine, ref)) requireKnown(engine, ref);
    return [ref, asContent(engine, ref, value)];
  });
  const refs = [...outputs];
  const trial = new Trial(engine);
  const attempt = (): Value[] => {
    for (const ref of refs) if (!Object.hasOwn(values, ref)) requireKnown(engine, ref);
    return tryOut(trial, inputs, refs);
  };
  try {
    for (;;) {
      const found = reactivity.aside((putOff) => trial.attempt(attempt, putOff));
      const awaited = [trial.live, engine.live].filter(({ isBusy }) => isBusy);
      if (awaited.length === 0 || !findBusy(found)) return results(engine, refs, found);
      await Promise.race(awaited.map((live) => live.nextAnswer()));
    }
  } finally {
    trial.end();
  }
}

type Input = [ref: string, content: unknown];

function tryOut(trial: Trial, inputs: readonly Input[], refs: readonly string[]): Value[] {
  for (const [ref, content] of inputs) trial.set(ref, content);
  return refs.map((ref) => trial.get(ref));
}

function results<Ref extends string>(engine: Engine, refs: readonly Ref[], values: Value[]): Results<Ref> {
  return Object.fromEntries(refs.map((ref, i) => [ref, engine.host.expose(values[i])])) as Results<Ref>;
}

function requireArguments(inputs: object, refs: readonly string[]): void {
  requireObject(inputs, 'contents such as { rate: 0.05 }');
  if (!Array.isArray(refs)) throw new TypeError("Expected a list of the refs to read, such as ['payment'].");
}

/** Whether it is a name that a formula asks for and nothing defines. */
function isMissing(engine: Engine, ref: string): boolean {
  const target = targetOf(engine, ref);
  if (!('name' in target) || engine.names.find(target.name)) return false;
  return [...engine.shapes.mentions(target.name)].some((shape) => shape.mayBeBroken);
}

/** A name means what it does in a formula, which may be one that differs in case. Throws if it means nothing. */
function meantBy(engine: Engine, ref: string): string {
  const target = targetOf(engine, ref);
  if (!('name' in target) || target.entry) return ref;
  const found = engine.names.find(target.name);
  if (found) return printName(found.name);
  if (engine.shapes.mentions(target.name).size === 0) nameCalled(engine, target.name);
  return ref;
}
