// `show aorta`: one site, result or input.
import { CIRCULATIONS } from '../vocabulary/circulations.js';
import { InputError } from '../base/errors.js';
import { INPUT_KEYS, INPUTS } from '../vocabulary/inputs.js';
import { findInputKey, resultsNamed } from '../grammar/names.js';
import { RESULT_KEYS, RESULTS } from '../vocabulary/results.js';
import type { Results } from '../vocabulary/results.js';
import { fold, lowerFirst, nearest, quote } from '../base/text.js';
import type { Monitor } from '../figures/bedside/monitor.js';
import { formInputs } from '../workflow/fields.js';
import { tickedRuns } from '../workflow/select.js';
import { runOnHeart } from '../workflow/shown.js';
import type { State } from '../workflow/state.js';
import { hint } from './hints.js';
import { flagLines, inputAmount, resultSentence } from './runs.js';
import { findSpokenSite, SITES, siteSentence } from './sites.js';
import { NO_RESULTS, staleLines } from './views.js';

function resultTeller(name: string): ((results: Results) => string) | undefined {
  const site = findSpokenSite(name);
  if (site) return (results) => siteSentence(site, results);
  const keys = resultsNamed(name);
  return keys.length > 0 ? (results) => keys.map((key) => resultSentence(key, results)).join(' ') : undefined;
}

/** " Did you mean …?", among everything that has a name. Empty if nothing is near. */
export function nearestName(typed: string): string {
  const spoken = [
    ...RESULT_KEYS.map((key) => RESULTS[key].spoken),
    ...INPUT_KEYS.map((key) => INPUTS[key].spoken),
  ];
  const near = nearest(typed, [...Object.keys(SITES), ...spoken.map(lowerFirst), ...INPUT_KEYS]);
  return near === undefined ? '' : ` Did you mean ${quote(near)}?`;
}

export function showAtBedside({ moment }: Monitor, name: string): string[] {
  const [tell, key] = [resultTeller(name), findInputKey(name)];
  if (tell) return [tell(moment.results)];
  if (key) return [`${INPUTS[key].spoken} is ${inputAmount(key, moment.inputs[key])}.`];
  throw new InputError(`${quote(name)} is not a site, a result or an input.${nearestName(name)}`);
}

export function showLines(state: State, name: string): string[] {
  const run = runOnHeart(state);
  const tell = resultTeller(name);
  if (tell && run) {
    const compared = tickedRuns(state).filter((each) => each.compared);
    const [now, before] = [tell(run.results), run.baseline && tell(run.baseline.results)];
    const flagged = run.baseline?.flag ? ', which is flagged' : '';
    return [
      ...staleLines(state),
      ...flagLines(run),
      now,
      ...(before
        ? [
            before === now
              ? `It is the same in the baseline${flagged}.`
              : `In the baseline${flagged}, ${lowerFirst(before)}`,
          ]
        : []),
      ...compared.flatMap((each) => [...flagLines(each), `In ${quote(each.name)}, ${tell(each.results)}`]),
    ];
  }
  const inputs = formInputs(state);
  const key = findInputKey(name);
  if (key) return [`${INPUTS[key].spoken}: ${inputAmount(key, inputs[key])}.`];
  if (fold(name) === 'circulation') return [`Circulation: ${CIRCULATIONS[inputs.circulation].spoken}.`];
  if (tell) throw new InputError(NO_RESULTS);
  throw new InputError(
    `${quote(name)} is not a site, a result or an input.${nearestName(name) || ` ${hint('hear the sites', 'show')}`}`,
  );
}
