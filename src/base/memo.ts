import { LRUCache } from 'lru-cache';

/** `work`, done once for each of the last `most` keys. A column repeats a few texts; one that does not must not fill the memory. */
export function memo<T, Key extends string | number | object = string>(
  work: (key: Key) => T,
  most = 1000,
): (key: Key) => T {
  const seen = new LRUCache<Key, [T]>({ max: most, memoMethod: (key) => [work(key)] });
  return (key) => seen.memo(key)[0];
}
