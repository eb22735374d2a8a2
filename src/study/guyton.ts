// Guyton's two curves, measured on the model as he measured them: by changing the blood volume, and then the pump.
import type { Inputs } from '../vocabulary/inputs.js';
import { planBaseline, planRun } from '../case/patient-case.js';
import type { PatientCase, PlannedRun } from '../case/patient-case.js';
import type { Run } from '../vocabulary/run.js';
import type { Engine } from '../engine/host/engine.js';
import { mapOnWorkers, tryPlanned } from './control.js';
import type { Control } from './control.js';

export interface FlowPoint {
  /** Mean atrial pressure, in mmHg. */
  readonly pressure: number;
  /** All that passes through the heart, in l/min/m². */
  readonly flow: number;
}

export interface RunCurves {
  readonly run: Run;
  /** The run itself, which lies on both curves. Left out, with the curves empty, if it has no results. */
  readonly operating?: FlowPoint;
  /** What this heart pumps at each atrial pressure, by rising pressure. */
  readonly cardiac: readonly FlowPoint[];
  /** What these vessels return at each atrial pressure, by rising pressure. */
  readonly venous: readonly FlowPoint[];
  /** The pressure at which venous return would stop, in mmHg: its last stretch, continued to no flow. */
  readonly fillingPressure?: number;
}

export interface Guyton {
  /** The baseline's first. */
  readonly curves: readonly RunCurves[];
}

/** Blood taken and given, in ml per m² of BSA. */
const VOLUMES = [-900, -750, -600, -480, -360, -240, -120, -50, 50, 120, 240, 360, 500, 700, 1000];
/** Factors on the pump, from the strongest. A weaker one is made stiffer too, or it would swell and hold back blood. */
const PUMPS = [4.5, 2.6, 1.7, 1.3, 0.8, 0.62, 0.47, 0.32, 0.2, 0.12];

const withVolume = (inputs: Inputs, perArea: number): Inputs => ({
  ...inputs,
  addBlood: inputs.addBlood + perArea * inputs.bsa,
});
const withPump = (inputs: Inputs, factor: number): Inputs => ({
  ...inputs,
  contractility: inputs.contractility * factor,
  stiffness: inputs.stiffness / factor,
});

/** A probe that no patient would survive still lies on the curve. One that did not settle may not. */
function pointOf({ results: { atriumMean, coi }, flag }: Run): FlowPoint | undefined {
  return atriumMean === null || coi === null || flag === 'unsettled'
    ? undefined
    : { pressure: atriumMean, flow: coi };
}

/** The curve through `centre`, as far each way as its pressures stay in order. */
function through(centre: FlowPoint, below: readonly Run[], above: readonly Run[]): FlowPoint[] {
  const outwards = (runs: readonly Run[], direction: 1 | -1): FlowPoint[] => {
    const kept = [centre];
    for (const point of runs.map(pointOf))
      if (point && direction * (point.pressure - kept[kept.length - 1].pressure) > 0) kept.push(point);
    return kept.slice(1);
  };
  return [...outwards(below.toReversed(), -1).reverse(), centre, ...outwards(above, 1)];
}

function zeroFlowPressure(venous: readonly FlowPoint[]): number | undefined {
  if (venous.length < 3) return undefined;
  const [from, to] = [venous[venous.length - 3], venous[venous.length - 1]];
  if (!(from.flow > to.flow)) return undefined;
  return to.pressure + (to.flow * (to.pressure - from.pressure)) / (from.flow - to.flow);
}

async function curvesOf(
  engine: Engine,
  own: PlannedRun,
  asRun: PlannedRun,
  control: Control,
): Promise<RunCurves> {
  const run = await tryPlanned(engine, own, control);
  const operating = pointOf(run);
  if (!operating) return { run, cardiac: [], venous: [] };
  const inputs = asRun.scenario.run ?? asRun.inputs;
  const probes = [
    ...VOLUMES.map((each) => withVolume(inputs, each)),
    ...PUMPS.map((each) => withPump(inputs, each)),
  ];
  // Whatever the body did in this run stays done, and it does no more.
  const held = { ...asRun.scenario, frozen: run.effects ?? [] };
  const probed = await mapOnWorkers(
    engine,
    probes,
    (probe) => tryPlanned(engine, { ...asRun, scenario: { ...held, run: probe } }, control),
    control,
  );
  const [filled, pumped] = [probed.slice(0, VOLUMES.length), probed.slice(VOLUMES.length)];
  const [less, stronger] = [
    VOLUMES.filter((each) => each < 0).length,
    PUMPS.filter((each) => each > 1).length,
  ];
  const venous = through(operating, pumped.slice(0, stronger), pumped.slice(stronger));
  const cardiac = through(operating, filled.slice(0, less), filled.slice(less));
  return { run, operating, cardiac, venous, fillingPressure: zeroFlowPressure(venous) };
}

/** The curves of the baseline, and of the modified runs with these names. */
export async function guyton(
  engine: Engine,
  patientCase: PatientCase,
  names: readonly string[],
  { signal, onProgress }: Control = {},
): Promise<Guyton> {
  const baseline = planBaseline(patientCase.baseline);
  const modified = patientCase.runs
    .filter(({ name }) => names.includes(name))
    .map((run) => planRun(baseline.inputs, run));
  // A baseline would be tuned back to its targets, so it is probed as a run that changes nothing.
  const pairs = [
    [baseline, planRun(baseline.inputs, { name: baseline.name, changes: {} })],
    ...modified.map((run) => [run, run]),
  ];
  const curves: RunCurves[] = [];
  for (const [at, [own, asRun]] of pairs.entries()) {
    const control = { signal, onProgress: (share: number) => onProgress?.((at + share) / pairs.length) };
    curves.push(await curvesOf(engine, own, asRun, control));
  }
  return { curves };
}
