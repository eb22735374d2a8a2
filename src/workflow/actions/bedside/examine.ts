// What the monitor does not say unless it is asked.
import { capitalised, signed } from '../../../base/text.js';
import { resultText } from '../../../figures/studies/words.js';
import { withUnit } from '../../../vocabulary/units.js';
import { limitsOf, VITAL_KEYS, VITALS } from '../../../vocabulary/vitals.js';
import type { Session } from '../../session.js';
import type { Ui } from '../../ui.js';
import { timeText } from './time.js';
import { observe } from './visit.js';

export async function bloodGas(session: Session, ui: Ui): Promise<void> {
  const {
    time,
    moment: { results, inputs },
  } = await observe(session);
  const text = (key: keyof typeof results): string => resultText(key, results[key]);
  const lines = [
    `pH ${text('ph')}. PaCO2 ${text('paco2Reached')}. PaO2 ${text('pao2')}.`,
    `Lactate ${text('lactate')}. Base excess ${signed(results.baseExcessReached ?? 0, 1)}.`,
    `Saturation: arterial ${text('aortaSat')}, SVC ${text('svcSat')}.`,
    `Haemoglobin ${text('hbReached')}. Ionised calcium ${withUnit(inputs.calcium.toFixed(2), 'calcium')}.`,
  ];
  await ui.read(`Blood gas at ${timeText(session, time)}`, [lines.join('\n')]);
}

export async function alarmLimits(session: Session, ui: Ui): Promise<void> {
  const limits = limitsOf((await observe(session)).moment.inputs);
  const lines = VITAL_KEYS.flatMap((key) => {
    const { low, high } = limits[key];
    if (low === undefined) return [];
    return `${capitalised(VITALS[key].spoken)}: ${high === undefined ? `${low} or more` : `${low} to ${high}`}.`;
  });
  await ui.read('Alarm limits', [
    lines.join('\n'),
    'They follow age and circulation, and are for teaching only.',
  ]);
}
