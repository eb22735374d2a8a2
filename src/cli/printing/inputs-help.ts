import { CIRCULATION_KEYS } from '../../vocabulary/circulations.js';
import { INPUT_KEYS, INPUTS } from '../../vocabulary/inputs.js';
import type { InputKey, Scope } from '../../vocabulary/inputs.js';
import { allowedText, listedWords } from '../../grammar/parse.js';
import { RESULT_GROUPS, RESULT_KEYS, RESULTS } from '../../vocabulary/results.js';
import { UNITS } from '../../vocabulary/units.js';

const WIDTH = 80;
const KEY_WIDTH = 21;

/** A name, and text beside it that wraps under itself. */
function entry(name: string, text: string): string {
  const room = WIDTH - KEY_WIDTH - 2;
  const lines = text.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)`, 'g')) ?? [];
  return `  ${name.padEnd(KEY_WIDTH)}${lines.join(`\n${' '.repeat(KEY_WIDTH + 2)}`)}`;
}

const isDrug = (key: InputKey): boolean => INPUTS[key].unit === 'dose';
const isTreatment = (key: InputKey): boolean => INPUTS[key].section === 'treatment';

function inputEntry(key: InputKey, remark = ''): string {
  const { spoken, only = 'run' } = INPUTS[key];
  return entry(key, `${spoken}: ${allowedText(key, only)}${remark}`);
}

function entriesOf(only: Scope | undefined): string[] {
  return INPUT_KEYS.filter((key) => INPUTS[key].only === only && !isTreatment(key)).map((key) =>
    inputEntry(key),
  );
}

/** The input table, for the end of a command's help. */
export function inputsHelp(): string {
  const drugs = INPUT_KEYS.filter(isDrug);
  const doses = listedWords(drugs[0], 'run').map(([word]) => word);
  return [
    '\nInputs of the baseline and of modified runs:',
    entry('circulation', CIRCULATION_KEYS.join(', ')),
    ...entriesOf(undefined),
    '\nBaseline only:',
    ...entriesOf('baseline'),
    '\nModified runs only:',
    ...entriesOf('run'),
    '\nTreatments, in a modified run:',
    ...INPUT_KEYS.filter((key) => isTreatment(key) && !isDrug(key)).map((key) =>
      inputEntry(key, INPUTS[key].only ? '' : '; in a baseline too'),
    ),
    `\nDrugs, in a modified run or a baseline, each ${doses.join(', ')} or a multiple of usual:`,
    ...[...new Set(drugs.map((key) => INPUTS[key].treats))].map(
      (kind) => `  ${kind}: ${drugs.filter((key) => INPUTS[key].treats === kind).join(', ')}`,
    ),
    '\nValues:',
    entry('With a unit', 'weight=7lb8oz, age=5mo, hb=7mmol/l, hct=45, addBlood=10ml/kg'),
    entry('As a reading', 'map=85/45, map=85/45/58, qrQl=46/54'),
    entry('As a change', 'in a modified run, pvri=+1, pvri=-20%, pvri=x2'),
  ].join('\n');
}

/** The result table, for the help of a command that takes a result's key. */
export function resultsHelp(): string {
  const rows = RESULT_GROUPS.flatMap((group) =>
    RESULT_KEYS.filter((key) => RESULTS[key].group === group),
  ).map((key) => {
    const { symbol } = UNITS[RESULTS[key].unit];
    return entry(key, `${RESULTS[key].spoken}${symbol && `, ${symbol}`}`);
  });
  return ['\nResults (clinical names such as SaO2, CI, wedge and EDP work too):', ...rows].join('\n');
}
