// A catheterization: the Fick worksheet with its working, and the patient who meets it.
import { O2_CAPACITY, O2_SOLUBILITY } from '../../vocabulary/blood.js';
import { INPUT_KEYS, INPUTS } from '../../vocabulary/inputs.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { formatInputWithUnit } from '../../grammar/parse.js';
import { capitalised, compact, fixed, listOf, quote } from '../../base/text.js';
import { withUnit } from '../../vocabulary/units.js';
import type { UnitKey } from '../../vocabulary/units.js';
import type { Cath } from '../../study/cath/cath.js';
import { hasRoughBsa } from '../../study/cath/entries.js';
import { foundWord } from '../../study/cath/oxygen-use.js';
import { CAUSES } from '../../study/fit/causes.js';
import type { Fit } from '../../study/fit/fit.js';
import type { Fick } from '../../study/cath/steps.js';
import type { Worksheet } from '../../study/cath/worksheet.js';
import type { Sheet } from '../sheet.js';
import type { Table } from '../table.js';
import { alternativeSentences, alternativesTables } from './fit-alternatives.js';
import {
  doubts,
  fitWarnings,
  inputCell,
  measurementTables,
  missSentences,
  runSentences,
  verdict,
} from './fit.js';
import { inputWords, plainColumns } from './words.js';

const LINES: Record<keyof Fick, readonly [label: string, spoken: string, unit: UnitKey, decimals: number]> = {
  vo2: ['VO2', 'Oxygen consumption', 'oxygen', 0],
  qpi: ['Qp', 'Pulmonary flow index', 'flowIndex', 2],
  qsi: ['Qs', 'Systemic flow index', 'flowIndex', 2],
  qpQs: ['Qp/Qs', 'Pulmonary to systemic flow ratio', 'none', 2],
  tpg: ['TPG', 'Transpulmonary gradient', 'mmHg', 1],
  pvri: ['PVRI', 'Pulmonary vascular resistance index', 'resistance', 2],
  svri: ['SVRI', 'Systemic vascular resistance index', 'resistance', 1],
};
/** What each answer needs, for a worksheet that lacks it. */
const NEEDS = {
  qpQs: 'an arterial and a venous saturation',
  pvri: 'Qp, and the PA and atrial or wedge pressures',
  svri: 'Qs, and the aortic and venous pressures',
};
/** A patient's VO2 is worth a remark if it is further than this share from the worksheet's. */
const SAME_VO2 = 0.05;
/** The same for the pulmonary veins, in points. */
const SAME_SATURATION = 2;

function headline({ fick }: Worksheet, lead: string): string[] {
  const found = (['qpi', 'qsi', 'qpQs', 'pvri', 'svri'] as const).flatMap((key) => {
    const [label, , unit, decimals] = LINES[key];
    return fick[key] === null ? [] : `${label} ${withUnit(fixed(fick[key], decimals), unit)}`;
  });
  return found.length > 0 ? [`${lead} gives ${listOf(found)}.`] : [];
}

function lacking({ fick }: Worksheet): string[] {
  const missing = (['qpQs', 'pvri', 'svri'] as const).filter((key) => fick[key] === null);
  return missing.length > 0
    ? [`Not worked out: ${missing.map((key) => `${LINES[key][0]} needs ${NEEDS[key]}`).join('; ')}.`]
    : [];
}

function worksheetTables({ steps, bloods, hb }: Worksheet, suffix = ''): Table[] {
  const isDissolved = bloods.some(({ po2 }) => po2 !== null);
  const contents: Table = {
    title: `Oxygen content${suffix}, in ml/l: ${O2_CAPACITY} x Hb ${compact(hb)} x saturation${isDissolved ? ` + ${O2_SOLUBILITY} x PO2` : ''}`,
    corner: 'Blood',
    columns: plainColumns('Saturation', ...(isDissolved ? ['PO2'] : []), 'Content', 'Source'),
    rows: bloods.map(({ name, spoken, saturation, po2, content, assumption }) => ({
      label: name.endsWith('VC') ? name : `${capitalised(spoken)} (${name})`,
      spoken: capitalised(spoken),
      unit: 'none',
      cells: [
        { text: `${compact(Number(saturation.toFixed(1)))}%`, value: saturation },
        ...(po2 === null ? [] : [{ text: fixed(po2, 0), value: po2 }]),
        { text: fixed(content, 1), value: content },
        { text: assumption?.split('. ')[0].includes('assumed') ? 'assumed' : 'sampled' },
      ],
    })),
  };
  const working: Table = {
    title: `Fick worksheet${suffix}`,
    corner: 'Formula',
    columns: plainColumns('Working', 'Value'),
    rows: steps.map(({ key, formula, working: text, value }) => {
      const [label, spoken, unit, decimals] = LINES[key];
      return {
        label: formula ? `${label} = ${formula}` : label,
        spoken: formula
          ? `${spoken}, as ${formula.replaceAll(' / ', ' over ').replaceAll(' - ', ' less ').replaceAll(' x ', ' times ')}`
          : spoken,
        unit,
        cells: [{ text }, { text: fixed(value, decimals), value }],
      };
    }),
  };
  return [...(bloods.length > 0 ? [contents] : []), working];
}

/** Where the patient departs from what was typed or assumed. */
function departures({ fit, given, worksheet, isVeinUpstream }: Cath): string[] {
  const { vo2 } = fit.after.inputs;
  const assumed = worksheet.fick.vo2 ?? vo2;
  const vein = worksheet.bloods.find(({ name }) => name === 'PV');
  const lungs = fit.after.results.lpvSat ?? NaN;
  const resized = fit.inputs.filter(
    ({ key, run, after }) => !run && INPUTS[key].unit === 'mm' && (given[key] ?? after) !== after,
  );
  const lesions = fit.inputs.filter(
    ({ key, run, after }) =>
      !run && INPUTS[key].default === 0 && !CAUSES[key] && !(key in given) && Number(after) > 0,
  );
  return [
    ...(lesions.length > 0
      ? [
          `To meet the measurements, the patient is given what was not typed: ${listOf(lesions.map(({ key, after }) => `${inputWords(key)} ${formatInputWithUnit(key, after)}`))}.`,
        ]
      : []),
    ...resized.map(
      ({ key, after }) =>
        `No patient with the typed ${inputWords(key)} of ${formatInputWithUnit(key, given[key])} meets the measurements: it acts as one of ${formatInputWithUnit(key, after)}.`,
    ),
    ...(Math.abs(vo2 / assumed - 1) > SAME_VO2
      ? [
          `To meet the measurements the patient has a VO2 of ${withUnit(compact(vo2), 'oxygen')}, not the worksheet's ${fixed(assumed, 0)}.`,
        ]
      : []),
    ...(vein?.assumption?.includes('assumed') && Math.abs(lungs - vein.saturation) > SAME_SATURATION
      ? [
          `The patient's lungs give ${fixed(lungs, 0)}%, not the ${compact(vein.saturation)}% that the worksheet assumes.`,
        ]
      : []),
    ...(isVeinUpstream
      ? [
          "The right pulmonary vein's sample is set aside: venous blood must join beyond it, and the model's collaterals join ahead of it.",
        ]
      : []),
  ];
}

function sourceOf(key: InputKey, { fitted, inputs }: Fit): string {
  const found = inputs.find((each) => each.key === key && !each.run);
  if (found) return `fitted${found.determined ? '' : ', not determined'}`;
  if (fitted.fitted?.includes(key)) return foundWord(fitted, key) === 'assumed' ? 'assumed' : 'worksheet';
  return key === 'bsa' && hasRoughBsa(fitted.baseline) ? 'assumed' : 'given';
}

function patientTable({ fit }: Cath): Table {
  const { fitted, after } = fit;
  const rows = INPUT_KEYS.filter((key) => key in fitted.baseline).map((key) => {
    const { label, spoken, unit } = INPUTS[key];
    return { label, spoken, unit, cells: [inputCell(key, after.inputs[key]), { text: sourceOf(key, fit) }] };
  });
  return { title: 'The patient', corner: 'Input', columns: plainColumns('Value', 'Source'), rows };
}

export function cathSheet(found: Cath): Sheet {
  const { worksheet, later, fit } = found;
  const inRun = (run: string): string => ` in ${quote(run)}`;
  return {
    title: 'From the catheter sheet',
    findings: [
      ...headline(worksheet, 'The worksheet'),
      ...later.flatMap(({ run, worksheet: own }) => headline(own, `In ${quote(run)} it`)),
      fit.measurements.length > 0
        ? verdict(fit, 'The simulated patient')
        : 'Nothing was measured, so the patient is a typical one.',
      ...missSentences(fit),
      ...departures(found),
      ...runSentences(fit),
      ...alternativeSentences(fit),
      ...doubts(fit),
      ...worksheet.assumptions,
      ...later.flatMap(({ run, worksheet: own }) => {
        const others = own.assumptions.filter((each) => !worksheet.assumptions.includes(each));
        return own.fick.qpi !== null && others.length > 0 ? `In ${quote(run)}: ${others.join(' ')}` : [];
      }),
      ...lacking(worksheet),
    ],
    warnings: [
      ...worksheet.doubts,
      ...later.flatMap(({ run, worksheet: own }) => own.doubts.map((each) => `${quote(run)}: ${each}`)),
      ...fitWarnings(fit),
    ],
    tables: [
      ...worksheetTables(worksheet),
      ...later.flatMap(({ run, worksheet: own }) =>
        own.steps.length > 1 ? worksheetTables(own, inRun(run)) : [],
      ),
      ...measurementTables(fit, 'without start'),
      ...alternativesTables(fit),
      patientTable(found),
    ],
  };
}
