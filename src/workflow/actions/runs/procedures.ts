// Orders that need no amount, and mean the same in a steady run and at the bedside.
import { listOf } from '../../../base/text.js';
import { INPUTS } from '../../../vocabulary/inputs.js';
import type { Inputs, Settings } from '../../../vocabulary/inputs.js';
import type { Option } from '../../ui.js';

export interface Procedure {
  /** `now` has been through `effectiveInputs`. */
  changes(now: Inputs): Settings;
  /** Said once it has been done. */
  readonly done: string;
  readonly option: Omit<Option<never>, 'value' | 'disabled'>;
  disabled(now: Inputs): string | undefined;
}

function arousal(to: Inputs['arousal'], label: string, about: string, names: string[]): Procedure {
  return {
    changes: () => ({ arousal: to }),
    done: `Now ${to}`,
    option: { label, about, names, group: INPUTS.arousal.treats },
    disabled: (now) => (now.arousal === to ? `The patient is ${to} already.` : undefined),
  };
}

function sternum(to: Inputs['sternum'], verb: string, about: string): Procedure {
  return {
    changes: () => ({ sternum: to }),
    done: to === 'open' ? 'Chest opened' : 'Chest closed',
    option: {
      label: `${verb} the chest`,
      about,
      names: [`${verb} chest`, `${verb} sternum`],
      group: INPUTS.sternum.treats,
    },
    disabled: (now) => (now.sternum === to ? `It is ${to} already.` : undefined),
  };
}

const COLLECTIONS = ['tamponade', 'pneumothorax', 'rightEffusion', 'leftEffusion'] as const;
type Collection = (typeof COLLECTIONS)[number];

function drain(keys: readonly Collection[], label: string, names: string[], unlisted = true): Procedure {
  const present = (now: Inputs): Collection[] => keys.filter((key) => now[key] !== INPUTS[key].default);
  return {
    changes: (now) => Object.fromEntries(present(now).map((key) => [key, INPUTS[key].default])),
    done: 'Drained',
    option: {
      label,
      about: `Takes away any ${listOf(keys.map((key) => INPUTS[key].spoken.toLowerCase()))}.`,
      names,
      group: INPUTS.tamponade.treats,
      unlisted,
    },
    disabled: (now) => (present(now).length > 0 ? undefined : 'There is nothing to drain.'),
  };
}

// prettier-ignore
export const PROCEDURES = {
  sedate: arousal('sedated', 'Sedate', 'It lowers oxygen demand, rate and pressure, and blunts the reflexes.', []),
  paralyse: arousal('paralysed', 'Paralyse', 'Sedated too, and put on the ventilator.', ['paralyze', 'muscle relaxant']),
  wake: arousal('awake', 'Wake', 'Awake and calm.', ['wake up', 'calm', 'soothe']),
  drain: drain(COLLECTIONS, 'Drain', [], false),
  drainPericardium: drain(['tamponade'], 'Drain the pericardium', ['drain pericardium', 'drain tamponade', 'pericardiocentesis']),
  drainPleura: drain(COLLECTIONS.slice(1), 'Drain the pleura', ['drain pleura', 'drain chest', 'chest drain', 'drain pneumothorax', 'drain effusion', 'drain effusions']),
  openChest: sternum('open', 'Open', 'It relieves a tamponade and lets a swollen heart fill. The patient is put on the ventilator.'),
  closeChest: sternum('closed', 'Close', "The heart has less room, and bears more of the ventilator's pressure."),
} satisfies Record<string, Procedure>;

export type ProcedureKey = keyof typeof PROCEDURES;
export const isProcedure = (name: string): name is ProcedureKey => Object.hasOwn(PROCEDURES, name);

export function procedureOptions(now: Inputs): Option<ProcedureKey>[] {
  return Object.entries(PROCEDURES).map(([value, { option, disabled }]) => ({
    ...option,
    value: value as ProcedureKey,
    disabled: disabled(now),
  }));
}

/** Parts "aai at 140" into a mode and a rate. A rate alone takes the mode in use, or else one that works in this rhythm. */
export function pacingOrder(typed: string, { pacing, rhythm }: Inputs): ['pacing' | 'pacedRate', string][] {
  const at = typed.search(/\d/);
  if (at < 0) return [['pacing', typed]];
  const usual = rhythm === 'block' ? 'ddd' : rhythm === 'flutter' ? 'vvi' : 'aai';
  const mode = typed
    .slice(0, at)
    .replace(/\b(at|to|rate)\b|,/gi, '')
    .trim();
  return [
    ['pacing', mode || (pacing === 'off' ? usual : pacing)],
    ['pacedRate', typed.slice(at)],
  ];
}
