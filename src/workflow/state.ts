import type { Revision } from '../archive/archive.js';
import type { PatientCase } from '../case/patient-case.js';
import { BASELINE_NAME, MODEL_VERSION } from '../vocabulary/run.js';
import type { Run, Scenario } from '../vocabulary/run.js';
import type { PlotKey } from '../vocabulary/traces.js';
import type { HeartView } from '../figures/heart/view.js';
import type { Sheet } from '../figures/sheet.js';
import { NEW_DRAFT } from './draft.js';
import type { Draft } from './draft.js';
import type { FoundBy } from '../answers/index.js';

export const STEPS = ['type', 'bsa', 'tuning', 'modify'] as const;
export type Step = (typeof STEPS)[number];

/** A heart that is not the open case's, such as a mystery's. It is shown until its action ends. */
export interface GivenHeart extends HeartView {
  readonly title: string;
  /** The id of a label to draw the eye to. */
  readonly focus?: string;
}

/** What the output shows. */
export type View =
  | { readonly kind: 'summary' | 'results' | 'inputs' | 'study' }
  | { readonly kind: 'heart'; readonly given?: GivenHeart }
  /** With `heart`, the heart is wanted even where it has to take the place of the traces. */
  | { readonly kind: 'monitor'; readonly heart?: boolean }
  | { readonly kind: 'plot'; readonly plot: PlotKey | 'wiggers' }
  /** `of` is the case that the sheet speaks of, so that it can be marked once that has changed. */
  | { readonly kind: 'sheet'; readonly sheet: Sheet; readonly of?: PatientCase };

export interface HeldRun extends Run {
  /** What gave these results, and gives their waveforms. */
  readonly scenario: Scenario;
  /** Names the scenario, to tell when they no longer match the inputs. */
  readonly key: string;
  /** Its waveforms were asked for. A run that broke down may still have none. */
  readonly traced: boolean;
}

/** The studies whose answer stays, to be shown again or kept. */
export type KeptKind = 'fit' | 'solve' | 'sweep' | 'uncertainty';

/** `of` is the case as it was when the question was asked. */
export type Study = { [Kind in KeptKind]: FoundBy<Kind> & { readonly kind: Kind } }[KeptKind] & {
  readonly sheet: Sheet;
  readonly of: PatientCase;
};

/** The tie between the open case and its copy in the archive. */
export interface Archiving extends Revision {
  /** The case and the results that were last written. */
  readonly saved: PatientCase;
  readonly complete: boolean;
  /** Why the last save failed. */
  readonly failure?: string;
}

/** How the bedside's clock is set. Its time and its samples are the clock's own. */
export interface Bedside {
  readonly playing: boolean;
  /** Simulated seconds in each real one. */
  readonly speed: number;
  /** The attempt is being played again, so an order starts another. */
  readonly replaying: boolean;
}

/** The part of the state that undo and redo move through. */
export interface Snapshot {
  readonly draft: Draft;
  /** Undefined until the baseline is first run. */
  readonly patientCase: PatientCase | undefined;
  readonly selected: string;
  /** The names that the runs were made with, as they stood after the last deletion. See `madeNames`. */
  readonly madeAs: readonly string[];
  /** The name of the course that is at the bedside, or was last. */
  readonly attempt: string;
}

export interface State extends Snapshot {
  readonly step: Step;
  readonly view: View;
  /** The latest results of each run, which may lag behind its inputs. */
  readonly runs: readonly HeldRun[];
  readonly modelVersion: number;
  /** Why the saved results are not what svsim would compute today. They stand until the user runs the case again. */
  readonly outdated?: string;
  readonly compare?: { readonly id: string; readonly outdated: boolean; readonly runs: readonly HeldRun[] };
  /** Runs unticked in Select Runs, by `runId`. */
  readonly hidden: readonly string[];
  readonly showChange: boolean;
  readonly study?: Study;
  /** Work that has gone on long enough to show. `share` runs from 0 to 1. */
  readonly busy?: { readonly label: string; readonly share: number };
  readonly studying: boolean;
  /** Runs were cancelled or failed, and wait for the next edit or for Run. */
  readonly paused: boolean;
  /** Waveforms are wanted although no plot is open. */
  readonly tracing: boolean;
  /** What the notes editor holds, while it is open and changed. */
  readonly unfinishedNotes?: string;
  /** Names what an action under way has been told and has not yet put in a case: "The catheter sheet". */
  readonly unfinished?: string;
  readonly archiving?: Archiving;
  /** The archived case that was last acted on, where the list opens. */
  readonly archiveCursor?: string;
  /** The case as it stands in a file, if it was opened from one or exported. */
  readonly onFile?: PatientCase;
  /** What to tell the user of a lesson that is paused. */
  readonly lesson?: string;
  /** Set while the user is at the bedside. */
  readonly bedside?: Bedside;
  readonly past: readonly Snapshot[];
  readonly future: readonly Snapshot[];
}

export const INITIAL_STATE: State = {
  step: 'type',
  view: { kind: 'heart' },
  draft: NEW_DRAFT,
  patientCase: undefined,
  selected: BASELINE_NAME,
  madeAs: [],
  attempt: '',
  runs: [],
  modelVersion: MODEL_VERSION,
  hidden: [],
  showChange: false,
  studying: false,
  paused: false,
  tracing: false,
  past: [],
  future: [],
};
