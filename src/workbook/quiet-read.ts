import { _allowStateReadsEnd, _allowStateReadsStart } from 'mobx';

/**
 * Reads observables of ours. A running derivation follows them as usual; outside one, the strict options that a host
 * has chosen for its own state give no warning.
 */
export function quietRead<T>(read: () => T): T {
  const allowed = _allowStateReadsStart(true);
  try {
    return read();
  } finally {
    _allowStateReadsEnd(allowed);
  }
}
