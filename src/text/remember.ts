/** Keys come from documents, so a cache that has grown to this size starts again. */
const MOST_KEYS = 1000;

/** `make`, run once for each key. */
export function remember<Key, Made extends object>(make: (key: Key) => Made): (key: Key) => Made {
  const known = new Map<Key, Made>();
  return (key) => {
    let made = known.get(key);
    if (!made) {
      if (known.size >= MOST_KEYS) known.clear();
      known.set(key, (made = make(key)));
    }
    return made;
  };
}
