// What clinicians call the results, beyond the names in their rows.
import type { ResultKey } from '../vocabulary/results.js';

/** A name may bring the unit of a bare number with it: a cardiac output is in l/min, though the result is indexed. */
export type ClinicalName = readonly [key: ResultKey, names: readonly string[], unit?: string];

// prettier-ignore
export const CLINICAL_NAMES: readonly ClinicalName[] = [
  ['aortaSat', ['SaO2', 'SpO2', 'sat', 'sats', 'saturation', 'O2 sat', 'O2 saturation', 'oxygen saturation', 'arterial sat', 'arterial saturation', 'arterial oxygen saturation', 'systemic sat', 'systemic saturation', 'pulse ox', 'pulse oximetry']],
  ['mixedVenousSat', ['SvO2', 'MvO2 sat', 'mixed venous', 'MV sat', 'venous sat', 'venous saturation', 'mixed venous oxygen saturation']],
  ['svcSat', ['ScvO2', 'central venous saturation']],
  ['aortaSys', ['SBP', 'systolic', 'systolic pressure', 'systolic BP', 'systolic blood pressure', 'aortic systolic', 'Ao systolic']],
  ['aortaDia', ['DBP', 'diastolic', 'diastolic pressure', 'diastolic BP', 'diastolic blood pressure', 'aortic diastolic', 'Ao diastolic']],
  ['aortaMean', ['MAP', 'MBP', 'mean arterial pressure', 'mean BP', 'mean blood pressure']],
  ['ventricleEdp', ['EDP', 'VEDP', 'SVEDP', 'RVEDP', 'LVEDP', 'end-diastolic pressure', 'ventricular EDP']],
  ['atriumMean', ['SAP', 'RAP', 'CAP']],
  ['wedgePressure', ['wedge', 'PCWP', 'PAWP', 'PCW', 'PAOP', 'LAP', 'LA', 'LA pressure', 'left atrial pressure', 'capillary wedge pressure', 'pulmonary wedge pressure', 'pulmonary capillary wedge pressure', 'pulmonary artery wedge pressure']],
  ['paMean', ['PAP', 'mPAP', 'PAPm', 'mean PAP']],
  ['paMax', ['sPAP', 'PASP', 'PA systolic']],
  ['paMin', ['dPAP', 'PADP', 'PA diastolic']],
  ['cavalPressure', ['CVP', 'central venous pressure']],
  ['liverPressure', ['hepatic pressure', 'hepatic vein pressure', 'hepatic venous pressure']],
  ['coi', ['CI', 'cardiac index']],
  ['coi', ['CO', 'cardiac output', 'output'], 'l/min'],
  ['qp', ['PBF', 'pulmonary blood flow', 'lung flow']],
  ['qs', ['SBF', 'systemic blood flow']],
  ['qp', ['Qpi', 'Qp index', 'indexed Qp', 'pulmonary flow index'], 'l/min/m²'],
  ['qsi', ['indexed Qs']],
  ['qpQs', ['Qp to Qs', 'Qp/Qs ratio']],
  ['o2Delivery', ['DO2', 'DO2I', 'delivery', 'systemic oxygen delivery']],
  ['o2Consumption', ['VO2', 'VO2I']],
  ['avDifference', ['AV diff', 'Sa-vO2', 'AVO2 difference', 'A-V saturation difference']],
  ['coronaryPerfusion', ['CPP']],
  ['pao2', ['PO2', 'arterial PO2']],
  ['edvi', ['EDV index', 'indexed EDV', 'end-diastolic volume index']],
  ['esv', ['ESVI', 'ESV index', 'indexed ESV', 'end-systolic volume index'], 'ml/m²'],
  ['hr', ['pulse']],
  ['rr', ['respiratory rate']],
];

export interface Site {
  readonly names: readonly string[];
  /** Its mean pressure, its flow and its saturation, as far as there is a result for each. */
  readonly results: readonly ResultKey[];
  /** The results for the first two numbers of a reading such as 85/45. */
  readonly pulse?: readonly [high: ResultKey, low: ResultKey];
}

/** Places where several things are measured, so that the unit decides which is meant. */
// prettier-ignore
export const SITES: readonly Site[] = [
  { names: ['aorta', 'aortic', 'Ao', 'AAo', 'ascending aorta', 'arterial', 'artery'], results: ['aortaMean', 'aortaSat'], pulse: ['aortaSys', 'aortaDia'] },
  { names: ['BP', 'blood pressure', 'ABP', 'NIBP'], results: ['aortaMean'], pulse: ['aortaSys', 'aortaDia'] },
  { names: ['PA', 'MPA', 'pulmonary artery', 'pulmonary arterial'], results: ['paMean', 'qp', 'paSat'], pulse: ['paMax', 'paMin'] },
  { names: ['ventricle', 'ventricular', 'RV', 'LV'], results: ['ventricleSys', 'ventricleEdp', 'ventricleSat'], pulse: ['ventricleSys', 'ventricleEdp'] },
  { names: ['atrium', 'atrial', 'RA', 'common atrium', 'single atrium'], results: ['atriumMean', 'atriumSat'] },
  { names: ['SVC', 'superior vena cava'], results: ['svcPressure', 'svcFlow', 'svcSat'] },
  { names: ['IVC', 'inferior vena cava'], results: ['cavalPressure', 'ivcFlow', 'ivcSat'] },
  { names: ['Glenn'], results: ['svcPressure'] },
  { names: ['Fontan', 'TCPC', 'conduit'], results: ['cavalPressure'] },
  { names: ['RPA', 'right pulmonary artery'], results: ['paMean', 'rpaFlow', 'paSat'], pulse: ['paMax', 'paMin'] },
  { names: ['LPA', 'left pulmonary artery'], results: ['paMean', 'lpaFlow', 'paSat'], pulse: ['paMax', 'paMin'] },
  { names: ['RPV', 'right pulmonary vein'], results: ['rpvSat'] },
  { names: ['LPV', 'left pulmonary vein'], results: ['lpvSat'] },
];
