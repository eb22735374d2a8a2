// What people type, turned into commands. Each rule is a way of putting things, so it serves every input and result.
import { findCirculation } from '../vocabulary/circulations.js';
import { INPUT_KEYS, INPUTS } from '../vocabulary/inputs.js';
import type { InputKey } from '../vocabulary/inputs.js';
import { findInput, findInputKey, resultsNamed, unitIn } from '../grammar/names.js';
import { findReadyPatient } from '../vocabulary/ready-patients.js';
import { fold } from '../base/text.js';
import { findConversion } from '../vocabulary/units.js';
import { baselineInputs, formInputs } from '../workflow/fields.js';
import type { State } from '../workflow/state.js';
import { BEDSIDE_IDIOMS } from './bedside-phrases.js';
import type { Rule } from './bedside-phrases.js';
import { CARE_IDIOMS, PACE_AT } from './care-phrases.js';
import { findAction, inputAndValue, READER_WORDS, wordsOf } from './commands.js';
import { monthsUntil } from './growing.js';
import { findSpokenSite } from './sites.js';

const WHAT_IF =
  /^(?:(?:and |so |now )?what(?: happens| would happen)? if|(?:and )?(?:what|how) about|what-if|suppose|try)\b[,:]?\s*(?:(?:i|we|you) )?/i;

/** What follows these is a name of the user's own, which may end in anything. */
const OWN_TEXT = /^(set )?(id|rename|save|load|archive|open|compare|select|runs|delete|duplicate) /i;

/** These come before the commands, since each starts with a command's word and means another. */
const IDIOMS: readonly Rule[] = [
  [/^close (?:the )?fenestration$/i, 'set fenestration closed'],
  [/^open (?:the |a )?fenestration$/i, 'set fenestration open'],
  [
    /^compare (?:(?:all |both )?(?:the |my )?runs|(?:with |to |against )?(?:the )?baseline|all)$/i,
    'side by side',
  ],
  [/^compare (?:with|to|against) (.+)$/i, 'compare $1'],
  [/^(save|export|worksheet) (?:(?:the |this )?case )?(?:as|to) (.+)$/i, '$1 $2'],
  [/^(save|export) (?:the |this )?case$/i, '$1'],
  [/^(?:open|show|list) (?:the )?(?:archive|cases|examples)$/i, 'archive'],
  [/^exercise (\d+[.,]\d.*)$/i, 'set met $1'],
  [/^stop exercis(?:e|ing)$/i, 'exercise 1'],
  [/^compare runs? \d.*$/i, 'side by side'],
  [/^(?:stop|wean|discontinue) (?:the )?(?!treatment\b)(.+)$/i, 'stop treatment $1'],
  [/^(?:select |go to |switch to )?run (\d+)$/i, 'select $1'],
  [/^(?:give|fluid) (?:an? |some )?(?:fluid |saline )?(?:bolus|challenge)(?: of)?(.*)$/i, 'fluid$1'],
  [/^give (?:an?|some|the) (.+)$/i, 'give $1'],
  [/^(?:give (?:blood|a transfusion)|transfuse|transfusion)(?: to)?(?: hb)?((?: [\d.]+)?)$/i, 'set hb$1'],
  [/^(?:grow|wait) (?:for |by )(.+)$/i, 'grow $1'],
  [/^wait (\d.* (?:months?|years?))$/i, 'grow $1'],
  [/^wait (?:a few |some )?(minutes|weeks)$/i, 'set response $1 later'],
  [/^(?:pv|p-v|pressure[- ]volume) loops?$/i, 'loops'],
  [/^(?:say less|be brief|brief|no units)$/i, 'terse'],
  [/^(\d.* (?:months?|years?)) later$/i, 'grow $1'],
  [/^say more$/i, 'verbose'],
  [/^help (?:on|with|for|about) (.+)$/i, 'help $1'],
  [/^(convert|type) (?:to |into )?an? (.+)$/i, '$1 $2'],
];

/** These are tried only when the line is no command as it stands. */
const SYNONYMS: readonly Rule[] = [
  [
    /^(?:print|printout|pdf)(?: out)?(?: (?:the |a |this )?(?:worksheet|results|report|summary|case|page|it))?$/i,
    'worksheet',
  ],
  [/^print (?:to |as )?(\S+)$/i, 'worksheet $1'],
  [/^(?:define|describe) (?:the )?(.+)$/i, 'help $1'],
  [/^what does (?:the )?(.+) (?:mean|do)$/i, 'help $1'],
  [/^(?:(?:only|just) (?:say|read|tell me)|(?:say|read|tell me) (?:only|just)) (?:the )?(.+)$/i, 'watch $1'],
  [/^(?:in|after) (\d.* (?:months?|years?))$/i, 'grow $1'],
  [/^(?:in|after) (?:a few |some )?(minutes|weeks)$/i, '$1 later'],
  [/^(?:a few|some) (minutes|weeks) later$/i, '$1 later'],
  [/^what (?:happens|would happen) (.+)$/i, '$1'],
  [/^pace(?: (?:the )?(?:heart|atrium))?(?: at| to)? (\d.*)$/i, 'set hr $1'],
  [
    /^(?:what is|what's|whats|what are|how is|tell me|say|read|hear|list|get|view) (?:the |my )?(.+)$/i,
    'show $1',
  ],
  [/^(?:commands|list|options|what can i (?:do|type))$/i, 'help all'],
  [/^(?:again|say again|pardon|what)$/i, 'repeat'],
  [/^(?:where|where am i|status)$/i, 'menu'],
  [/^(?:what changed|what has changed|what happened)$/i, 'changes'],
  [/^go back$/i, 'back'],
  [/^(?:start over|start again|restart)$/i, 'new patient'],
  [/^(?:bye|goodbye|leave|logout)$/i, 'quit'],
  [/^(?:do|perform|go to|switch to|change to) (?:an? |the )?(.+)$/i, '$1'],
  [/^(?:raise|increase) (?:the )?(.+?) by (.+)$/i, 'set $1 +$2'],
  [/^(?:lower|reduce|decrease|drop|cut) (?:the )?(.+?) by (.+)$/i, 'set $1 -$2'],
  [/^double (?:the )?(.+)$/i, 'set $1 x2'],
  [/^halve (?:the )?(.+)$/i, 'set $1 x0.5'],
  [/^(?:change|make|put|raise|increase|lower|reduce|decrease|drop|widen|narrow) (?:the )?(.+)$/i, 'set $1'],
  [/^(?:remove|repair|relieve|take away) (?:the )?(.+)$/i, 'set $1 none'],
  [/^(?:start|add|infuse) (?:the |some |an? )?(.+)$/i, 'give $1'],
  [/^(?:reset|clear|unset) (?:the )?(.+)$/i, 'set $1 default'],
  [/^(?:please|now|the|a|an) (.+)$/i, '$1'],
];

/** Each is the one input that anybody would mean by a value in its unit. */
const KNOWN_BY_UNIT = ['weight', 'height', 'bsa', 'hr', 'met', 'addBlood'] as const;

function rewritten(rules: readonly Rule[], line: string): string | undefined {
  const rule = rules.find(([pattern]) => pattern.test(line));
  return rule && line.replace(...rule);
}

/** The input that a value typed alone is for: "4.8 kg", "5 ft 7 in", "85/45", "junctional". Its unit or its word decides. */
function inputOfValue(typed: string, state: State): InputKey | undefined {
  if (!/^\d/.test(typed)) {
    const word = typed.toLowerCase();
    const keys = INPUT_KEYS.filter((key) => Object.hasOwn(INPUTS[key].words ?? {}, word));
    // "yes" is a word of the fenestration alone, but nobody who types it alone means that.
    const isPlain =
      keys.length === 1 &&
      word.length > 2 &&
      word !== 'off' &&
      (INPUTS[keys[0]].wordsOnly ?? INPUTS[keys[0]].only ?? INPUTS[keys[0]].treats);
    return isPlain ? keys[0] : undefined;
  }
  if (/^\d+ ?\/ ?\d+/.test(typed)) return 'map';
  if (!/[\p{L}'"]/u.test(typed)) return undefined;
  if (/^\d+ ?(ft|f[oe]{2}t|')/i.test(typed)) return 'height';
  const unit = /^[\d.,]+\s*([^\s\d]+2?)/.exec(typed)?.[1] ?? '';
  const known = [...KNOWN_BY_UNIT, state.step === 'modify' ? 'grow' : 'age'] as const;
  // Millimetres are more likely a diameter than a height.
  return unit === 'mm' ? undefined : known.find((key) => findConversion(INPUTS[key].unit, unit));
}

function asSetting(piece: string, state: State): string | undefined {
  const text = piece.replace(/^(set |the )+/i, '');
  const [name, value] = inputAndValue(wordsOf(text));
  if (value !== '' && findInput(name, unitIn(value))) return `set ${text}`;
  const key = inputOfValue(text, state);
  return key && `set ${key} ${text.replace(/ old$/i, '')}`;
}

/** "4.8 kg, 58 cm" and "shunt 4 and hb 12" set several inputs. */
function severalSettings(line: string, state: State): string[] | undefined {
  const pieces = line
    .split(/,? and |[,;] |(?<=\d ?(?:kg|cm)) (?=\d)/i)
    .map((piece) => asSetting(piece.trim(), state));
  return pieces.length > 1 && pieces.every((piece) => piece !== undefined) ? pieces : undefined;
}

function isCommand(line: string): boolean {
  const words = wordsOf(line);
  const [name, value] = inputAndValue(words);
  return Boolean(
    findAction(words) ??
    findInput(name, unitIn(value)) ??
    Object.hasOwn(READER_WORDS, words[0]?.toLowerCase()),
  );
}

/** The name of a result or of a site, typed alone, asks for it. "oxygen delivery" does not set the oxygen. */
function namesAResult(line: string): boolean {
  const words = wordsOf(line);
  if (findInputKey(line) || findAction(words)?.length === words.length) return false;
  return findSpokenSite(line) !== undefined || resultsNamed(line).length > 0;
}

function hasUseForPacing(state: State): boolean {
  if (state.bedside) return true;
  const { pacing, rhythm } = formInputs(state);
  return pacing !== 'off' || (rhythm !== 'sinus' && rhythm !== 'junctional');
}

/** The commands that a line stands for at this step, in order. */
export function commandsOf(typed: string, state: State): string[] {
  const { step } = state;
  // A hint ends in a full stop, which may be typed with it.
  const line = OWN_TEXT.test(typed) ? typed : typed.replace(/(?<=[\p{L}\d%])[.?!]$/u, '');
  if (line === '') return ['menu'];
  const atBedside = state.bedside && rewritten(BEDSIDE_IDIOMS, line);
  if (atBedside) return [atBedside];
  if (WHAT_IF.test(line)) {
    // A question is asked of a run, and must never change the patient.
    const rest = line.replace(WHAT_IF, '');
    const toModify = step === 'modify' ? [] : ['run'];
    return [...toModify, ...(rest === '' ? ['more'] : commandsOf(rest, { ...state, step: 'modify' }))];
  }
  if (step === 'bsa' && /^\d*[.,]\d+$/.test(line)) return [`set bsa ${line}`];
  if (findCirculation(line)) return [`circulation ${line}`, ...(step === 'type' ? ['next'] : [])];
  if (step === 'modify' && fold(line) === 'baseline') return ['select Baseline'];
  const goal = /^grow (?:up )?(?:to|until) (?:age )?(\d.*?)(?: old)?$/i.exec(line);
  if (goal) return [`grow ${monthsUntil(goal[1], baselineInputs(state))}`];
  if (findReadyPatient(line)) return [`ready patient ${line}`];
  const idiom = rewritten([...CARE_IDIOMS, ...(hasUseForPacing(state) ? [PACE_AT] : []), ...IDIOMS], line);
  if (idiom) return [idiom];
  if (namesAResult(line)) return [`show ${line}`];
  const several = severalSettings(line, state);
  if (several) return several;
  if (isCommand(line)) return [line];
  const setting = asSetting(line, state);
  if (setting) return [setting];
  const synonym = rewritten(SYNONYMS, line);
  return synonym === undefined ? [line] : commandsOf(synonym, state);
}
