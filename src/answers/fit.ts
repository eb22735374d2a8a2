import type { CsvValue } from '../base/csv.js';
import { caseToJson } from '../case/case-file.js';
import { fitSheet, verdict } from '../figures/studies/fit.js';
import { fit } from '../study/fit/fit.js';
import type { Fit, FitRequest } from '../study/fit/fit.js';
import type { Output, Study } from './study.js';

type Value = readonly [kind: string, key: string, value: CsvValue];

const HEADINGS = 'id kind key measured before after matched reason beforeFlag afterFlag run';

function fitRows(found: Fit, more: readonly Value[]): CsvValue[][] {
  const row = (cells: readonly CsvValue[], run?: string): CsvValue[] => {
    const { before, after } = found.runs.find((each) => each.after.name === run) ?? found;
    return [found.fitted.id, ...cells, before.flag, after.flag, after.name];
  };
  const values = found.alternatives.flatMap((each, at) =>
    Object.entries(each.inputs).map(([key, value]): Value => [`alternative ${at + 1}`, key, value]),
  );
  return [
    HEADINGS.split(' '),
    ...found.measurements.map(({ key, run, measured, before, after, miss }) =>
      row(['result', key, measured, before, after, miss === null, miss?.reason], run),
    ),
    ...found.inputs.map(({ key, run, before, after }) =>
      row(['input', key, null, before, after, null, null], run),
    ),
    ...[...values, ...more].map(([kind, key, value]) => row([kind, key, null, null, value, null, null])),
  ];
}

/** `json` and `more` are what another study adds to its fit's JSON and CSV. */
export function fitOutput(found: Fit, json: object = {}, more: readonly Value[] = []): Output {
  const { fitted, matched, measurements, undetermined, confounded, insteadOfLungs } = found;
  return {
    patientCase: fitted,
    runs: [found.after],
    json: {
      ...json,
      ...{ matched, measurements, free: found.inputs, undetermined, confounded, insteadOfLungs },
      alternatives: found.alternatives.map(({ fitted: own, ...each }) => ({
        ...each,
        case: caseToJson(own),
      })),
      tellApart: found.tellApart,
      excluded: found.excluded,
      case: caseToJson(fitted),
    },
    csv: fitRows(found, more),
    shortfall: matched ? undefined : verdict(found),
  };
}

export const FIT: Study<FitRequest, { readonly fit: Fit }> = {
  doing: 'Fitting',
  run: async (...question) => ({ fit: await fit(...question) }),
  sheet: (found) => fitSheet(found.fit),
  output: (found) => fitOutput(found.fit),
};
