import type { Inputs } from '../../vocabulary/inputs.js';
import type { Traces } from '../../vocabulary/traces.js';
import { breathLength, isInspiration, meanPleuralPressure, surroundPressure } from '../model/breathing.js';
import type { Chamber, NodeName } from '../solver/network.js';
import { cavalSite, FLOW_SITES, flowThrough, paSite, pressureAt } from '../model/sites.js';
import type { Cycle } from '../solver/cycle.js';

const TRACED_FLOWS = {
  ...FLOW_SITES,
  rpvFlow: ['rightVeins'],
  lpvFlow: ['leftVeins'],
};

/** The waveforms over two breaths. */
export function tracesOf(cycle: Cycle, inputs: Inputs): Traces {
  const { rhythm, nodes } = cycle.network;
  const { elastance, v0, c, d } = nodes[cycle.nodeIndex('ventricle')] as Chamber;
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
  const net = (valve: string, leak: string): Float64Array => {
    const forward = flow([valve]);
    return cycle.has(leak) ? flow([leak]).map((back, n) => forward[n] - back) : forward;
  };

  return {
    time,
    inspiration: Uint8Array.from(phase, (each) => Number(isInspiration(each))),
    beats: rhythm.beatsInTwoBreaths,
    wall: { ees: elastance, v0, c, d, pleural: meanPleuralPressure(rhythm) },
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
      inflow: net('inflow', 'avLeak'),
      outflow: net('outflow', 'aorticLeak'),
      ...(cycle.meanJetGradient('septum') > 0 && { leftAtriumPressure: pressure('leftAtrium') }),
      ...Object.fromEntries(flows.map(([key, branches]) => [key, flow(branches)])),
    },
  };
}
