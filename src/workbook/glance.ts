import { _getGlobalState } from 'mobx';

/** Where MobX stood when the running glance began. */
let origin: { derivation: unknown; isReacting: boolean } | undefined;

/**
 * Runs reads that are only for show. They wait a few frames for a recalculation at most, and then give the values as
 * they stand, so the caller has to mark those that are stale. Nothing that is read here may be stored or handed on.
 */
export function glance<T>(read: () => T): T {
  const { trackingDerivation, isRunningReactions } = _getGlobalState();
  return from({ derivation: trackingDerivation, isReacting: isRunningReactions }, read);
}

/** Runs code whose reads are current even inside a glance: an edit, or a host's listener. */
export function exactly<T>(run: () => T): T {
  return origin ? from(undefined, run) : run();
}

/** A glance does not reach into the computeds and reactions that run during it, since they may be a host's. */
export function isGlancing(): boolean {
  if (!origin) return false;
  const { trackingDerivation, isRunningReactions } = _getGlobalState();
  return (
    isRunningReactions === origin.isReacting &&
    (!trackingDerivation || trackingDerivation === origin.derivation)
  );
}

function from<T>(next: typeof origin, run: () => T): T {
  const outer = origin;
  origin = next;
  try {
    return run();
  } finally {
    origin = outer;
  }
}
