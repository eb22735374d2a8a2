import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CIRCULATION_KEYS, CIRCULATIONS } from '../../../src/vocabulary/circulations.js';
import { CHANNELS, combined, RESPONSES } from '../../../src/vocabulary/effects.js';
import { appliesTo, inputKeysOf, INPUTS, usualRange } from '../../../src/vocabulary/inputs.js';
import { RESULT_KEYS } from '../../../src/vocabulary/results.js';
import { localEngine } from '../../../src/engine/host/local.js';
import { causeName } from '../../../src/study/why/causes.js';
import { explain, routesOf } from '../../../src/study/why/index.js';
import { quantity } from '../../../src/study/why/quantities.js';
import { resolveBaseline } from '../../../src/case/resolve.js';
import { listedWords } from '../../../src/grammar/parse.js';
import { withVentilator } from '../../../src/workflow/ventilator.js';
import { resultsOf } from '../support.js';

const routesFor = (circulation, changes) =>
  routesOf(localEngine, { baseline: { circulation } }, { name: 'Run', changes });
const told = async (circulation, changes, result?) =>
  explain(await routesFor(circulation, changes), result).sentences.join(' ');
const inOrder = (...phrases) => new RegExp(phrases.join('.*'), 'i');

// prettier-ignore
test.each([
  ['mbt', { shunt: 4.5 }, 'o2Delivery', ['shunt is wider', 'more of the output goes straight to the lungs', 'body gets less', 'oxygen delivery falls', 'although aortic saturation rises']],
  ['tcpc-child', { pvri: 4 }, 'coi', ['no ventricle pushes', 'atrial pressure falls', 'fills less', 'output falls']],
  ['tcpc-child', { fenestration: 4 }, 'aortaSat', ['opened to 4 mm', 'more of the blue blood bypasses', 'saturation falls']],
  ['tcpc-adult', { addBlood: -500, response: 'reflex' }, 'hr', ['loses 500 ml', 'aortic pressure falls', 'heart rate rises', 'baroreflex']],
  ['glenn', { paco2: 55 }, 'aortaSat', ["lowers the upper body's resistance", "upper body's share of systemic flow rises", 'saturation rises']],
  ['mbt', { milrinone: 1 }, 'o2Delivery', ['milrinone', "lowers the body's resistance", 'body gets more', 'delivery rises']],
  ['mbt', { grow: 4 }, 'aortaSat', ['grows for 4 months', 'less of the output', 'saturation falls']],
  ['hlhs', { shunt: 3 }, 'qs', ['duct is narrower', 'more of the output goes straight to the lungs', 'systemic flow falls']],
  ['tcpc-child', { stiffness: 2, response: 'adapted' }, 'volumeRetained', ['stiffer', 'kidneys raise blood volume']],
  ['glenn', { circulation: 'tcpc-child', fenestration: 0 }, 'aortaSat', ['inferior vena cava drains to the lungs', 'saturation rises']],
  ['tcpc-child', { pvri: 4 }, 'aortaSat', ['no blue blood bypasses', 'stays at about']],
  ['glenn', { grow: 60 }, 'aortaSat', ['lower body outgrows the head', "upper body's share", 'saturation falls']],
  ['mbt', { hb: 11 }, 'aortaSat', ['venous blood bluer', 'mixes into the aorta', 'saturation falls']],
  ['mbt', { fio2: 17 }, 'pao2', ['pulmonary venous saturation falls', 'aortic saturation falls', 'tension falls']],
  ['hlhs', { fio2: 100, response: 'reflex' }, 'qpQs', ['So pulmonary resistance falls', 'systemic flow rises']],
  ['hybrid', { pvri: 1.2 }, 'qpQs', ['band or narrowing is in series', 'pulmonary resistance falls']],
  ['kawashima', { circulation: 'tcpc-child' }, 'aortaSat', ['fenestration of 4 mm', 'more of the blue blood bypasses']],
  ['tcpc-child', { vasopressin: 1, response: 'reflex' }, 'coi', ['pumps against rises', 'stroke volume falls', 'output falls']],
  ['tcpc-adult', { met: 4 }, 'coi', ['heart rate rises', 'working legs return', 'output rises']],
  ['tcpc-child', { hr: 150, response: 'reflex' }, 'coi', ['too little time to relax', 'fills less', 'output falls']],
  ['mbt', { ventilation: 0.7, response: 'reflex' }, 'ph', ['ventilation is lowered', 'carbon dioxide rises', 'pH falls']],
  ['tcpc-child', { bolus: 20, response: 'reflex' }, 'qsi', ['20 ml/kg of saline', 'ventricle is fuller', 'flow index rises']],
  ['glenn', { transfuse: 15, response: 'reflex' }, 'cerebralNirs', ['packed red cells', 'haemoglobin rises', 'vena cava saturation rises', 'NIRS rises']],
  ['mbt', { shunt: 5, response: 'reflex' }, 'myocardialO2', ['shunt is wider', 'diastolic pressure falls', 'fill in diastole', 'supply over demand falls']],
  ['mbt', { shunt: 2.2, response: 'reflex' }, 'lactate', ['shunt is narrower', 'saturation falls', 'short of oxygen make acid', 'lactate rises']],
  ['glenn', {}, 'qs', ['changes nothing', 'stays at about']],
])('%s with %j: %s', async (circulation, changes, result, phrases) => {
  expect(await told(circulation, changes, result)).toMatch(inOrder(...phrases));
});

test('coronary autoregulation is told only of the coronaries', async () => {
  const changes = { hb: 9, response: 'reflex' };
  expect(await told('glenn', changes, 'coronaryFlow')).toMatch(/coronary autoregulation lowers/);
  expect(await told('glenn', changes, 'o2Delivery')).not.toMatch(/coronary|blood gases/);
});

/** The figures that are no results, worked out afresh. */
// prettier-ignore
const DERIVED = {
  size: (_, bsa) => bsa,
  stroke: (r, bsa) => (r.coi * bsa * 1000) / r.hr,
  afterload: (r) => (r.aortaMean - r.atriumMean) / r.coi,
  pulse: (r) => r.aortaSys - r.aortaDia,
  lungResistance: (r, bsa) => ((r.paMean - r.wedgePressure) * bsa) / r.qp,
  lungShare: (r, bsa) => Math.max(0, 100 - (100 * r.qs) / (r.coi * bsa)),
  bypass: (r, bsa) => Math.min(100, Math.max(0, (100 * (Math.max(r.coi * bsa, r.qs) - r.qp)) / r.qs)),
  upperShare: (r) => (100 * r.svcFlow) / (r.svcFlow + r.ivcFlow),
  rightShare: (r) => (100 * r.rpaFlow) / (r.rpaFlow + r.lpaFlow),
  veinSat: (r) => r.lpvSat + ((r.rpvSat - r.lpvSat) * r.rpaFlow) / r.qp,
};
const GROUPED = {
  "the body's resistance": 'legResistance',
  "the lower body's resistance": 'organResistance',
  'oxygen demand': 'upperDemand',
  "the lower body's oxygen demand": 'legDemand',
  'central blood volume': 'centralVolume',
  "the strength of the ventricle's wall": 'ventricleWall',
};
const CHANNEL_NAMED = {
  ...Object.fromEntries(Object.entries(CHANNELS).map(([key, { name }]) => [name, key])),
  ...GROUPED,
};
const NUMBER = '(-?\\d+(?:\\.\\d+)?)';

function expectRounded(text, value, where) {
  const decimals = text.split('.')[1]?.length ?? 0;
  expect(Math.abs(Number(text) - value), where).toBeLessThanOrEqual(0.5001 / 10 ** decimals);
}

/** Checks each claim that it knows, and returns the text without them. */
function checkClaims(sentences, { baseline, run, causes }, results, answer) {
  const where = sentences.join(' ');
  let text = where.toLowerCase();
  const check = (pattern, test) =>
    (text = text.replace(new RegExp(pattern, 'g'), (_, ...found) => (test(...found), '')));
  const sizes = [baseline.inputs.bsa, run.inputs.bsa];

  // The longest name first, since one may end in another.
  const keys = [...RESULT_KEYS, ...Object.keys(DERIVED)].sort(
    (a, b) => quantity(b).name.length - quantity(a).name.length,
  );
  for (const key of keys) {
    const { name, says, unit } = quantity(key);
    const valuesIn = (shown) =>
      results.map(
        (r, at) =>
          (DERIVED[key]?.(r, sizes[at]) ?? r[key] ?? 0) /
          (shown && ['flow', 'ml'].includes(unit) ? sizes[at] : 1),
      );
    const span = (rises, from, to, perSize) => {
      const values = valuesIn(perSize);
      [from, to].forEach((number, at) => expectRounded(number, values[at], `${key}: ${where}`));
      expect(Math.sign(to - from), `${key}: ${where}`).toBe(rises ? 1 : -1);
    };
    const spanned = `from ${NUMBER} to ${NUMBER}( (?:l/min|ml)/m²)?`;
    check(`${name.toLowerCase()} (rises|falls) ${spanned}`, (verb, ...rest) =>
      span(verb === 'rises', ...rest),
    );
    says?.forEach((words, at) => check(`${words} \\(${spanned}`, (...found) => span(at === 0, ...found)));
    check(`${name.toLowerCase()} stays at about ${NUMBER}( (?:l/min|ml)/m²)?`, (number, perSize) => {
      const [from, to] = valuesIn(perSize);
      expectRounded(number, to, where);
      expect(Math.abs(to - from), where).toBeLessThan(Math.max(0.004 * Math.abs(from), 0.16));
    });
  }

  for (const key of [
    'upperResistance',
    'legResistance',
    'upperDemand',
    'legDemand',
    'venousTone',
    'ventricleSize',
    'ventricleWall',
  ]) {
    const typed = ({ inputs }) =>
      key.endsWith('Resistance') ? inputs.svri : key.endsWith('Demand') ? inputs.vo2 : 1;
    const ratio = (combined(run.effects ?? [])[key] * typed(run)) / typed(baseline);
    check(`${quantity(key).name} (rises|falls) by ${NUMBER}%`, (verb, number) =>
      expectRounded(number, (verb === 'rises' ? 100 : -100) * (ratio - 1), where),
    );
  }

  // Who raises or lowers a channel is the last cause that was named before it.
  const names = (run.effects ?? []).map(
    ({ cause }) => RESPONSES[cause]?.name ?? causeName(cause, run.inputs),
  );
  const channels = Object.keys(CHANNEL_NAMED)
    .sort((a, b) => b.length - a.length)
    .join('|');
  check(`(${channels}) by ${NUMBER}%`, (channel, number, at, whole) => {
    const before = whole.slice(0, at);
    const sign = before
      .match(/(raise|lower)s? (?!body)/g)
      .at(-1)
      .startsWith('raise')
      ? 1
      : -1;
    const clause = before.split(/[;.] |meanwhile, |within minutes, |over the weeks, /).at(-1);
    const named = run.effects.filter(
      (_, index) => clause.startsWith(`${names[index].toLowerCase()} `) && !clause.includes(', which'),
    );
    const percents = (named.length > 0 ? named : run.effects).map(({ factors }) =>
      Math.round(100 * factors[CHANNEL_NAMED[channel]] - 100),
    );
    expect(percents, where).toContain(sign * number);
  });

  check(`the change of \\+?${NUMBER}`, (number) => expectRounded(number, answer.change, where));
  causes.forEach((cause, at) =>
    check(`\\+?${NUMBER} from ${causeName(cause, run.inputs).toLowerCase()}(?=[,.]| and )`, (number) =>
      expectRounded(number, answer.causes[at].effect, where),
    ),
  );
  return text;
}

function changeOf(key, circulation, share) {
  if (INPUTS[key].wordsOnly) {
    const words = listedWords(key, 'run').filter(([, value]) => value !== INPUTS[key].default);
    return words[Math.floor(share * words.length)][1];
  }
  const [low, high] = key === 'grow' ? [1, 6] : usualRange(key, circulation);
  const value = low + share * (high - low);
  return INPUTS[key].whole ? Math.round(value) : Number(value.toPrecision(3));
}

const suits = (key, circulation) =>
  key === 'pregnancy' ? circulation === 'tcpc-adult' : appliesTo(key, circulation);

// Each input leads one run, so that none is left to chance.
const KEYS = inputKeysOf('run').filter((key) => key !== 'response');
const DRAWS = fc.sample(
  fc.record({
    place: fc.nat(1000),
    others: fc.uniqueArray(fc.constantFrom(...KEYS), { maxLength: 2 }),
    shares: fc.array(fc.integer({ min: 10, max: 90 }), { minLength: 3, maxLength: 3 }),
    response: fc.constantFrom('fixed', 'reflex', 'adapted'),
    converts: fc.nat(4),
  }),
  { seed: 15, numRuns: KEYS.length },
);

test.each(KEYS.map((key, at) => [key, DRAWS[at]]))(
  'every direction and number is true, for every result of a random run with %s',
  async (key, { place, others, shares, response, converts }) => {
    const having = CIRCULATION_KEYS.filter((circulation) => suits(key, circulation));
    const circulation = having[place % having.length];
    const from =
      (converts === 0 && CIRCULATION_KEYS.find((each) => CIRCULATIONS[each].next === circulation)) ||
      circulation;
    const set = [key, ...others].filter(
      (each) => suits(each, circulation) && (each !== 'pregnancy' || suits(each, from)),
    );
    const drawn = {
      circulation,
      response,
      ...Object.fromEntries(set.map((each, at) => [each, changeOf(each, circulation, shares[at] / 100)])),
    };
    const changes = withVentilator(drawn, resolveBaseline({ circulation: from }).inputs);
    const routes = await routesFor(from, changes);
    const results = [resultsOf({ circulation: from }), resultsOf({ circulation: from }, changes)];

    for (const result of RESULT_KEYS) {
      const answer = explain(routes, result);
      const { sentences, change, causes } = answer;
      const text = sentences.join(' ');
      expect(sentences.length, text).toBeGreaterThanOrEqual(2);
      expect(sentences.length, text).toBeLessThanOrEqual(5);
      for (const sentence of sentences) expect(sentence).toMatch(/^[A-Z].*\.$/);
      expect(text).not.toMatch(/NaN|undefined|null|Infinity| {2}| ,/);
      expect(/cannot be trusted/.test(text)).toBe(routes.run.flag !== null);
      if (change === null) continue;
      expect(change).toBeCloseTo((results[1][result] ?? 0) - (results[0][result] ?? 0), 9);
      expect(causes.reduce((all, { effect }) => all + effect, 0)).toBeCloseTo(change, 9);
      expect(text.toLowerCase()).toContain(quantity(result).name.toLowerCase());
      // No claim may escape the checks.
      expect(checkClaims(sentences, routes, results, answer), text).not.toMatch(
        / (rises|falls|stays at) | by \d+%/,
      );
    }
  },
);
