import type { CsvValue } from '../base/csv.js';
import type { PatientCase } from '../case/patient-case.js';
import type { Engine } from '../engine/host/engine.js';
import type { Sheet } from '../figures/sheet.js';
import type { Control } from '../study/control.js';
import type { Run } from '../vocabulary/run.js';

/** What a command prints of a study, besides its sheet. */
export interface Output {
  /** The baseline first. */
  readonly runs: readonly Run[];
  /** The case that they are the runs of, if they are, which has their measurements. */
  readonly patientCase?: PatientCase;
  /** What the JSON has besides the runs. */
  readonly json: object;
  /** Left out: a row for each run, as `svsim run` prints. */
  readonly csv?: readonly (readonly CsvValue[])[];
  /** Why the study fell short, if it did. */
  readonly shortfall?: string;
}

/** One question that takes many runs. The commands, the app and the line mode only gather its request. */
export interface Study<Request, Found> {
  /** Beside the progress bar. */
  readonly doing: string;
  run(engine: Engine, patientCase: PatientCase, request: Request, control: Control): Promise<Found>;
  sheet(found: Found): Sheet;
  output(found: Found, sheet: Sheet, asked: PatientCase): Output;
}
