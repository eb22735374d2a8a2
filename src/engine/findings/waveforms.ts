import type { Inputs } from '../../case/inputs.js';
import type { Traces } from '../../case/traces.js';
import { breathLength, isInspiration, surroundPressure } from '../model/breathing.js';
import type { NodeName } from '../solver/network.js';
import { cavalSite, FLOW_SITES, flowThrough, paSite, pressureAt } from '../model/sites.js';
import type { Cycle } from '../solver/cycle.js';

const TRACED_FLOWS = {
  ...FLOW_SITES,
  outflow: ['outflow'],
  rpvFlow: ['rightVeins'],
  lpvFlow: ['leftVeins'],
};

/** The waveforms over two breaths. */
export function tracesOf(cycle: Cycle, inputs: Inputs): Traces {
  const { rhythm } = cycle.network;
  const length = rhythm.beatsInTwoBreaths * cycle.stepsPerBeat;
  const time = new Float64Array(length).map((_, n) => (n * rhythm.beat) / cycle.stepsPerBeat);
  const phase = time.map((t) => (t / breathLength(rhythm) + 1e-12) % 1);

  const repeated = (period: Float64Array): Float64Array => {
    const whole = new Float64Array(length);
    for (let at = 0; at < length; at += period.length) whole.set(period, at);
    return whole;
  };
  const pressure = (node: NodeName): Float64Array => repeated(cycle.pressure(node));
  const flow = (branches: readonly string[]): Float64Array => repeated(flowThrough(cycle, branches));
  const flows = Object.entries(TRACED_FLOWS).filter(([, branches]) => cycle.has(branches[0]));
  const forward = flow(['inflow']);

  return {
    time,
    inspiration: Uint8Array.from(phase, (each) => Number(isInspiration(each))),
    beats: rhythm.beatsInTwoBreaths,
    series: {
      aortaPressure: pressure('arch'),
      descendingAortaPressure: pressure('thoracicAorta'),
      ventriclePressure: pressure('ventricle'),
      atriumPressure: pressure('atrium'),
      paPressure: repeated(pressureAt(cycle, paSite(inputs))),
      svcPressure: pressure('svc'),
      cavalPressure: repeated(pressureAt(cycle, cavalSite(inputs))),
      liverPressure: pressure('liver'),
      pleuralPressure: phase.map((each) => surroundPressure(rhythm, 'chest', each)),
      ventricleVolume: repeated(cycle.volume('ventricle')),
      inflow: cycle.has('avLeak') ? flow(['avLeak']).map((leak, n) => forward[n] - leak) : forward,
      ...Object.fromEntries(flows.map(([key, branches]) => [key, flow(branches)])),
    },
  };
}
