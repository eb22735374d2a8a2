import { byVenousReturn } from './circulations.js';
import type { Circulation } from './circulations.js';
import { fixed } from '../base/text.js';
import type { UnitKey } from './units.js';
import { inColumnOrder } from './column-list.js';

export const RESULT_GROUPS = [
  'Whole body',
  'Pressures',
  'Gradients',
  'Flows',
  'Saturations',
  'Oxygen',
  'Ventricle',
] as const;
export type ResultGroup = (typeof RESULT_GROUPS)[number];

export interface ResultSpec {
  readonly label: string;
  /** In full, fit to be read aloud. */
  readonly spoken: string;
  readonly unit: UnitKey;
  readonly decimals: number;
  readonly group: ResultGroup;
  /** What the name alone does not say. */
  readonly note?: string;
  /** A table leaves it out while it is zero, or says nothing of its own. */
  readonly hiddenAtZero?: true;
}

type Row = (label: string, spoken: string, note?: string) => ResultSpec;

function rows(group: ResultGroup, unit: UnitKey, decimals: number): Row {
  return (label, spoken, note) => ({ label, spoken, unit, decimals, group, note });
}

const hidden = (spec: ResultSpec): ResultSpec => ({ ...spec, hiddenAtZero: true });
const arterial = rows('Pressures', 'mmHg', 0);
const venous = rows('Pressures', 'mmHg', 1);
const gradient = rows('Gradients', 'mmHg', 1);
const flow = rows('Flows', 'flow', 2);
const saturation = rows('Saturations', 'percent', 0);
const body = (unit: UnitKey, decimals: number): Row => rows('Whole body', unit, decimals);
const oxygen = (unit: UnitKey): Row => rows('Oxygen', unit, 0);
const ventricle = (unit: UnitKey, decimals: number): Row => rows('Ventricle', unit, decimals);

// prettier-ignore
export const RESULTS = inColumnOrder({
  hr: body('beats', 0)('Heart rate', 'Heart rate', 'The input, as exercise, drugs and reflexes have moved it.'),
  rr: body('breaths', 0)('Respiration rate', 'Respiration rate', 'The nearest rate at which two breaths hold whole beats.'),
  totalSvri: body('resistance', 1)('Total SVRI', 'Total systemic resistance index', 'Includes any coarctation.'),
  totalPvri: body('resistance', 2)('Total PVRI', 'Total pulmonary resistance index', 'Includes any stenoses or bands, and whatever has acted on the lungs.'),
  coi: body('flowIndex', 2)('COI', 'Cardiac output index', "The ventricle's whole net output, over BSA."),
  qp: body('flow', 2)('Qp', 'Pulmonary flow', 'Both lungs, A-P collaterals included.'),
  qs: body('flow', 2)('Qs', 'Systemic flow', 'SVC, IVC and coronary flow.'),
  qpQs: body('none', 2)('Qp/Qs', 'Pulmonary to systemic flow ratio'),
  contractility: body('none', 2)('Contractility', 'Contractility', "Relative to the baseline's."),
  respAmplitude: body('mmHg', 1)('Resp. amplitude', 'Respiration amplitude', 'Peak-to-peak pleural pressure; negative in natural breathing.'),

  aortaSys: arterial('Aorta systolic', 'Aortic systolic pressure', "At the arch; the mean of each beat's peak."),
  aortaDia: arterial('Aorta diastolic', 'Aortic diastolic pressure', "At the arch; the mean of each beat's trough."),
  aortaMean: arterial('Aorta mean', 'Mean aortic pressure', 'The MAP.'),
  ventricleSys: arterial('Ventricle systolic', 'Ventricular systolic pressure'),
  ventricleEdp: venous('Ventricle EDP', 'Ventricular end-diastolic pressure'),
  atriumMax: venous('Atrium max', 'Highest atrial pressure'),
  atriumMin: venous('Atrium min', 'Lowest atrial pressure'),
  atriumMean: venous('Atrium mean', 'Mean atrial pressure', 'The SAP.'),
  paMax: venous('PA max', 'Highest pulmonary artery pressure'),
  paMin: venous('PA min', 'Lowest pulmonary artery pressure'),
  paMean: venous('PA mean', 'Mean pulmonary artery pressure', 'In a Hybrid, beyond the bands.'),
  svcPressure: venous('SVC pressure', 'Superior vena cava pressure'),
  cavalPressure: venous('Caval pressure', 'Caval pressure', 'SVC and IVC, each by its share of resting flow; in a Glenn, the IVC alone.'),
  liverPressure: venous('Liver pressure', 'Liver pressure', 'A guide to splanchnic congestion.'),

  tcpcGradient: gradient('TCPC gradient', 'Gradient through the Fontan junction', 'Negative, unless a pump raises it.'),
  coarctationGradient: gradient('Coarctation gradient', 'Coarctation gradient', 'Mean, positive in the direction of flow.'),
  rpaGradient: gradient('RPA gradient', 'Right pulmonary artery gradient', 'Mean, across the stenosis or band.'),
  lpaGradient: gradient('LPA gradient', 'Left pulmonary artery gradient', 'Mean, across the stenosis or band.'),

  svcFlow: flow('SVC flow', 'Superior vena cava flow', 'Before any leaves by a collateral.'),
  ivcFlow: flow('IVC flow', 'Inferior vena cava flow', "The liver's included, and before any leaves by a collateral or the fenestration."),
  rpaFlow: flow('RPA flow', 'Right lung flow'),
  lpaFlow: flow('LPA flow', 'Left lung flow'),
  shuntFlow: flow('Shunt flow', 'Shunt flow', 'Net flow in the mB-T shunt, the Sano conduit or the stented duct.'),
  fenestrationFlow: flow('Fenestration flow', 'Fenestration flow'),
  apCollateralFlow: flow('A-P collateral flow', 'Aortopulmonary collateral flow'),
  svcCollateralFlow: flow('SVC collateral flow', 'Superior venous collateral flow'),
  ivcCollateralFlow: flow('IVC collateral flow', 'Inferior venous collateral flow'),

  aortaSat: saturation('Aorta sat', 'Aortic saturation'),
  ventricleSat: saturation('Ventricle sat', 'Ventricular saturation'),
  atriumSat: saturation('Atrium sat', 'Atrial saturation'),
  paSat: saturation('PA sat', 'Pulmonary artery saturation'),
  svcSat: saturation('SVC sat', 'Superior vena cava saturation'),
  ivcSat: saturation('IVC sat', 'Inferior vena cava saturation'),
  rpvSat: saturation('RPV sat', 'Right pulmonary vein saturation', 'Venous collaterals drain here and lower it.'),
  lpvSat: saturation('LPV sat', 'Left pulmonary vein saturation'),

  o2Delivery: oxygen('oxygen')('O2 delivery', 'Oxygen delivery', 'Oxygen carried to the body by Qs, over BSA.'),
  o2Consumption: oxygen('oxygen')('O2 consumption', 'Oxygen consumption', 'What the body extracts, over BSA. In a course it is measured at the lungs.'),
  superiorO2: oxygen('percent')('Superior O2', 'Upper body oxygen adequacy', 'Extraction over demand.'),
  inferiorO2: oxygen('percent')('Inferior O2', 'Lower body oxygen adequacy', 'Extraction over demand. It falls as a vein nears 20%.'),

  edv: ventricle('ml', 1)('EDV', 'End-diastolic volume', 'It follows from output, rate and EF. In a Fontan it is lower than MRI finds, unless collaterals are entered.'),
  esv: ventricle('ml', 1)('ESV', 'End-systolic volume'),
  ef: ventricle('percent', 0)('EF', 'Ejection fraction'),
  strokeWork: ventricle('joule', 3)('Stroke work', 'Stroke work', 'The area of the pressure-volume loop.'),

  tpg: gradient('TPG', 'Transpulmonary gradient', 'Mean PA pressure less left atrial pressure.'),
  mixedVenousSat: saturation('Mixed venous sat', 'Mixed venous saturation', 'SVC, IVC and coronary sinus, each by its flow.'),
  avDifference: oxygen('percent')('A-V difference', 'Arteriovenous difference', 'Aortic less mixed venous saturation, in points.'),
  omega: rows('Oxygen', 'none', 1)('Omega', 'Oxygen excess factor', 'Aortic saturation over the A-V difference: delivery as a multiple of use.'),
  coronaryPerfusion: arterial('Coronary perfusion', 'Coronary perfusion pressure', 'Aortic diastolic less EDP.'),
  pao2: oxygen('mmHg')('PaO2', 'Arterial oxygen tension'),
  edvi: ventricle('volumeIndex', 0)('EDVI', 'Indexed end-diastolic volume'),
  volumeRetained: hidden(body('ml', 0)('Volume retained', 'Volume retained', 'Blood volume that the kidneys have added, or shed, in an adapted run.')),
  hbReached: hidden(rows('Oxygen', 'haemoglobin', 1)('Hb reached', 'Haemoglobin reached', 'The input, as fluids, bleeding or the marrow have moved it.')),
  wedgePressure: hidden(venous('Wedge pressure', 'Wedge pressure', "Mean left atrial pressure: the SAP, and any septal gradient.")),
  septalGradient: hidden(gradient('Septal gradient', 'Gradient across the atrial septum', 'Mean.')),
  outflowGradient: hidden(gradient('Outflow gradient', 'Outflow gradient', 'Mean during ejection.')),
  antegradeLungFlow: hidden(flow('Antegrade lung flow', 'Flow from the ventricle to the lungs', "Through a band, or a Glenn's pulmonary trunk.")),
  cavalCollateralFlow: hidden(flow('Caval collateral flow', 'Caval collateral flow')),
  rpvGradient: hidden(gradient('RPV gradient', 'Right pulmonary vein gradient', 'Mean, across the stenosis.')),
  lpvGradient: hidden(gradient('LPV gradient', 'Left pulmonary vein gradient', 'Mean, across the stenosis.')),

  qsi: body('flowIndex', 2)('Qs index', 'Systemic flow index', 'Qs over BSA.'),
  lactate: rows('Oxygen', 'lactate', 1)('Lactate', 'Lactate', 'It rises with any oxygen debt. In a steady run it is the level that it would come to.'),
  ph: rows('Oxygen', 'none', 2)('pH', 'Arterial pH', 'From PaCO2 and base excess.'),
  paco2Reached: oxygen('mmHg')('PaCO2 reached', 'Arterial carbon dioxide reached', "The input, as ventilation, the body's own CO2 or acid have moved it."),
  etco2: oxygen('mmHg')('End-tidal CO2', 'End-tidal carbon dioxide', 'It is the further below PaCO2, the more blood misses the lungs.'),
  cerebralNirs: oxygen('percent')('Cerebral NIRS', 'Cerebral near-infrared saturation', "About three parts of the upper body's venous blood to one of arterial."),
  somaticNirs: oxygen('percent')('Somatic NIRS', 'Somatic near-infrared saturation', 'The same over a kidney.'),
  coronaryFlow: rows('Flows', 'flow', 3)('Coronary flow', 'Coronary flow', 'A part of Qs. It drains to the atrium, and so misses the lungs.'),
  coronarySinusSat: saturation('Coronary sinus sat', 'Coronary sinus saturation'),
  myocardialO2: ventricle('none', 2)('Myocardial O2', "Heart's oxygen supply over demand", 'The most that the coronaries could bring, over what the muscle needs. Near 1 and below, it weakens.'),
  pericardialPressure: hidden(rows('Pressures', 'mmHg', 1)('Pericardium', 'Pericardial pressure', "Mean, above the pleura's.")),
  baseExcessReached: hidden(rows('Oxygen', 'base', 1)('Base excess reached', 'Base excess with lactate', 'The typed base excess, less what lactate has used up.')),
  urineOutput: hidden(rows('Flows', 'mlPerKgHour', 1)('Urine', 'Urine output', "A rough figure, from the kidneys' pressure and flow and any diuretic.")),
} satisfies Record<string, ResultSpec>);

export type ResultKey = keyof typeof RESULTS;
export const RESULT_KEYS = Object.keys(RESULTS) as ResultKey[];

/** Flat and unrounded. A result that does not apply, or could not be computed, is null. */
export type Results = Record<ResultKey, number | null>;

/** Values measured in a real patient. */
export type Measured = Partial<Record<ResultKey, number>>;

/** What a clinician asks about first, in that order. */
export const HEADLINE_RESULTS: readonly ResultKey[] = [
  'aortaSat',
  'aortaMean',
  'coi',
  'qs',
  'qpQs',
  'paMean',
  'cavalPressure',
  'atriumMean',
  'o2Delivery',
  'ef',
];

/** The same for one run. A Glenn's caval pressure is its IVC's, and it is the SVC's that matters. */
export function headlineResultsOf(circulation: Circulation): ResultKey[] {
  return HEADLINE_RESULTS.map((key) =>
    key === 'cavalPressure' && byVenousReturn(circulation, false, true, false) ? 'svcPressure' : key,
  );
}

export function formatResult(key: ResultKey, value: number | null | undefined): string {
  return value === null || value === undefined ? '-' : fixed(value, RESULTS[key].decimals);
}
