import type { Circulation, CirculationSpec } from '../circulations.js';
import type { UnitKey } from '../units.js';
import type { ResultKey } from '../results.js';

/** When a run is looked at: at once, minutes later or weeks later. */
export type Response = 'fixed' | 'reflex' | 'adapted';
/** Values that no number can stand for: an open vessel, no pump, "as sized in the baseline", and the choices. */
// prettier-ignore
export type InputWord =
  | 'patent' | 'native' | 'baseline' | Response | 'female' | 'male'
  | 'sinus' | 'junctional' | 'jet' | 'flutter' | 'block' | 'off' | 'aai' | 'vvi' | 'ddd'
  | 'crying' | 'awake' | 'sedated' | 'paralysed' | 'anaesthetised' | 'closed' | 'open' | 'none' | 'right' | 'left';
/** A stenosis in words. It becomes a diameter once the patient's size is known. */
export type Grade = 'mild' | 'moderate' | 'severe';
export type InputValue = number | InputWord | Grade;
export type Range = readonly [low: number, high: number];

export interface InputSpec {
  /** Short, as on the form. */
  readonly label: string;
  /** In full, fit to be read aloud. */
  readonly spoken: string;
  readonly unit: UnitKey;
  readonly range: Range;
  /** Gives the hints and the warnings. One range, or one for each size of patient. */
  readonly usual: Range | Readonly<Record<CirculationSpec['size'], Range>>;
  /** Overrides `usual` where the input means a different device in some circulation. */
  readonly usualIn?: Readonly<Partial<Record<Circulation, Range>>>;
  /** One press of an arrow key, and the precision of a default. */
  readonly step: number;
  /** Left out where the default depends on the patient (see defaults.ts), or where there is none. */
  readonly default?: InputValue;
  /** A word for 0 makes 0 allowed, whatever the range. The first word for a value is the one shown. */
  readonly words?: Readonly<Record<string, InputValue>>;
  /** Those of its words that hints leave out. */
  readonly unlisted?: readonly string[];
  /** A comma in it marks thousands. */
  readonly whole?: true;
  /** Only a baseline sets it, or only a modified run. Left out: both can. */
  readonly only?: 'baseline' | 'run';
  /** It goes on in time, so only an event of a course can set it. */
  readonly inTimeOnly?: true;
  /** Where it applies, and what the others are told. Left out: everywhere. */
  readonly applies?: { readonly to: readonly Circulation[]; readonly otherwise: string };
  /** `size`, `main` and `more` are the original's forms, which stay short. */
  readonly section: 'size' | 'main' | 'more' | 'advanced' | 'age' | 'response' | 'treatment';
  /** Tables list it even when it is not in use, and forms even where it does not apply. */
  readonly alwaysListed?: true;
  /** Its heading in the Treat menu. */
  readonly treats?: string;
  /** It is null until it is typed. */
  readonly optional?: true;
  /** It takes its words and no number, so it has no range and cannot be swept or fitted. */
  readonly wordsOnly?: true;
  /** The diameter of each grade, in mm at 1 m². */
  readonly grades?: Readonly<Record<Grade, number>>;
  /** For a gradient: each grade's, where the lungs are at the ventricle's pressure and so can drive a greater one, and elsewhere. */
  readonly gradients?: Readonly<Record<'unguarded' | 'guarded', Readonly<Record<Grade, number>>>>;
  /** What a sweep of it plots. Left out: the cardiac index. */
  readonly showsIn?: ResultKey;
  readonly help: string;
  readonly aliases?: readonly string[];
}
