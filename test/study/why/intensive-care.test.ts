import { expect, test } from 'vitest';
import { localEngine } from '../../../src/engine/host/local.js';
import { explain, routesOf } from '../../../src/study/why/index.js';

// prettier-ignore
test.each([
  [{ circulation: 'mbt', milrinone: 1 }, { milrinone: 0 }, 'o2Delivery', ['milrinone is stopped', "raises the body's resistance", 'delivery falls']],
  [{ circulation: 'mbt', milrinone: 2 }, { milrinone: 0.5 }, 'qs', ['turned down from a high dose to a low dose', 'flow falls']],
  [{}, { rhythm: 'block' }, 'coi', ['complete block', 'heart rate falls', 'output falls']],
  [{}, { rhythm: 'flutter' }, 'coi', ['flutters', 'too little time to relax', 'fills less', 'output falls']],
  [{}, { pacing: 'vvi' }, 'coi', ['VVI pacing', "atrium's kick", 'output falls']],
  [{ rhythm: 'block' }, { pacing: 'ddd', pacedRate: 90 }, 'coi', ['DDD pacing at 90', 'heart rate rises', 'output rises']],
  [{ rhythm: 'block' }, { pacing: 'aai' }, 'coi', ['cannot reach the ventricle', 'stays at about']],
  [{}, { tamponade: 7 }, 'coi', ['pericardium', 'fill against the pressure', 'fills less', 'output falls']],
  [{ tamponade: 7 }, { tamponade: 0 }, 'coi', ['tamponade is drained', 'fuller', 'output rises']],
  [{ circulation: 'glenn' }, { leftCollapse: 60 }, 'aortaSat', ['left lung is 60% collapsed', 'airless lung stays blue', 'saturation falls']],
  [{ leftCollapse: 60, respAmplitude: 4, peep: 3 }, { peep: 10 }, 'aortaSat', ['PEEP reopens', 'saturation rises']],
  [{ circulation: 'mbt' }, { temperature: 39.5 }, 'mixedVenousSat', ['warms from 37 to 39.5', 'oxygen demand', 'venous saturation falls']],
  [{ circulation: 'mbt' }, { arousal: 'sedated' }, 'aortaSat', ['is sedated', 'oxygen consumption falls', 'saturation rises']],
  [{}, { baseExcess: -10 }, 'ph', ['more acid', 'pH falls']],
])('%j with %j explains %s', async (baseline, changes, result, phrases) => {
  const patient = { baseline: { circulation: 'tcpc-child', ...baseline } };
  const routes = await routesOf(localEngine, patient, { name: 'Run', changes: { ...changes, response: 'reflex' } });
  expect(explain(routes, result).sentences.join(' ')).toMatch(new RegExp(phrases.join('.*'), 'i'));
});
