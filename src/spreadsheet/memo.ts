const MOST_REMEMBERED = 1000;

/** `work`, done once for each text. A column repeats a few texts; one that does not must not fill the memory. */
export function memo<T>(work: (text: string) => T): (text: string) => T {
  const seen = new Map<string, T>();
  return (text) => {
    if (seen.has(text)) return seen.get(text) as T;
    if (seen.size >= MOST_REMEMBERED) seen.clear();
    const result = work(text);
    seen.set(text, result);
    return result;
  };
}
