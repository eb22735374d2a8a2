// How each quantity moved from the baseline to the run, and which terms of its law moved it.
import type { Run } from '../../vocabulary/run.js';
import { fixed } from '../../base/text.js';
import { withUnit } from '../../vocabulary/units.js';
import { IDENTITIES, TENDENCIES } from './links.js';
import { indexed, quantity } from './quantities.js';
import type { Quantity } from './quantities.js';
import type { QuantityKey } from '../../vocabulary/acts.js';

export interface Move {
  readonly key: QuantityKey;
  readonly quantity: Quantity;
  readonly from: number;
  readonly to: number;
  /** 0 if it moved too little to speak of. */
  readonly way: number;
}

/** A change counts from this share of the value, if it also shows in one more decimal than the tables give. */
const LEAST_SHARE = 0.003;

export function moveOf(key: QuantityKey, of: Quantity, baseline: Run, run: Run): Move {
  const [from, to] = [of.of(baseline), of.of(run)];
  const least = of.unit
    ? Math.max(LEAST_SHARE * Math.abs(from), 1.5 / Number(`1e${of.decimals + 1}`))
    : 0.01 * from;
  return { key, quantity: of, from, to, way: Math.abs(to - from) >= least ? Math.sign(to - from) : 0 };
}

/** A term of a law, with its push in that law's own unit. */
export interface Term {
  readonly move: Move;
  readonly push: number;
}

export class Moves {
  readonly #baseline: Run;
  readonly #run: Run;
  readonly #moves = new Map<QuantityKey, Move>();
  readonly #terms = new Map<QuantityKey, Term[]>();

  readonly #unread: readonly QuantityKey[];

  /** The `unread` quantities count as steady, at their higher value, and so are never the reason for another. */
  constructor(baseline: Run, run: Run, unread: readonly QuantityKey[] = []) {
    this.#unread = unread;
    this.#baseline = baseline;
    this.#run = run;
  }

  /** After growth, flows and volumes are indexed. */
  of(key: QuantityKey): Move {
    const grew = this.#run.inputs.bsa !== this.#baseline.inputs.bsa;
    const move =
      this.#moves.get(key) ??
      moveOf(key, grew ? indexed(quantity(key)) : quantity(key), this.#baseline, this.#run);
    this.#moves.set(key, move);
    return move;
  }

  /** The terms that moved, the strongest first. Each one's push is the mean of changing it first and changing it last. */
  termsOf(key: QuantityKey): Term[] {
    const known = this.#terms.get(key);
    if (known) return known;
    const law = IDENTITIES[key] ?? TENDENCIES[key];
    const read = new Set<QuantityKey>();
    const value = (isNew: (term: QuantityKey) => boolean): number =>
      law?.(
        (term) => {
          const { of } = indexed(quantity(term));
          if (this.#unread.includes(term)) return Math.max(of(this.#baseline), of(this.#run));
          read.add(term);
          return of(isNew(term) ? this.#run : this.#baseline);
        },
        this.#run.inputs.circulation,
        (path) => quantity(path).of(this.#run) > 0,
      ) ?? 0;
    const whole = value(() => true) - value(() => false);
    const terms = [...read]
      .map((term) => ({
        move: this.of(term),
        push: (whole + value((other) => other === term) - value((other) => other !== term)) / 2,
      }))
      .filter(({ move, push }) => move.way !== 0 && Math.abs(push) > 1e-6 * Math.abs(whole))
      .sort((a, b) => Math.abs(b.push) - Math.abs(a.push));
    this.#terms.set(key, terms);
    return terms;
  }
}

/** The fewest decimals, from the tables' own, that do not double or hide the change. */
function decimalsOf({ quantity: { decimals }, from, to }: Move): number {
  return Math.abs(to - from) * Number(`1e${decimals}`) < 2 ? decimals + 1 : decimals;
}

/** "heart rate rises from 105 to 120 bpm". `named` keeps to the quantity's own name. */
export function moveWords(move: Move, named = false): string {
  const {
    quantity: { name, unit, says, decimals },
    from,
    to,
    way,
  } = move;
  const verb = way > 0 ? 'rises' : 'falls';
  if (!unit) return `${name} ${verb} by ${fixed(100 * Math.abs(to / from - 1), 0)}%`;
  if (way === 0) return `${name} stays at about ${withUnit(fixed(to, decimals), unit)}`;
  const span = `from ${fixed(from, decimalsOf(move))} to ${withUnit(fixed(to, decimalsOf(move)), unit)}`;
  return says && !named ? `${says[way > 0 ? 0 : 1]} (${span})` : `${name} ${verb} ${span}`;
}
