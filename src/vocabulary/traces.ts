import type { UnitKey } from './units.js';

export interface TraceSpec {
  readonly label: string;
  readonly spoken: string;
  readonly unit: Extract<UnitKey, 'mmHg' | 'flow' | 'ml'>;
}

const pressure = (label: string, spoken: string): TraceSpec => ({ label, spoken, unit: 'mmHg' });
const flow = (label: string, spoken: string): TraceSpec => ({ label, spoken, unit: 'flow' });

export const TRACES = {
  aortaPressure: pressure('Aorta pressure', 'Aortic pressure'),
  descendingAortaPressure: pressure('Descending aorta pressure', 'Descending aortic pressure'),
  ventriclePressure: pressure('Ventricle pressure', 'Ventricular pressure'),
  atriumPressure: pressure('Atrium pressure', 'Atrial pressure'),
  paPressure: pressure('PA pressure', 'Pulmonary artery pressure'),
  svcPressure: pressure('SVC pressure', 'Superior vena cava pressure'),
  cavalPressure: pressure('Caval pressure', 'Caval pressure'),
  liverPressure: pressure('Liver pressure', 'Liver pressure'),
  pleuralPressure: pressure('Pleural pressure', 'Pleural pressure'),
  ventricleVolume: { label: 'Ventricle volume', spoken: 'Ventricular volume', unit: 'ml' },
  inflow: flow('AV valve flow', 'Atrioventricular valve flow'),
  outflow: flow('Outflow valve flow', 'Outflow valve flow'),
  svcFlow: flow('SVC flow', 'Superior vena cava flow'),
  ivcFlow: flow('IVC flow', 'Inferior vena cava flow'),
  rpaFlow: flow('RPA flow', 'Right lung flow'),
  lpaFlow: flow('LPA flow', 'Left lung flow'),
  rpvFlow: flow('RPV flow', 'Right pulmonary vein flow'),
  lpvFlow: flow('LPV flow', 'Left pulmonary vein flow'),
  shuntFlow: flow('Shunt flow', 'Shunt flow'),
  fenestrationFlow: flow('Fenestration flow', 'Fenestration flow'),
  apCollateralFlow: flow('A-P collateral flow', 'Aortopulmonary collateral flow'),
  svcCollateralFlow: flow('SVC collateral flow', 'Superior venous collateral flow'),
  ivcCollateralFlow: flow('IVC collateral flow', 'Inferior venous collateral flow'),
  antegradeLungFlow: flow('Antegrade lung flow', 'Flow from the ventricle to the lungs'),
  cavalCollateralFlow: flow('Caval collateral flow', 'Caval collateral flow'),
  leftAtriumPressure: pressure('Left atrium pressure', 'Left atrial pressure'),
} satisfies Record<string, TraceSpec>;

export type TraceKey = keyof typeof TRACES;
export const TRACE_KEYS = Object.keys(TRACES) as TraceKey[];

/** A trace over time, or the ventricle's pressure-volume loop. */
export type PlotKey = TraceKey | 'loop';

/** Waveforms over two breaths, evenly sampled, starting as the ventricle begins to contract. */
export interface Traces {
  /** Seconds from the first sample. */
  readonly time: Float64Array;
  /** 1 while breathing in, else 0. */
  readonly inspiration: Uint8Array;
  /** Whole beats in the two breaths. Each has the same count of samples. */
  readonly beats: number;
  /** The ventricle's wall. Fully contracted, it holds `ees·(V − v0)` mmHg more than the relaxed `c·(exp(d·(V − v0)) − 1) + pleural`. */
  readonly wall?: {
    readonly ees: number;
    readonly v0: number;
    readonly c: number;
    readonly d: number;
    readonly pleural: number;
  };
  /** A vessel that this run does not have is left out. */
  readonly series: Partial<Record<TraceKey, Float64Array>>;
}
