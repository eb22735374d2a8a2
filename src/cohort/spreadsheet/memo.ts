const MOST_REMEMBERED = 1000;

/** `work`, done once for each key. A column repeats a few texts; one that does not must not fill the memory. */
export function memo<T, Key = string>(work: (key: Key) => T): (key: Key) => T {
  const seen = new Map<Key, T>();
  return (key) => {
    if (seen.has(key)) return seen.get(key) as T;
    if (seen.size >= MOST_REMEMBERED) seen.clear();
    const result = work(key);
    seen.set(key, result);
    return result;
  };
}
