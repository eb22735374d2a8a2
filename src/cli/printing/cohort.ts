// A cohort's results as text that can be written one patient at a time.
import { CIRCULATION_KEYS, CIRCULATIONS } from '../../vocabulary/circulations.js';
import { csvText } from '../../base/csv.js';
import { jsonText } from '../../base/json.js';
import { formatResult, HEADLINE_RESULTS, RESULTS } from '../../vocabulary/results.js';
import { EDUCATIONAL_NOTICE, FLAGS, MODEL_VERSION } from '../../vocabulary/run.js';
import { oneLine } from '../../base/text.js';
import { UNITS } from '../../vocabulary/units.js';
import type { Cohort } from '../../cohort/cohort.js';
import { FIT_COLUMNS } from '../../cohort/fit-columns.js';
import { outputColumns } from '../../cohort/output-columns.js';
import type { ComputedPatient } from '../../cohort/rows/patient.js';
import type { Fit } from '../../study/fit/fit.js';
import { toAscii } from '../../tui/ascii.js';
import { padEnd, padStart } from '../../tui/fit.js';
import type { Format } from '../arguments/options.js';
import { runsJson } from './runs.js';

/** What fits in 80 columns. Qs is not indexed, so it is the least use across patients. */
const COLUMNS = HEADLINE_RESULTS.filter((key) => key !== 'qs');

export interface CohortFormat {
  readonly head: string;
  row(patient: ComputedPatient, isFirst: boolean): string;
  readonly foot: string;
}

const WIDEST_ID = 24;

function csvFormat(cohort: Cohort): CohortFormat {
  const columns = outputColumns(cohort);
  return {
    head: csvText([columns.map(({ name }) => name)]),
    row(patient) {
      // Our own words stay in ASCII, which a spreadsheet reads rightly whatever encoding it assumes.
      const runs = patient.runs.map((run) => ({ ...run, warnings: run.warnings.map(toAscii) }));
      const plain = { ...patient, runs, error: toAscii(patient.error) };
      return csvText([columns.map(({ cell }) => cell(plain))]);
    },
    foot: '',
  };
}

function fitJson(fit: Fit): object {
  const { matched, measurements, undetermined, confounded } = fit;
  const alternatives = fit.alternatives.map(({ cause, words, inputs }) => ({ cause, words, inputs }));
  return { matched, measurements, free: fit.inputs, undetermined, confounded, alternatives };
}

function jsonFormat({ extraNames, isFitted }: Cohort): CohortFormat {
  return {
    head: '[',
    row({ id, extra, runs, error, fit }, isFirst) {
      const patient = {
        ...runsJson({ patientCase: { id }, modelVersion: MODEL_VERSION, runs }),
        extra: Object.fromEntries(extraNames.map((name, at) => [name, extra[at]])),
        error: error || null,
        ...(isFitted && { fit: fit ? fitJson(fit) : null }),
      };
      return `${isFirst ? '' : ','}\n${jsonText(patient).trimEnd().replace(/^/gm, '  ')}`;
    },
    foot: '\n]\n',
  };
}

/** How a fit ended, and each measurement beside what it reached. */
function fitLines(fit: Fit): string[] {
  const reached = fit.measurements.map(
    ({ key, measured, after, miss }) =>
      `    ${RESULTS[key].label} ${formatResult(key, after)}, measured ${formatResult(key, measured)}${miss ? ' ! missed' : ''}`,
  );
  const alternatives = FIT_COLUMNS.fitAlternatives(fit);
  return [
    `  ${fit.matched ? 'Matched' : '! Not matched'}; fitted: ${FIT_COLUMNS.fitInputs(fit) || 'nothing'}`,
    ...reached,
    ...(alternatives ? [`    The saturation fits as well with ${alternatives}.`] : []),
  ];
}

/** The headline results, one line a run. Widths are fixed beforehand, so that lines can print as they finish. */
function tableFormat({ longestId, modifiedRun }: Cohort, plain: (text: string) => string): CohortFormat {
  const hasModifiedRun = modifiedRun !== 'none';
  const names = [
    { heading: 'ID', width: Math.min(WIDEST_ID, Math.max(2, longestId)) },
    ...(hasModifiedRun ? [{ heading: 'Run', width: 'Modified1'.length }] : []),
    {
      heading: 'Circulation',
      width: Math.max(11, ...CIRCULATION_KEYS.map((key) => CIRCULATIONS[key].label.length)),
    },
  ];
  // A label of two words takes two lines, to keep the table narrow.
  const heads = COLUMNS.map((key) => {
    const [first, ...rest] = RESULTS[key].label.split(' ');
    return [first, rest.join(' '), UNITS[RESULTS[key].unit].symbol];
  });
  const widths = heads.map((lines) => Math.max(4, ...lines.map((text) => text.length)));
  const line = (labels: string[], values: string[], remark = ''): string => {
    const cells = [
      ...labels.map((text, at) => padEnd(oneLine(text), names[at].width)),
      ...values.map((text, at) => padStart(text, widths[at])),
    ];
    return `${plain([...cells, oneLine(remark)].join(' ').trimEnd())}\n`;
  };
  return {
    head: [0, 1, 2]
      .map((row) =>
        line(
          names.map(({ heading }) => (row === 0 ? heading : '')),
          heads.map((lines) => lines[row]),
        ),
      )
      .join(''),
    row: ({ id, runs, error, fit }) =>
      runs
        .map(({ name, inputs, results, flag }) =>
          line(
            [id, ...(hasModifiedRun ? [name] : []), CIRCULATIONS[inputs.circulation].label],
            COLUMNS.map((key) => formatResult(key, results[key])),
            flag ? `! ${FLAGS[flag]}` : '',
          ),
        )
        .join('') +
      (fit ? plain(`${fitLines(fit).join('\n')}\n`) : '') +
      (error && line([id], [], `! ${error}`)),
    foot: `\n${EDUCATIONAL_NOTICE}\n`,
  };
}

export function cohortFormat(format: Format, cohort: Cohort, ascii: boolean): CohortFormat {
  if (format === 'table') return tableFormat(cohort, ascii ? toAscii : (text) => text);
  return format === 'json' ? jsonFormat(cohort) : csvFormat(cohort);
}
