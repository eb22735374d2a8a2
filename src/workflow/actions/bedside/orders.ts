// What can be done at the bedside. Each input of a run is offered from its own row; these tables add the rest.
import { overriddenBy } from '../../../case/resolve-run.js';
import { orderedBy, runningAt } from '../../../figures/bedside/monitor.js';
import type { Monitor } from '../../../figures/bedside/monitor.js';
import { namesOfInput } from '../../../grammar/names.js';
import { formatInputWithUnit } from '../../../grammar/parse.js';
import { CIRCULATIONS } from '../../../vocabulary/circulations.js';
import { AMOUNTS } from '../../../vocabulary/course.js';
import { appliesTo, INPUT_KEYS, INPUTS } from '../../../vocabulary/inputs.js';
import type { Changes, InputKey, Inputs } from '../../../vocabulary/inputs.js';
import type { Option } from '../../ui.js';
import { ventilating } from '../../ventilator.js';
import { PROCEDURES } from '../runs/procedures.js';
import { breathingOptions, treatmentLabel, treatmentNames } from '../runs/treatments.js';

/** An order that needs no amount. */
interface Whole {
  changes(now: Inputs, baseline: Inputs): Changes;
  /** Said once it has been done. */
  readonly done: string;
  readonly option?: Omit<Option<never>, 'value' | 'disabled'>;
  disabled?(now: Inputs): string | undefined;
}

const GOES_WRONG = 'Goes wrong';

function whyNot(key: InputKey, now: Inputs): string | undefined {
  return appliesTo(key, now.circulation) ? overriddenBy(key, now) : INPUTS[key].applies?.otherwise;
}

export const WHOLE_ORDERS = {
  blockShunt: {
    done: 'Shunt blocked',
    changes: () => ({ shunt: 0 }),
    disabled: (now) => whyNot('shunt', now) ?? (now.shunt === 0 ? 'It is blocked already.' : undefined),
    option: {
      label: 'Block the shunt',
      about: 'A clot shuts the shunt or the duct. To narrow it instead, set its diameter.',
      names: [
        'block shunt',
        'block',
        'clot',
        'clot shunt',
        'close shunt',
        'close duct',
        'block duct',
        'shunt blocked',
      ],
      group: GOES_WRONG,
    },
  },
  apnoea: {
    done: 'Apnoea',
    changes: () => ({ ventilation: 0 }),
    disabled: (now) => (now.ventilation === 0 ? 'There is no breathing already.' : undefined),
    option: {
      label: 'Apnoea',
      about: 'Breathing stops, until you ventilate or stop the apnoea.',
      names: ['apnea'],
      group: GOES_WRONG,
    },
  },
  openShunt: {
    done: 'Shunt reopened',
    changes: (now, baseline) => ({
      shunt:
        now.circulation === baseline.circulation ? 'baseline' : CIRCULATIONS[now.circulation].devices.shunt,
    }),
    disabled: (now) => whyNot('shunt', now) ?? (now.shunt === 0 ? undefined : 'It is not blocked.'),
    option: {
      label: 'Reopen the shunt',
      about: 'As by a catheter or a surgeon, back to its first size.',
      names: [
        'open shunt',
        'reopen shunt',
        'unblock shunt',
        'unblock',
        'reopen',
        'open duct',
        'reopen duct',
        'unblock duct',
      ],
      group: 'Procedures',
    },
  },
  ventilate: {
    done: 'Ventilated',
    changes: (now) => ({
      ...ventilating(now),
      ...(now.ventilation === 0 && { ventilation: 1 }),
    }),
  },
  extubate: { done: 'Extubated', changes: () => ({ respAmplitude: INPUTS.respAmplitude.default, peep: 0 }) },
  ...PROCEDURES,
} satisfies Record<string, Whole>;

export type Order = InputKey | keyof typeof WHOLE_ORDERS | 'circulation';
export const isWhole = (order: Order): order is keyof typeof WHOLE_ORDERS => order in WHOLE_ORDERS;

/** Here these words mean the inputs that act in time, and not the steady runs' added blood. */
const NAMES: Partial<Record<InputKey, readonly string[]>> = {
  bolus: ['fluid', 'volume', 'saline', 'fluid bolus'],
  transfuse: ['blood', 'transfusion', 'red cells', 'cells'],
  bleed: ['haemorrhage', 'hemorrhage'],
  ventilation: ['apnoea', 'apnea'],
  shunt: ['block', 'clot'],
};

export const namesOfOrder = (key: InputKey): string[] => [
  ...(key === 'addBlood' ? [key, INPUTS[key].label] : [...treatmentNames(key), ...namesOfInput(key)]),
  ...(NAMES[key] ?? []),
];

export const labelOfOrder = (key: InputKey): string =>
  key === 'addBlood' ? INPUTS[key].spoken : treatmentLabel(key);

/** Growth takes months, and in a course the body answers at its own pace. */
const EVENT_KEYS = INPUT_KEYS.filter(
  (key) => INPUTS[key].only !== 'baseline' && key !== 'grow' && key !== 'response',
);
const OTHER = 'Other inputs';

function groupOf(key: InputKey): string {
  if (INPUTS[key].inTimeOnly) return GOES_WRONG;
  return key === 'addBlood' ? OTHER : (INPUTS[key].treats ?? OTHER);
}

/** Both menus hold every order. Each lists its own, and finds the rest by name. */
export function orderOptions({ plan, time }: Monitor, menu: 'treatments' | 'events'): Option<Order>[] {
  const now = orderedBy(plan, time);
  const running = runningAt(plan, time).map(({ key }) => key);
  const wholes = Object.entries<Whole>(WHOLE_ORDERS).flatMap(([value, { option, disabled }]) =>
    option ? [{ ...option, value: value as Order, disabled: disabled?.(now) }] : [],
  );
  const breathing = breathingOptions(now).map((option) => ({
    ...option,
    names: option.names?.filter((name) => name !== 'ventilation'),
    disabled: option.value === 'ventilate' && now.ventilation === 0 ? undefined : option.disabled,
  }));
  const inputs = EVENT_KEYS.map((key) => {
    const isShown = groupOf(key) === OTHER ? now[key] !== null : running.includes(key);
    return {
      value: key,
      label: labelOfOrder(key),
      detail:
        isShown && now[key] !== null && !AMOUNTS.includes(key)
          ? `now ${formatInputWithUnit(key, now[key])}`
          : undefined,
      about: INPUTS[key].help,
      names: namesOfOrder(key).filter(
        (name) => !wholes.some(({ label, names = [] }) => [label.toLowerCase(), ...names].includes(name)),
      ),
      group: groupOf(key),
      disabled: whyNot(key, now),
    };
  });
  const operation: Option<Order> = {
    value: 'circulation',
    label: 'Operation',
    about: 'Change to another circulation, at once.',
    names: ['convert'],
    group: 'Procedures',
  };
  const all: Option<Order>[] = [...wholes, operation, ...breathing, ...inputs];
  const treatments = [
    ...new Set(EVENT_KEYS.filter((key) => INPUTS[key].section === 'treatment').map(groupOf)),
  ]
    .filter((group) => group !== GOES_WRONG)
    .concat('Procedures');
  const listed = menu === 'treatments' ? treatments : [GOES_WRONG, 'Procedures', OTHER];
  return [...new Set([...listed, ...all.map(({ group }) => group)])].flatMap((group) =>
    all
      .filter((option) => option.group === group)
      .map((option) => ({
        ...option,
        names: [option.value, ...(option.names ?? [])],
        unlisted: option.unlisted === true || !listed.some((each) => each === group),
      })),
  );
}
