import type { Circulation } from '../case/circulations.js';
import type { Traces } from '../case/traces.js';
import { breathLength, isInspiration, surroundShape } from './breathing.js';
import { LITRES_A_MINUTE } from './network.js';
import type { NodeName } from './network.js';
import { cavalSites, combined, FLOW_SITES, paSites } from './sites.js';
import type { Cycle } from './solver/cycle.js';

const TRACED_FLOWS = {
  ...FLOW_SITES,
  outflow: ['outflow'],
  rpvFlow: ['rightVeins'],
  lpvFlow: ['leftVeins'],
};

/** The waveforms over two breaths. */
export function tracesOf(cycle: Cycle, circulation: Circulation): Traces {
  const { rhythm } = cycle.network;
  const length = rhythm.beatsInTwoBreaths * cycle.stepsPerBeat;
  const time = new Float64Array(length).map((_, n) => (n * rhythm.beat) / cycle.stepsPerBeat);
  const phase = time.map((t) => (t / breathLength(rhythm) + 1e-12) % 1);

  const repeated = (period: Float64Array): Float64Array => time.map((_, n) => period[n % cycle.steps]);
  const pressure = (...nodes: NodeName[]): Float64Array =>
    repeated(
      combined(
        nodes.map((node) => cycle.pressure(node)),
        1 / nodes.length,
      ),
    );
  const flow = (branches: readonly string[]): Float64Array =>
    repeated(
      combined(
        branches.map((name) => cycle.flow(name)),
        LITRES_A_MINUTE,
      ),
    );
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
      paPressure: pressure(...paSites(circulation)),
      svcPressure: pressure('svc'),
      cavalPressure: pressure(...cavalSites(circulation)),
      liverPressure: pressure('liver'),
      pleuralPressure: phase.map((each) => rhythm.swing.chest * surroundShape('chest', each) + 0),
      ventricleVolume: repeated(cycle.volume('ventricle')),
      inflow: cycle.has('avLeak') ? flow(['avLeak']).map((leak, n) => forward[n] - leak) : forward,
      ...Object.fromEntries(flows.map(([key, branches]) => [key, flow(branches)])),
    },
  };
}
