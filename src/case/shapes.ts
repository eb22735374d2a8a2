// The pieces of a case file's shape, each with what to say when it is wrong.
import * as z from 'zod/mini';

/** Values stay unknown here, and keys as they were written: the value parser knows the words and units. */
export const values = z.custom<object>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  { error: 'should be an object, written in braces' },
);

export const text = z.nullish(z.union([z.string(), z.number()], { error: 'should be text, in quotes' }));

export function list<Item extends z.ZodMiniType>(
  item: Item,
): z.ZodMiniOptional<z.ZodMiniNullable<z.ZodMiniArray<Item>>> {
  return z.nullish(z.array(item, { error: 'should be a list, written in square brackets' }));
}
