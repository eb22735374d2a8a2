// A teacher's sentences. Numbers and claims stand in braces, so that the model supplies the first and checks the second.
import { InputError } from '../base/errors.js';
import { INPUT_KEYS, INPUTS } from '../vocabulary/inputs.js';
import type { InputKey } from '../vocabulary/inputs.js';
import { findInputKey, findResultKey } from '../grammar/names.js';
import { RESULT_KEYS } from '../vocabulary/results.js';
import type { ResultKey } from '../vocabulary/results.js';
import { nearest, quote, suggest } from '../base/text.js';

export type Quantity = { readonly result: ResultKey } | { readonly input: InputKey };

/** A quantity in this run, in the run that it is compared with (`was`), or in a named one. */
export interface Term {
  readonly quantity: Quantity;
  readonly was: boolean;
  readonly run?: string;
  /** It stands for the size of the step's change, and not for the value. */
  readonly change?: boolean;
}

export const DIRECTIONS = ['rises', 'falls', 'holds'] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** What one pair of braces holds. */
export type Phrase = { readonly source: string; readonly term: Term; readonly words?: string } & (
  { readonly verb?: Direction } | { readonly verb: 'above' | 'below'; readonly bound: Term | number }
);

export type Prose = readonly (string | Phrase)[];

const TERM = String.raw`(was )?([a-z]\w*)(?: \(([^()]+)\))?( change\b)?`;
const PHRASE = new RegExp(String.raw`^${TERM}(?: ([a-z]+)(?: (?:(-?\d+(?:\.\d+)?)|${TERM}))?)?$`, 'i');
const VERBS = [...DIRECTIONS, 'above', 'below'] as const;
const FORMS = 'Write it like {aortaSat}, {was aortaSat}, {aortaSat rises} or {qpQs above 1}.';

const SPELLED =
  'zero|one|two|three|four|five|six|seven|eight|nine|ten|eleven|twelve|(?:thir|four|fif|six|seven|eigh|nine)teen|(?:twen|thir|for|fif|six|seven|eigh|nine)ty|hundred|thousand';
/** A digit that is no part of a name such as PaCO2, a spelled number with a unit, or a multiple. */
const TYPED_NUMBER = new RegExp(
  String.raw`(?<![\p{L}\p{N}])\p{N}[\p{N}.,]*|(?<=\p{L})(?<!o)\p{N}+|(?<=o)(?![2₂](?!\p{N}))\p{N}+|\b(?:${SPELLED})[ -]?(?:%|(?:per ?cent|points|mmHg|mm|ml|litres?|millimetres?|beats|times|fold)\b)|\b(?:twice|doubl(?:e[sd]|ing)|halve[sd]?|tripl(?:e[sd]?|ing))\b`,
  'iu',
);

export function parseQuantity(name: string): Quantity {
  // Where a key is both, as hr is, the result is what the patient has. But an input's key beats a result's alias.
  const result = Object.hasOwn(INPUTS, name) ? RESULT_KEYS.find((key) => key === name) : findResultKey(name);
  if (result) return { result };
  const input = findInputKey(name);
  if (input) return { input };
  const near = nearest(name, [...RESULT_KEYS, ...INPUT_KEYS]);
  throw new InputError(
    `${quote(name)} is neither a result nor an input. ${near ? `Did you mean "${near}"?` : 'svsim sweep --help lists the results, and svsim run --help the inputs.'}`,
  );
}

export function refuseNumbers(text: string): string {
  const typed = TYPED_NUMBER.exec(text)?.[0];
  if (typed === undefined) return text;
  throw new InputError(
    `${quote(typed.replace(/[.,]$/, ''))} is a typed number, which would not follow the model. Put the name of a result or an input in braces, such as {aortaSat}.`,
  );
}

/** From the four groups of TERM. */
function termOf([was, name = '', run, change]: readonly (string | undefined)[]): Term {
  if (change && (was ?? run))
    throw new InputError(`"change" speaks of this step's run, so it can name no other.`);
  if (was && run) throw new InputError(`"was" and (${run}) each name a run. Keep one.`);
  return {
    quantity: parseQuantity(name),
    was: was !== undefined,
    run: run?.trim(),
    change: change !== undefined,
  };
}

export function isClaim({ verb }: Phrase): boolean {
  return verb !== undefined;
}

export function termsOf(phrase: Phrase): Term[] {
  return 'bound' in phrase && typeof phrase.bound !== 'number' ? [phrase.term, phrase.bound] : [phrase.term];
}

function parsePhrase(inside: string): Phrase {
  const [head, ...rest] = inside.split(':');
  const source = head.trim().replace(/\s+/g, ' ');
  const match = PHRASE.exec(source);
  if (!match) throw new InputError(`${quote(`{${inside}}`)} cannot be read. ${FORMS}`);
  const [typedVerb, number, , boundName] = match.slice(5);
  const term = termOf(match.slice(1));
  const verb = VERBS.find((each) => each === typedVerb);
  if (typedVerb && !verb)
    throw new InputError(
      `In {${source}}, ${quote(typedVerb)} is not known.${suggest(typedVerb, [...VERBS, 'change'])}`,
    );
  const words = rest.length > 0 ? refuseNumbers(rest.join(':').trim()) : undefined;
  const base = { source, term, words };
  const bound = number ? Number(number) : boundName ? termOf(match.slice(7)) : undefined;
  let phrase: Phrase;
  if (verb === 'above' || verb === 'below') {
    if (bound === undefined) throw new InputError(`{${source}} needs a number or a name after "${verb}".`);
    phrase = { ...base, verb, bound };
  } else {
    if (bound !== undefined) throw new InputError(`In {${source}}, nothing may follow "${verb}". ${FORMS}`);
    if (verb && (term.was || term.run || term.change))
      throw new InputError(`In {${source}}, "${verb}" follows a plain name, as in {qs ${verb}}.`);
    phrase = { ...base, verb };
  }
  if (words !== undefined && !isClaim(phrase))
    throw new InputError(`{${source}} is no claim, so it cannot take words after a colon.`);
  if (words === '') throw new InputError(`{${source}} has no words after its colon.`);
  if (verb && termsOf(phrase).some(({ quantity }) => 'input' in quantity && INPUTS[quantity.input].wordsOnly))
    throw new InputError(`{${source}} compares what is not a number.`);
  return phrase;
}

/** A claim on its own, with or without braces. */
export function parseClaim(text: string): Phrase {
  const phrase = parsePhrase(text.trim().replace(/^\{(.*)\}$/s, '$1'));
  if (isClaim(phrase)) return phrase;
  throw new InputError(`${quote(text)} claims nothing. Write it like "qpQs above 1" or "qs falls".`);
}

export function parseProse(text: string): Prose {
  return text.split(/\{([^{}]*)\}/).flatMap((part, at): Prose => {
    if (at % 2 === 1) return [parsePhrase(part)];
    const stray = part.search(/[{}]/);
    if (stray >= 0)
      throw new InputError(`A brace has no partner, at ${quote(part.slice(stray, stray + 30))}.`);
    return part === '' ? [] : [refuseNumbers(part)];
  });
}

export function phrasesOf(prose: Prose): Phrase[] {
  return prose.filter((part) => typeof part !== 'string');
}
