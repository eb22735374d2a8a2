// Puts a chain into sentences.
import { RESPONSES } from '../../vocabulary/effects.js';
import { capitalised } from '../../base/text.js';
import type { Chain, Step } from './chain.js';
import { moveWords } from './moves.js';
import type { Move } from './moves.js';
import type { QuantityKey } from '../../vocabulary/acts.js';

/** More steps than this are hard to follow. */
const MOST_STEPS = 5;
const MOST_CLAUSES = 3;
/** Characters. A sentence this long takes no further step. */
const LONG_SENTENCE = 190;
/** The steps that a long chain can best do without, the first first. */
// prettier-ignore
const SKIPPED: readonly QuantityKey[] = [
  'wedgePressure', 'ventricleEdp', 'afterload', 'esv', 'venousTone', 'atriumMean', 'stroke', 'avDifference', 'upperShare', 'coi', 'edv',
];

/** Two names for one fact, as output and systemic flow are where nothing runs off to the lungs. */
function isEcho(a: Move, b: Move): boolean {
  const ratio = b.to / b.from - a.to / a.from;
  return Math.abs(ratio) < 0.002 * Math.abs(a.to / a.from - 1) + 1e-6 || (a.from === b.from && a.to === b.to);
}

/** Leaving out a step keeps every "so" true. Of two echoes the later stays, with the earlier's remarks. */
function shortened(steps: readonly Step[], most: number): Step[] {
  const kept = steps.reduce<Step[]>((all, step) => {
    const last = all.at(-1);
    const echoes = last && !step.through && isEcho(last.move, step.move);
    return echoes
      ? [...all.slice(0, -1), { ...step, ...last, since: last.since ?? step.since, move: step.move }]
      : [...all, step];
  }, []);
  while (kept.length > most) {
    const rank = ({ move, through }: Step, at: number): number => {
      if (at === kept.length - 1) return Infinity;
      const needed = at === 0 || through !== undefined || kept[at + 1].through !== undefined;
      return (needed ? 100 : 0) + (SKIPPED.includes(move.key) ? SKIPPED.indexOf(move.key) : 50);
    };
    const ranks = kept.map(rank);
    const at = ranks.indexOf(Math.min(...ranks));
    const [gone, next] = kept.slice(at);
    // The reason for a link goes with the step that it leads from; the reason for the lost step now serves the next.
    kept.splice(at, 2, { ...next, through: next.through ?? gone.through, since: gone.since ?? next.since });
  }
  return kept;
}

/** The steps with the remarks of those before `from` left out. What the last one overcame always stays. */
function plainer(steps: readonly Step[], from: number): Step[] {
  return steps.map((step, at) =>
    at >= from
      ? step
      : { ...step, also: undefined, despite: at === steps.length - 1 ? step.despite : undefined },
  );
}

/** `chained` are in the chain, told or not, and so are no aside to it. */
function sentencesOf(
  opening: string | undefined,
  steps: readonly Step[],
  chained: readonly Move[],
): string[] {
  const said = new Set(chained);
  const remark = (move: Move | undefined): string | undefined => {
    if (!move || [...said].some((each) => each === move || isEcho(each, move))) return undefined;
    said.add(move);
    return moveWords(move, true);
  };
  const sentences: string[] = [];
  let clauses = opening ? [opening] : [];
  const close = (): void => {
    if (clauses.length > 0) sentences.push(`${capitalised(clauses.join(', so '))}.`);
    clauses = [];
  };
  steps.forEach(({ move, through, since, ...terms }, at) => {
    const [also, despite] = [remark(terms.also), remark(terms.despite)];
    if (since || clauses.length >= MOST_CLAUSES || clauses.join().length > LONG_SENTENCE) close();
    const isLast = at === steps.length - 1;
    const clause = `${moveWords(move, isLast)}${through ? ` by way of ${RESPONSES[through].name}` : ''}${also ? `, the more so because ${also}` : ''}${despite ? `, although ${despite}` : ''}`;
    const lead =
      at === 0 ? 'So' : isLast ? 'That is why' : sentences.length % 2 === 1 ? 'As a result,' : 'In turn,';
    if (since) clauses.push(`since ${since}, ${clause}`);
    else clauses.push(clauses.length > 0 ? clause : `${lead} ${clause}`);
    if (also ?? despite) close();
  });
  close();
  return sentences;
}

/** The fullest telling that fits in `room` sentences. With no `opening`, the cause has had a sentence of its own. */
export function storyOf(opening: string | undefined, steps: Chain['steps'], room: number): string[] {
  const chained = steps.map(({ move }) => move);
  // Remarks go first, then lesser steps, and a link's reason only as a last resort.
  for (const all of [steps, steps.map((step) => ({ ...step, since: undefined }))])
    for (let most = MOST_STEPS; most > (all === steps ? 2 : 1); most--) {
      const kept = shortened(all, most);
      for (let from = 0; from <= kept.length; from++) {
        const sentences = sentencesOf(opening, plainer(kept, from), chained);
        if (sentences.length <= room) return sentences;
      }
    }
  return [sentencesOf(opening, plainer(steps.slice(-1), 1), chained).join(' ')];
}
