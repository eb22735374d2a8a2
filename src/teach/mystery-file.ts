// The kinds of mystery case: who the patient is, what may be wrong, and what can be measured and tried.
import * as z from 'zod/mini';
import blueGlenn from '../../data/mysteries/blue-glenn.json' with { type: 'json' };
import blueNorwood from '../../data/mysteries/blue-norwood.json' with { type: 'json' };
import lowOutputFontan from '../../data/mysteries/low-output-fontan.json' with { type: 'json' };
import { parseInputKey, parseResultKey } from '../grammar/names.js';
import { parseClaim, parseProse, parseQuantity } from './prose.js';

const read = <T>(parse: (text: string) => T): z.ZodMiniType<T, string> =>
  z.pipe(z.string(), z.transform(parse));
const prose = read(parseProse);
const value = z.union([z.string(), z.number()]);
const values = z.record(z.string(), value);
/** A pair of numbers is a range to draw from. */
const ranges = z.record(z.string(), z.union([value, z.tuple([z.number(), z.number()])]));

const schema = z.strictObject({
  title: z.string(),
  patient: ranges,
  story: prose,
  /** The complaint: this result is below its well value by at least this share, and these claims hold. */
  sign: z.strictObject({ result: read(parseResultKey), fall: z.number(), claims: z.array(read(parseClaim)) }),
  measurements: z.array(
    z.strictObject({
      label: z.string(),
      /** Each result or input, with the name that it is reported under. */
      reads: z.pipe(
        z.record(z.string(), z.string()),
        z.transform((reads) =>
          Object.entries(reads).map(([key, name]) => ({ quantity: parseQuantity(key), name })),
        ),
      ),
      /** The conditions that it is made in. */
      changes: z.optional(values),
    }),
  ),
  treatments: z.array(
    z.strictObject({
      label: z.string(),
      changes: z.optional(values),
      /** Inputs that it puts back as they were when the patient was well. */
      mends: z.optional(z.array(read((name) => parseInputKey(name, 'run')))),
    }),
  ),
  causes: z.array(
    z.strictObject({
      label: z.string(),
      /** Each range runs from mild to severe. */
      changes: ranges,
      explain: prose,
      /** The label of the treatment that answers it. */
      helps: z.string(),
    }),
  ),
});

export type MysteryKind = z.infer<typeof schema>;
export type Ranges = MysteryKind['patient'];
export type Cause = MysteryKind['causes'][number];
export type Measurement = MysteryKind['measurements'][number];
export type Treatment = MysteryKind['treatments'][number];

/** A seed picks by position, so a change of order or count gives every seed another case. */
export const MYSTERY_KINDS: readonly MysteryKind[] = [blueNorwood, blueGlenn, lowOutputFontan].map((file) =>
  schema.parse(file),
);
