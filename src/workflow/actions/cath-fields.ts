// The questions of a catheter sheet, in the order in which the catheter travels.
import { drainsToLungs, isFontan } from '../../case/circulations.js';
import { appliesTo, INPUTS, isBand } from '../../case/inputs.js';
import type { InputKey } from '../../case/inputs.js';
import { formatInput } from '../../case/parse.js';
import type { PatientCase } from '../../case/patient-case.js';
import { RESULTS } from '../../case/results.js';
import type { ResultKey } from '../../case/results.js';
import { compact } from '../../case/text.js';
import type { UnitKey } from '../../case/units.js';

export interface SheetField {
  /** The name under which the answer is read. */
  readonly name: string;
  readonly title: string;
  readonly unit: UnitKey;
  readonly hint: string;
  /** The label on the heart. */
  readonly focus?: string;
  /** The inputs and results that it fills. */
  readonly keys: readonly string[];
  /** What the sheet has for it, as it would be typed; '' if nothing. */
  shown(sheet: PatientCase): string;
}

export function inputField(key: InputKey, hint = INPUTS[key].help): SheetField {
  const { spoken, unit } = INPUTS[key];
  const shown = ({ baseline }: PatientCase): string =>
    baseline[key] === undefined ? '' : formatInput(key, baseline[key]);
  return { name: key, title: spoken, unit, hint, keys: [key], shown };
}

const text = (value: number | undefined): string => (value === undefined ? '' : compact(value));

export function resultField(
  key: ResultKey,
  hint = RESULTS[key].note ?? '',
  focus?: string,
  title = RESULTS[key].spoken,
): SheetField {
  return {
    name: key,
    title,
    unit: RESULTS[key].unit,
    hint,
    focus,
    keys: [key],
    shown: ({ measured }) => text(measured[key]),
  };
}

/** A site whose pressure is a reading: high, low and perhaps a mean. `twins` are the inputs that it sets outright. */
function readingField(
  focus: string,
  title: string,
  hint: string,
  [high, low, mean]: readonly ResultKey[],
  twins: readonly InputKey[] = [],
): SheetField {
  const shown = ({ measured }: PatientCase): string => {
    const [pulse, middle] = [`${text(measured[high])}/${text(measured[low])}`, text(measured[mean])];
    return /^\/|\/$/.test(pulse) ? middle : middle ? `${pulse} (${middle})` : pulse;
  };
  return {
    name: `${focus} pressure`,
    title,
    unit: 'mmHg',
    hint,
    focus,
    keys: [high, low, ...(mean ? [mean] : []), ...twins],
    shown,
  };
}

// prettier-ignore
export function sheetFields({ baseline, measured }: PatientCase): SheetField[] {
  const { circulation, weight, height } = baseline;
  const atrium = { ...resultField('atriumMean', 'The mean, such as 7.', 'atrium', 'Atrial pressure'), keys: ['atriumMean', 'sap'] };
  const veins: SheetField = {
    ...resultField('lpvSat', 'It stands for both. If skipped, healthy lungs are assumed.', 'rpv', 'Pulmonary vein saturation'),
    name: 'pvSat', keys: ['rpvSat', 'lpvSat'],
  };
  const areVeinsApart = measured.rpvSat !== measured.lpvSat;
  const devices = (['shunt', 'band', 'fenestration', 'rpaStenosis', 'lpaStenosis'] as const).filter((key) =>
    INPUTS[key].applies ? appliesTo(key, circulation) : isBand(key, circulation),
  );
  const fields: (SheetField | false)[] = [
    inputField('weight', 'Such as 12, or 4500 g.'),
    inputField('height', 'With weight, it gives BSA.'),
    (weight === undefined || height === undefined) && inputField('bsa', 'If skipped, it is estimated.'),
    inputField('age', 'Such as 3, or 5 months.'),
    inputField('sex', 'Female or male.'),
    inputField('hb', 'Such as 15, or a haematocrit: 45%.'),
    inputField('hr', 'During the samples.'),
    inputField('fio2', 'If skipped, room air is assumed.'),
    inputField('vo2', 'Such as 150, or 7 ml/kg/min. If skipped, a formula gives it.'),
    resultField('svcSat', 'Such as 62.', 'svc', 'SVC saturation'),
    drainsToLungs(circulation, 'svc') && resultField('svcPressure', 'The mean, such as 12.', 'svc', 'SVC pressure'),
    resultField('ivcSat', 'Such as 65.', 'ivc', 'IVC saturation'),
    drainsToLungs(circulation, 'ivc') && resultField('cavalPressure', 'The mean, such as 13.', 'caval', 'IVC pressure'),
    !isFontan(circulation) && atrium,
    resultField('paSat', drainsToLungs(circulation, 'ivc') ? 'It stands for mixed venous blood.' : 'From either branch.', 'pa', 'PA saturation'),
    readingField('pa', 'PA pressure', 'The mean, or 18/10 (14).', ['paMax', 'paMin', 'paMean']),
    resultField('wedgePressure', 'The mean. It stands for the left atrium.', 'lpa'),
    !areVeinsApart && veins,
    areVeinsApart && resultField('rpvSat', '', 'rpv'),
    areVeinsApart && resultField('lpvSat', '', 'lpv'),
    isFontan(circulation) && atrium,
    readingField('ventricle', 'Ventricular pressure', 'Systolic and end-diastolic, such as 85/7.', ['ventricleSys', 'ventricleEdp']),
    resultField('aortaSat', 'A pulse oximeter will do.', 'aorta'),
    readingField('aorta', 'Aortic pressure', 'Such as 85/45 (58), or the mean.', ['aortaSys', 'aortaDia', 'aortaMean'], ['map', 'pulsePressure', 'formFactor']),
    ...devices.map((key) => ({ ...inputField(key, `${key === 'fenestration' ? 'Type none if it is closed. ' : ''}If skipped, the samples size it.`), focus: key.replace(/Stenosis$/, '') })),
  ];
  return fields.filter((field) => field !== false);
}
