import type { Model } from '../engine/model.ts';
import { type Change, kindOf } from './change.ts';
import { sheetNamed } from './contents/refs.ts';
import { FEATURES } from './features/index.ts';
import { Follower } from './follower.ts';
import { layoutChanges, saveLayout } from './saved-sheet.ts';

/** Applies a well-formed change, has the features follow it, and returns the changes that take it all back. */
export function applyChange(model: Model, change: Change): Change[] {
  const kind = kindOf(change);
  try {
    if (!('effect' in kind)) return kind.apply(model, change);
    const follower = new Follower(model, [change]);
    const removed = change.type === 'remove-sheet' && sheetNamed(model, change.sheet);
    const inverse = kind.apply(model, change);
    const [after, back] = [follower.after(change, false), follower.after(inverse[0], false)];
    return [
      ...inverse,
      ...(removed ? layoutChanges(removed.name, saveLayout(removed)) : []),
      ...FEATURES.flatMap((feature) => feature.follow(model, after, back)),
    ];
  } finally {
    model.shapes.dropUnused();
  }
}
