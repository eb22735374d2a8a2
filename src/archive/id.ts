/** What IDs are compared by. An accent may be part of its letter or follow it, and the two look the same. */
export function idKey(id: string): string {
  return id.normalize('NFC');
}
