// A change of state, chest, rhythm or drug, put into words.
import { compact } from '../../base/text.js';
import { formatInput, formatInputWithUnit } from '../../grammar/parse.js';
import type { InputKey, Inputs } from '../../vocabulary/inputs.js';
import { captures } from '../../vocabulary/rhythms.js';

/** `from` and `to` are the patient without the change and with it. */
type Telling = (from: Inputs, to: Inputs) => string;

const AROUSAL: Record<Inputs['arousal'], string> = {
  crying: 'cries',
  awake: 'wakes',
  sedated: 'is sedated',
  paralysed: 'is sedated and paralysed',
  anaesthetised: 'is anaesthetised',
};

const RHYTHM: Record<Inputs['rhythm'], string> = {
  sinus: 'sinus rhythm returns, with the atrium helping to fill the ventricle',
  junctional: 'the rhythm becomes junctional, with the atrium beating against a shut valve',
  jet: 'junctional ectopic tachycardia takes over, with the atrium beating against a shut valve',
  flutter: 'the atrium flutters, too fast to help fill the ventricle',
  block: 'complete block leaves the ventricle to its own slow beat, out of step with the atrium',
};

function pacingWords(_: Inputs, to: Inputs): string {
  const { pacing, pacedRate, rhythm } = to;
  if (pacing === 'off') return 'pacing is off, and the heart keeps its own rhythm';
  const mode = `${formatInput('pacing', pacing)} pacing${pacedRate === null ? '' : ` at ${compact(pacedRate)} bpm`}`;
  if (!captures(to))
    return `${mode} ${rhythm === 'block' ? 'cannot reach the ventricle through the block' : 'cannot capture a fluttering atrium'}`;
  if (pacing === 'vvi' || rhythm === 'flutter')
    return `${mode} drives any slower ventricle, with no kick from the atrium`;
  return `${mode} drives any slower heart, with the atrium's kick ahead of each paced beat`;
}

function span(key: InputKey, from: Inputs, to: Inputs): string {
  return `from ${formatInput(key, from[key])} to ${formatInputWithUnit(key, to[key])}`;
}

/** For what comes, goes, grows or shrinks. */
function course(key: InputKey, name: string, comes: (size: string) => string, goes: string): Telling {
  return (from, to) => {
    if (to[key] === 0) return goes;
    if (from[key] === 0) return comes(formatInputWithUnit(key, to[key]));
    return `${name} ${Number(to[key]) > Number(from[key]) ? 'worsens' : 'eases'} (${span(key, from, to)})`;
  };
}

const graded = (size: string): string => (/\d/.test(size) ? `grade ${size}` : size);

const collapse = (side: 'right' | 'left'): Telling =>
  course(
    `${side}Collapse`,
    `the ${side} lung's collapse`,
    (size) => `the ${side} lung is ${size} collapsed`,
    `the ${side} lung reopens`,
  );

const effusion = (side: 'right' | 'left'): Telling =>
  course(
    `${side}Effusion`,
    `the ${side} pleural effusion`,
    (size) => `a ${graded(size)} effusion squeezes the ${side} lung`,
    `the ${side} pleural effusion is drained`,
  );

export const CARE_WORDS: Partial<Record<string, Telling>> = {
  arousal: (from, { arousal }) =>
    `the patient ${from.arousal === 'crying' && arousal === 'awake' ? 'stops crying' : AROUSAL[arousal]}`,
  temperature: (from, to) =>
    `the patient ${to.temperature > from.temperature ? 'warms' : 'cools'} ${span('temperature', from, to)}`,
  baseExcess: (from, to) =>
    `the blood turns ${to.baseExcess < from.baseExcess ? 'more' : 'less'} acid (base excess ${span('baseExcess', from, to)})`,
  sepsis: course('sepsis', 'the sepsis', (size) => `${graded(size)} sepsis sets in`, 'the sepsis clears'),
  feeding: (from, to) => (to.feeding > from.feeding ? 'the patient is fed' : 'the feed is over'),
  pregnancy: (_, { pregnancy }) =>
    pregnancy > 0
      ? `the patient is ${formatInputWithUnit('pregnancy', pregnancy)} pregnant`
      : 'the pregnancy is over',
  tamponade: course(
    'tamponade',
    'the tamponade',
    (size) => `fluid in the pericardium presses on the heart with ${size}`,
    'the tamponade is drained',
  ),
  sternum: (_, { sternum }) => `the chest is ${sternum === 'open' ? 'opened' : 'closed'}`,
  rightCollapse: collapse('right'),
  leftCollapse: collapse('left'),
  rightEffusion: effusion('right'),
  leftEffusion: effusion('left'),
  pneumothorax: (_, { pneumothorax, respAmplitude }) =>
    pneumothorax === 'none'
      ? 'the pneumothorax is drained'
      : `a pneumothorax${respAmplitude > 0 ? ', under tension from the ventilator,' : ''} collapses the ${pneumothorax} lung`,
  diaphragmPalsy: (_, { diaphragmPalsy }) =>
    diaphragmPalsy === 'none'
      ? 'the diaphragm recovers'
      : `the ${diaphragmPalsy} half of the diaphragm is paralysed`,
  rhythm: (_, { rhythm }) => RHYTHM[rhythm],
  pacing: pacingWords,
  pacedRate: (_, { pacedRate }) =>
    pacedRate === null
      ? 'the pacemaker has no rate set'
      : `the pacemaker is set to ${compact(pacedRate)} bpm`,
};

/** Short, as the subject of a sentence. */
export function careName(cause: string, run: Inputs): string | undefined {
  const names: Partial<Record<string, string>> = {
    arousal: {
      crying: 'crying',
      awake: 'being awake and calm',
      sedated: 'sedation',
      paralysed: 'sedation',
      anaesthetised: 'the anaesthetic',
    }[run.arousal],
    sternum: `${run.sternum === 'open' ? 'opening' : 'closing'} the chest`,
    tamponade: run.tamponade === 0 ? 'draining the tamponade' : 'the tamponade',
    pacing: run.pacing === 'off' ? 'stopping the pacing' : 'pacing',
    pacedRate: 'the paced rate',
    betaBlocker: 'a beta-blocker',
  };
  return names[cause];
}

function doseWords(key: InputKey, dose: number): string {
  const word = formatInput(key, dose);
  return `${/^\d/.test(word) ? `${word} times the usual` : word === 'usual' ? 'the usual' : `a ${word}`} dose`;
}

/** `from` and `to` are multiples of the usual dose. */
export function drugWords(key: InputKey, name: string, from: number, to: number): string {
  const known = name.replace(/^an? /, 'the ');
  if (to === 0) return from > 0 ? `${known} is stopped` : `no ${name.replace(/^an? /, '')} is given`;
  if (from === 0) return `${name} is given at ${doseWords(key, to)}`;
  if (from === to) return `${known} stays at ${doseWords(key, to)}`;
  return `${known} is turned ${to > from ? 'up' : 'down'} from ${doseWords(key, from)} to ${doseWords(key, to)}`;
}
