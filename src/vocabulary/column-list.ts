// Every input and result, in the order of a CSV's columns. Scripts cut by position, so this list is only appended to.
// A key that names both an input and a result, such as `hr`, heads the result; the input's heading is `hrInput`.

// prettier-ignore
export const COLUMNS = [
  'bsa', 'weight', 'height', 'hrInput', 'map', 'sap', 'svri', 'pvri', 'shunt', 'fenestration', 'vo2', 'hb',
  'coarctation', 'apCollateral', 'svcCollateral', 'ivcCollateral', 'quQl', 'qrQl', 'met', 'contractilityInput',
  'rpaStenosis', 'lpaStenosis', 'aorticCompliance', 'rrInput', 'respAmplitudeInput', 'pumpRpm', 'addBlood',
  'efInput', 'avRegurgitation', 'stiffness', 'lungSat', 'svcStenosis', 'ivcStenosis', 'settled', 'flag', 'hr',
  'rr', 'totalSvri', 'totalPvri', 'coi', 'qp', 'qs', 'qpQs', 'contractility', 'respAmplitude', 'aortaSys',
  'aortaDia', 'aortaMean', 'ventricleSys', 'ventricleEdp', 'atriumMax', 'atriumMin', 'atriumMean', 'paMax',
  'paMin', 'paMean', 'svcPressure', 'cavalPressure', 'liverPressure', 'tcpcGradient', 'coarctationGradient',
  'rpaGradient', 'lpaGradient', 'svcFlow', 'ivcFlow', 'rpaFlow', 'lpaFlow', 'shuntFlow', 'fenestrationFlow',
  'apCollateralFlow', 'svcCollateralFlow', 'ivcCollateralFlow', 'aortaSat', 'ventricleSat', 'atriumSat', 'paSat',
  'svcSat', 'ivcSat', 'rpvSat', 'lpvSat', 'o2Delivery', 'o2Consumption', 'superiorO2', 'inferiorO2', 'edv', 'esv',
  'ef', 'strokeWork', 'warnings',
  'tpg', 'mixedVenousSat', 'avDifference', 'omega', 'coronaryPerfusion', 'pao2', 'edvi', 'volumeRetained',
  'hbReached', 'wedgePressure', 'septalGradient', 'outflowGradient', 'antegradeLungFlow', 'cavalCollateralFlow',
  'response', 'pulsePressure', 'formFactor', 'upperExtraction', 'age', 'sex', 'grow', 'band', 'atrialSeptum',
  'outflowStenosis', 'aorticRegurgitation', 'antegradeFlow', 'cavalCollateral', 'lungShunt', 'rightLungSat',
  'leftLungSat', 'fio2', 'paco2', 'altitude', 'peep', 'ino', 'sildenafil', 'milrinone', 'dobutamine', 'dopamine',
  'adrenaline', 'noradrenaline', 'vasopressin', 'nitroprusside', 'aceInhibitor', 'rhythm', 'tilt', 'venousTone',
  'rpvStenosis', 'lpvStenosis', 'rpvGradient', 'lpvGradient',
  'ventilation', 'bolus', 'transfuse', 'bleed', 'qsi', 'lactate', 'ph', 'paco2Reached', 'etco2', 'cerebralNirs', 'somaticNirs',
  'coronaryFlow', 'coronarySinusSat', 'myocardialO2',
  'arousal', 'temperature', 'baseExcess', 'calcium', 'sepsis', 'feeding', 'pregnancy', 'tamponade', 'sternum', 'rightCollapse',
  'leftCollapse', 'rightEffusion', 'leftEffusion', 'pneumothorax', 'diaphragmPalsy', 'pacing', 'pacedRate', 'phenylephrine',
  'prostaglandin', 'phentolamine', 'betaBlocker', 'furosemide', 'pericardialPressure', 'baseExcessReached', 'urineOutput',
] as const;

export type Heading = (typeof COLUMNS)[number];

/** The keys of a table of inputs or results that the list lacks. */
type Unlisted<Table> = {
  [Key in keyof Table & string]: Key extends Heading ? never : Key;
}[keyof Table & string];

/** The table's rows in the order of their columns. It does not compile while one of them has no column. */
export function inColumnOrder<Table extends object>(
  table: Table & Record<Unlisted<Table>, 'needs a column at the end of column-list.ts'>,
  suffix: '' | 'Input' = '',
): Table {
  const places = new Map<string, number>(COLUMNS.map((heading, at) => [heading, at]));
  const place = (key: string): number => places.get(key + suffix) ?? places.get(key) ?? 0;
  return Object.fromEntries(Object.entries(table).sort(([a], [b]) => place(a) - place(b))) as Table;
}
