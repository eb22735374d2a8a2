import type { Inputs } from '../../vocabulary/inputs.js';
import type { Traces } from '../../vocabulary/traces.js';
import { breathLength, isInspiration, meanPleuralPressure, surroundPressure } from '../model/breathing.js';
import type { Chamber, NodeName, Recording } from '../model/circuit.js';
import { cavalSite, FLOW_SITES, flowThrough, paSite, pressureAt } from '../model/sites.js';

const TRACED_FLOWS = {
  ...FLOW_SITES,
  rpvFlow: ['rightVeins'],
  lpvFlow: ['leftVeins'],
};

/** The waveforms over two breaths. */
export function tracesOf(recording: Recording, inputs: Inputs): Traces {
  const { rhythm, nodes } = recording.network;
  const { elastance, v0, c, d } = nodes[recording.nodeIndex('ventricle')] as Chamber;
  const length = rhythm.beatsInTwoBreaths * recording.stepsPerBeat;
  const time = new Float64Array(length).map((_, n) => (n * rhythm.beat) / recording.stepsPerBeat);
  const phase = time.map((t) => (t / breathLength(rhythm) + 1e-12) % 1);

  const repeated = (period: Float64Array): Float64Array => {
    const whole = new Float64Array(length);
    for (let at = 0; at < length; at += period.length) whole.set(period, at);
    return whole;
  };
  const pressure = (node: NodeName): Float64Array => repeated(recording.pressure(node));
  const flow = (branches: readonly string[]): Float64Array => repeated(flowThrough(recording, branches));
  const flows = Object.entries(TRACED_FLOWS).filter(([, branches]) => recording.has(branches[0]));
  const net = (valve: string, leak: string): Float64Array => {
    const forward = flow([valve]);
    return recording.has(leak) ? flow([leak]).map((back, n) => forward[n] - back) : forward;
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
      paPressure: repeated(pressureAt(recording, paSite(inputs))),
      svcPressure: pressure('svc'),
      cavalPressure: repeated(pressureAt(recording, cavalSite(inputs))),
      liverPressure: pressure('liver'),
      pleuralPressure: phase.map((each) => surroundPressure(rhythm, 'chest', each)),
      ventricleVolume: repeated(recording.volume('ventricle')),
      inflow: net('inflow', 'avLeak'),
      outflow: net('outflow', 'aorticLeak'),
      ...(recording.meanJetGradient('septum') > 0 && { leftAtriumPressure: pressure('leftAtrium') }),
      ...Object.fromEntries(flows.map(([key, branches]) => [key, flow(branches)])),
    },
  };
}
