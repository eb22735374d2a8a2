// Scenarios for the checks: written out, or drawn at random from a seed.
import { CIRCULATION_KEYS, CIRCULATIONS } from '../src/vocabulary/circulations.js';
import type { Circulation } from '../src/vocabulary/circulations.js';
import { defaultOf } from '../src/vocabulary/defaults.js';
import { DRUGS } from '../src/vocabulary/drugs.js';
import { INTENSIVE_CARE_INPUTS } from '../src/vocabulary/input-rows/intensive-care.js';
import { InputError } from '../src/base/errors.js';
import { appliesTo, inputKeysOf, INPUTS, isSized, usualRange } from '../src/vocabulary/inputs.js';
import type {
  Baseline,
  Changes,
  InputKey,
  InputValue,
  Range,
  Scope,
  Settings,
} from '../src/vocabulary/inputs.js';
import { stopsBreathing } from '../src/case/conflicts.js';
import { resolveBaseline } from '../src/case/resolve.js';
import { planRun } from '../src/case/patient-case.js';
import type { ResultKey } from '../src/vocabulary/results.js';
import type { Scenario } from '../src/vocabulary/run.js';
import { simulate } from '../src/engine/simulate.js';
import type { TimedEvent } from '../src/vocabulary/course.js';

export function scenarioOf(settings: Baseline, changes?: Changes): Scenario {
  const baseline = resolveBaseline(settings).inputs;
  return changes ? planRun(baseline, { name: '', changes }).scenario : { baseline };
}

/** A result that does not apply is NaN, which fails every comparison. */
export type Figures = Record<ResultKey, number>;

export function figuresOf(results: Record<ResultKey, number | null>): Figures {
  return Object.fromEntries(Object.entries(results).map(([key, value]) => [key, value ?? NaN])) as Figures;
}

/** The results of a run that must not be flagged. */
export function run(settings: Baseline, changes?: Changes): Figures {
  const { results, flag, warnings } = simulate(scenarioOf(settings, changes));
  if (flag) throw new Error(`${JSON.stringify([settings, changes])} is flagged: ${warnings[0]}`);
  return figuresOf(results);
}

/** From 0 to 1. */
type Random = () => number;

export type Spread = 'usual' | 'allowed';

/** Over the allowed range, one draw in five is at an end of it. */
function drawValue(random: Random, [low, high]: Range, spread: Spread): number {
  if (spread === 'allowed' && random() < 0.2) return random() < 0.5 ? low : high;
  return low + (high - low) * random();
}

// prettier-ignore
const INTENSIVE: readonly InputKey[] = [
  ...(Object.keys(INTENSIVE_CARE_INPUTS) as InputKey[]), 'tamponade', 'phenylephrine', 'prostaglandin', 'phentolamine', 'betaBlocker', 'furosemide',
];
const GRAVE_RHYTHMS: readonly InputValue[] = ['jet', 'flutter', 'block'];

/** What intensive care adds, and a baseline's drugs, have drawings of their own. */
function wardKeysOf(scope: Scope): InputKey[] {
  return inputKeysOf(scope).filter(
    (key) => !INTENSIVE.includes(key) && !(scope === 'baseline' && key in DRUGS),
  );
}

function drawInput(
  random: Random,
  key: InputKey,
  circulation: Circulation,
  spread: Spread,
  isIntensive = false,
): InputValue {
  const { wordsOnly, words = {}, range } = INPUTS[key];
  const choices = [...new Set(Object.values(words))].filter(
    (word) => isIntensive || !GRAVE_RHYTHMS.includes(word),
  );
  if (wordsOnly) return choices[Math.floor(random() * choices.length)];
  return drawValue(random, spread === 'usual' ? usualRange(key, circulation) : range, spread);
}

/** Given with BSA, these would contradict it or change nothing. */
const UNDRAWN: readonly InputKey[] = ['weight', 'height', 'age', 'sex'];

/** Each lesion, and each change of a run, is present with the given chance. Other baseline inputs always are. */
function drawSettings(
  random: Random,
  scope: Scope,
  circulation: Circulation,
  spread: Spread,
  chance: number,
): Settings {
  const isOptional = (key: InputKey): boolean =>
    scope === 'run' ||
    !INPUTS[key].alwaysListed ||
    isSized(key) ||
    ['fenestration', 'respAmplitude'].includes(key) ||
    defaultOf(key, circulation, 1) === 'patent';
  const settings: Settings = {};
  for (const key of wardKeysOf(scope)) {
    if (UNDRAWN.includes(key) || !appliesTo(key, circulation)) continue;
    // There are many of the later inputs, so each is rarer, and a patient has about two of them.
    if (
      isOptional(key) &&
      random() >= (key === 'response' ? 1 : !INPUTS[key].alwaysListed ? chance / 3 : chance)
    )
      continue;
    settings[key] = drawInput(random, key, circulation, spread);
  }
  return settings;
}

interface Draw {
  readonly baseline: Baseline;
  readonly changes: Changes;
}

export type Drawing = (random: Random, circulation: Circulation) => Draw;

/** A patient, and a modified run of that patient. One run in four changes the circulation. */
export function draw(random: Random, circulation: Circulation, spread: Spread): Draw {
  const baseline = { circulation, ...drawSettings(random, 'baseline', circulation, spread, 0.3) };
  const next =
    random() < 0.25 ? CIRCULATION_KEYS[Math.floor(random() * CIRCULATION_KEYS.length)] : circulation;
  return { baseline, changes: { circulation: next, ...drawSettings(random, 'run', next, spread, 0.2) } };
}

export const drawUsual: Drawing = (random, circulation) => draw(random, circulation, 'usual');
export const drawAllowed: Drawing = (random, circulation) => draw(random, circulation, 'allowed');

/** A usual patient, and one change within its usual range, or the next operation. */
export function drawOneChange(random: Random, circulation: Circulation): Draw {
  const baseline = { circulation, ...drawSettings(random, 'baseline', circulation, 'usual', 0.15) };
  const keys = wardKeysOf('run').filter((key) => key !== 'response' && appliesTo(key, circulation));
  const key = keys[Math.floor(random() * keys.length)];
  const { next } = CIRCULATIONS[circulation];
  const converts = random() < 0.1 && next;
  return {
    baseline,
    changes: converts ? { circulation: next } : { [key]: drawInput(random, key, circulation, 'usual') },
  };
}

/** The default patient, with each treatment present one time in four. */
export function drawTreatments(random: Random, circulation: Circulation): Draw {
  const keys = wardKeysOf('run').filter(
    (key) => key === 'response' || (INPUTS[key].treats && random() < 0.25),
  );
  const changes = Object.fromEntries(keys.map((key) => [key, drawInput(random, key, circulation, 'usual')]));
  return { baseline: { circulation }, changes };
}

function drawIntensive(
  random: Random,
  scope: Scope,
  circulation: Circulation,
  count: number,
  spread: Spread = 'usual',
): Settings {
  const keys = inputKeysOf(scope).filter(
    (key) =>
      (INTENSIVE.includes(key) || key in DRUGS || key === 'rhythm' || key === 'peep') &&
      (key !== 'pregnancy' || circulation === 'tcpc-adult'),
  );
  const picked = Array.from({ length: count }, () => keys[Math.floor(random() * keys.length)]);
  const settings = Object.fromEntries(
    picked.map((key) => [key, drawInput(random, key, circulation, spread, true)]),
  );
  return stopsBreathing(settings) ? { ...settings, respAmplitude: 4 } : settings;
}

/** The default patient with three of the states, chest lesions, rhythms and drugs of intensive care, and then four more. */
export const drawIntensiveCare: Drawing = (random, circulation) => ({
  baseline: { circulation, ...drawIntensive(random, 'baseline', circulation, 3) },
  changes: { response: 'reflex', ...drawIntensive(random, 'run', circulation, 4) },
});

/** The same as four events within `seconds`, from the whole allowed range. */
export const drawIntensiveCourse: typeof drawCourse = (random, circulation, seconds) => ({
  baseline: { circulation, ...drawIntensive(random, 'baseline', circulation, 2) },
  events: Array.from({ length: 4 }, () => ({
    at: random() * seconds,
    over: random() < 0.3 ? random() * seconds : 0,
    changes: drawIntensive(random, 'run', circulation, 2, 'allowed'),
  })),
});

/** The default patient, and four events of one or two inputs each within `seconds`. One value in three is from the whole allowed range. */
export function drawCourse(
  random: Random,
  circulation: Circulation,
  seconds: number,
): { baseline: Baseline; events: TimedEvent[] } {
  const keys = [...wardKeysOf('run'), 'bleed' as const].filter(
    (key) => key !== 'response' && key !== 'grow' && appliesTo(key, circulation),
  );
  const change = (): Changes => {
    const key = keys[Math.floor(random() * keys.length)];
    return { [key]: drawInput(random, key, circulation, random() < 1 / 3 ? 'allowed' : 'usual') };
  };
  const events = Array.from({ length: 4 }, () => ({
    at: random() * seconds,
    over: random() < 0.3 ? random() * seconds : 0,
    changes: { ...change(), ...change() },
  }));
  return { baseline: { circulation }, events };
}

/** Undefined if the inputs contradict one another, and are refused. */
export function acceptedScenario(settings: Baseline, changes?: Changes): Scenario | undefined {
  try {
    return scenarioOf(settings, changes);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
