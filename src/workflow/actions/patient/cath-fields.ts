// The questions of a catheter sheet, in the order in which the catheter travels.
import { drainsToLungs, isFontan } from '../../../vocabulary/circulations.js';
import { appliesTo, INPUTS, isBand } from '../../../vocabulary/inputs.js';
import type { InputKey } from '../../../vocabulary/inputs.js';
import { formatInput } from '../../../grammar/parse.js';
import type { PatientCase } from '../../../case/patient-case.js';
import { RESULTS } from '../../../vocabulary/results.js';
import type { ResultKey } from '../../../vocabulary/results.js';
import { compact } from '../../../base/text.js';
import type { UnitKey } from '../../../vocabulary/units.js';
import { RA_OF_A_FONTAN } from '../../../study/cath/misreadings.js';
import { REPORT_SITES } from '../../../study/cath/report-sites.js';
import type { ReportSite } from '../../../study/cath/report-sites.js';

export interface SheetField {
  /** The name under which the answer is read. */
  readonly name: string;
  readonly title: string;
  readonly unit: UnitKey;
  readonly hint: string;
  /** The label on the heart. */
  readonly focus?: string;
  /** The inputs and results that it fills. None for a report's own site, whose meaning depends on the rest. */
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

/** A pressure and a saturation for each of a report's own sites, with their other names. */
export function siteFields(): { field: SheetField; names: string[] }[] {
  return Object.values<ReportSite>(REPORT_SITES).flatMap((site) =>
    (['pressure', 'saturation'] as const).flatMap((kind) => {
      const [key, names] = [site[kind], site.names.map((name) => `${name} ${kind}`)];
      if (!key) return [];
      const hint =
        kind === 'pressure' ? 'Its mean pressure, or the whole reading.' : 'The sample from there.';
      const field = {
        name: names[0],
        title: names[0],
        unit: RESULTS[key].unit,
        hint,
        keys: [],
        shown: () => '',
      };
      return {
        field,
        names: [...names, ...site.names.map((name) => name + (kind === 'pressure' ? 'P' : ' sat'))],
      };
    }),
  );
}

// prettier-ignore
export function sheetFields({ baseline, measured }: PatientCase): SheetField[] {
  const { circulation, weight, height } = baseline;
  const atrium = { ...resultField('atriumMean', `Mean pressure in the atrium, such as 7.${isFontan(circulation) ? ` ${RA_OF_A_FONTAN} That does not belong here.` : ''}`, 'atrium', 'Atrial pressure'), keys: ['atriumMean', 'sap'] };
  const veins: SheetField = {
    ...resultField('lpvSat', 'One pulmonary vein stands for both. If skipped, healthy lungs are assumed.', 'rpv', 'Pulmonary vein saturation'),
    name: 'pvSat', keys: ['rpvSat', 'lpvSat'],
  };
  const areVeinsApart = measured.rpvSat !== measured.lpvSat;
  const devices = (['shunt', 'band', 'fenestration', 'rpaStenosis', 'lpaStenosis'] as const).filter((key) =>
    INPUTS[key].applies ? appliesTo(key, circulation) : isBand(key, circulation),
  );
  const fields: (SheetField | false)[] = [
    inputField('weight', 'A weight such as 12, or 4500 g.'),
    inputField('height', 'Height and weight give BSA.'),
    (weight === undefined || height === undefined) && inputField('bsa', 'If BSA is skipped, it is estimated.'),
    inputField('age', 'An age such as 3, or 5 months.'),
    inputField('sex', 'Female or male.'),
    inputField('hb', 'Hb such as 15, or a haematocrit: 45%.'),
    inputField('hr', 'The rate during the samples.'),
    inputField('fio2', 'If FiO2 is skipped, room air is assumed.'),
    inputField('vo2', 'VO2 such as 150, or 7 ml/kg/min. If skipped, a formula gives it.'),
    resultField('svcSat', 'The sample from the SVC, such as 62.', 'svc', 'SVC saturation'),
    drainsToLungs(circulation, 'svc') && resultField('svcPressure', 'Its mean pressure, such as 12.', 'svc', 'SVC pressure'),
    resultField('ivcSat', 'The sample from the IVC, such as 65.', 'ivc', 'IVC saturation'),
    drainsToLungs(circulation, 'ivc') && resultField('cavalPressure', 'Its mean pressure, such as 13.', 'caval', 'IVC pressure'),
    !isFontan(circulation) && atrium,
    resultField('paSat', drainsToLungs(circulation, 'ivc') ? 'The PA stands for mixed venous blood.' : 'The sample from either PA.', 'pa', 'PA saturation'),
    readingField('pa', 'PA pressure', 'Its mean pressure, or 18/10 (14). Add each branch, or a pulmonary venous wedge, at the end.', ['paMax', 'paMin', 'paMean']),
    resultField('wedgePressure', 'The mean wedge pressure stands for the left atrium.', 'lpa'),
    !areVeinsApart && veins,
    areVeinsApart && resultField('rpvSat', '', 'rpv'),
    areVeinsApart && resultField('lpvSat', '', 'lpv'),
    isFontan(circulation) && atrium,
    readingField('ventricle', 'Ventricular pressure', "The ventricle's systolic and end-diastolic, such as 85/7.", ['ventricleSys', 'ventricleEdp']),
    resultField('aortaSat', 'The sample from the aorta, or a pulse oximeter.', 'aorta'),
    readingField('aorta', 'Aortic pressure', 'Its pressure, such as 85/45 (58), or the mean.', ['aortaSys', 'aortaDia', 'aortaMean'], ['map', 'pulsePressure', 'formFactor']),
    ...devices.map((key) => ({ ...inputField(key, `${key === 'fenestration' ? 'Type none if there is no fenestration. ' : ''}If the diameter is skipped, the samples give it.`), focus: key.replace(/Stenosis$/, '') })),
  ];
  return fields.filter((field) => field !== false);
}
