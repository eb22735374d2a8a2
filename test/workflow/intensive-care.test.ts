import { expect, test } from 'vitest';
import { filtered } from '../../src/screens/dialogs/list.js';
import { treatmentOptions } from '../../src/workflow/actions/runs/treatments.js';
import { treatmentsInUse } from '../../src/workflow/fields.js';
import { selectedRun } from '../../src/workflow/select.js';
import { converse, newSession, tunedSession } from '../support/session.js';

async function after(...lines) {
  const { session } = newSession();
  const said = await converse(session, lines);
  return { session, said, changes: selectedRun(session.state)?.changes };
}

const VENTILATOR = { respAmplitude: 4, peep: 5 };

// prettier-ignore
test.each([
  [['interstage', 'sedate the baby'], { arousal: 'sedated' }],
  [['interstage', 'paralyze'], { arousal: 'paralysed', ...VENTILATOR }],
  [['interstage', 'set sternum open'], { sternum: 'open', ...VENTILATOR }],
  [['first night', 'open the chest'], { sternum: 'open' }],
  [['interstage', 'fever 102.2F'], { temperature: 39 }],
  [['interstage', 'temperature 39'], { temperature: 39 }],
  [['interstage', 'cool to 35'], { temperature: 35 }],
  [['interstage', 'pace aai at 140'], { pacing: 'aai', pacedRate: 140 }],
  [['interstage', 'pace aai 140', 'pace 150'], { pacing: 'aai', pacedRate: 150 }],
  [['interstage', 'rhythm block', 'pace at 120'], { rhythm: 'block', pacing: 'ddd', pacedRate: 120 }],
  [['interstage', 'pace at 140'], { hr: 140 }],
  [['interstage', 'pace aai 140', 'stop pacing'], {}],
  [['interstage', 'tamponade mild', 'left pneumothorax', 'drain pleura'], { tamponade: 4, pneumothorax: 'none' }],
  [['interstage', 'transfuse 10 ml/kg'], { transfuse: 10 }],
  [['interstage', 'give saline 10'], { bolus: 10 }],
  [['typical fontan', '32 weeks pregnant'], { pregnancy: 32 }],
  [['first night', 'stop milrinone'], { milrinone: 0 }],
  [['first night', 'give milrinone none'], { milrinone: 0 }],
  [['first night', 'give adrenaline x2'], { adrenaline: 1 }],
  [['open first-night', 'wake'], { arousal: 'awake' }],
])('%j makes the run %j', async (lines, expected) => {
  const { said, changes } = await after(...lines);
  expect(said).not.toMatch(/Error/);
  expect(changes).toEqual({ response: 'reflex', ...expected });
});

test('a baseline has what was typed before it ran, and a run takes it away', async () => {
  const baseline = ['glenn', 'tamponade 5', 'give milrinone', 'pace aai 130', 'run'];
  const { session, changes } = await after(...baseline, 'drain', 'stop milrinone', 'stop pacing');
  expect(session.state.patientCase.baseline).toMatchObject({ tamponade: 5, milrinone: 1, pacedRate: 130 });
  expect(changes).toEqual({ response: 'reflex', tamponade: 0, milrinone: 0, pacing: 'off' });
  expect(session.state.runs[1].warnings.join()).not.toMatch(/Paced Rate/);
});

test('an order that cannot apply says why', async () => {
  const { said } = await after('interstage', 'drain', 'paralyse', 'extubate');
  expect(said).toMatch(/nothing to drain[^]*now ventilated[^]*Extubate: Paralysis needs the ventilator/);
});

test('only what is in use has a row, and pacing brings its rate', async () => {
  const { session, act } = await tunedSession('glenn');
  expect(treatmentsInUse(session.state)).toEqual([]);
  await act('treat', 'pacing', 'ddd');
  expect(treatmentsInUse(session.state)).toEqual(['pacing', 'pacedRate']);
});

// prettier-ignore
test.each([
  ['fever', 'temperature'], ['cool', 'temperature'], ['sedate', 'sedate'], ['drain', 'drain'], ['pace', 'pacing'],
  ['open chest', 'openChest'], ['transfuse', 'transfuse'], ['saline', 'bolus'],
])('"%s" in the Treat menu finds %s first', (filter, value) => {
  const options = treatmentOptions(newSession().session.state);
  expect(filtered({ choice: { options }, filter })[0].value).toBe(value);
});

test('at the bedside the same words become events, and the gas includes typed acid', async () => {
  const orders = ['stop milrinone', 'pace 175', 'stop pacing', 'tamponade 4', 'drain', 'base excess -8'];
  const { session, said } = await after('first night', 'bedside', ...orders, 'wait 2 min', 'gas', 'vitals');
  expect(session.state.patientCase.courses[0].events.map(({ changes }) => changes)).toEqual([
    { milrinone: 0 },
    { pacing: 'aai', pacedRate: 175 },
    { pacing: 'off' },
    { tamponade: 4 },
    { tamponade: 0 },
    { baseExcess: -8 },
  ]);
  expect(said).toMatch(/Base excess (-|minus )[4-9]/);
  expect(said.slice(said.lastIndexOf('Running:'))).not.toMatch(/Milrinone|Pac|Tamponade/);
});
