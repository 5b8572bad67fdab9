import { _isComputingDerivation, computed, createAtom, type IComputedValue } from 'mobx';
import { glance, quietRead } from '../../src/workbook/internals.ts';

/** A value that MobX follows by reference. It can be read and set anywhere, also under a host's strict options. */
export class Observed<T> {
  readonly #atom = createAtom('Observed');
  #value: T;

  constructor(value: T) {
    this.#value = value;
  }

  get value(): T {
    if (_isComputingDerivation()) this.#atom.reportObserved();
    return this.#value;
  }

  set value(next: T) {
    if (Object.is(next, this.#value)) return;
    this.#value = next;
    this.#atom.reportChanged();
  }
}

/** A `computed` for show, which reads a workbook at a glance. It can be read anywhere, also under a host's strict options. */
export class Derived<T> {
  readonly #node: IComputedValue<T>;

  constructor(derive: () => T) {
    this.#node = computed(() => glance(derive), { requiresReaction: false });
  }

  get value(): T {
    return quietRead(() => this.#node.get());
  }
}
