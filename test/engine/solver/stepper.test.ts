// The solver knows no anatomy: here it steps a ring of three chambers that has none of the model's names.
import { expect, test } from 'vitest';
import { sum } from '../../../src/base/maths.js';
import { DriveTable } from '../../../src/engine/solver/drives.js';
import { kernelFor } from '../../../src/engine/solver/kernel.js';
import { Recording } from '../../../src/engine/solver/recording.js';
import { Stepper } from '../../../src/engine/solver/stepper.js';

const NAMES = ['sinus venosus', 'bulbus', 'conus'];
const WALL = { kind: 'chamber', surround: 'air', elastance: 2, lag: 0, v0: 1, c: 1, d: 0.1, recoil: 100 };

/** Each chamber squeezes in turn, and the last is under water. */
function ring({ valve = true, surround = 'water' } = {}) {
  const squeeze = (turn) => (phase) => Math.max(0, Math.sin(2 * Math.PI * (phase - turn / 3))) ** 2;
  return {
    nodes: [
      ...NAMES.map((name, turn) => ({ ...WALL, name, activation: `nerve ${turn}` })),
      { kind: 'vein', name: 'gills', surround, compliance: 3 },
    ],
    branches: [...NAMES, 'gills'].map((from, at, all) => ({
      name: `out of ${from}`,
      from,
      to: all[(at + 1) % 4],
      r: 0.1,
      ...(valve && { valve }),
    })),
    drives: [
      ...NAMES.map((_, turn) => ({
        name: `nerve ${turn}`,
        follows: 'beat',
        at: squeeze(turn),
        parameters: [],
      })),
      { name: 'water', follows: 'breath', at: () => 5, parameters: [] },
    ],
    rhythm: { beat: 1, beatsInTwoBreaths: 2 },
  };
}

function lastBeatOf(network) {
  const stepper = new Stepper(network, 200);
  const [drives, beat] = [new DriveTable(network, 200), new Recording(network, stepper, 1)];
  let state = stepper.stateOf([10, 10, 10, 15]);
  for (let n = 0; n < 30; n++) state = stepper.advance(state, drives.values, beat.rows);
  beat.refresh();
  return { beat, volume: sum(stepper.volumesOf(state)) };
}

test('three chambers of other names pump round a ring, and keep its blood', () => {
  const { beat, volume } = lastBeatOf(ring());
  expect(volume).toBeCloseTo(45, 9);
  expect(beat.meanFlow('out of gills')).toBeGreaterThan(3);
  for (const name of NAMES)
    expect(beat.meanFlow(`out of ${name}`)).toBeCloseTo(beat.meanFlow('out of gills'), 4);
  const emptiest = NAMES.map((name) => beat.volume(name).indexOf(Math.min(...beat.volume(name))));
  // Each follows its own drive: it is emptiest late in the half of the beat that it squeezes for.
  emptiest.forEach((step, turn) => expect(((step / 200 - turn / 3 + 1) % 1) - 0.35).toBeCloseTo(0, 0.6));
});

test('a changed valve or surround gets a kernel of its own', () => {
  expect(kernelFor(ring())).toBe(kernelFor(ring()));
  expect(Math.min(...lastBeatOf(ring()).beat.flow('out of bulbus'))).toBeCloseTo(0, 9);
  expect(Math.min(...lastBeatOf(ring({ valve: false })).beat.flow('out of bulbus'))).toBeLessThan(-1);
  for (const [surround, outside] of Object.entries({ water: 5, air: 0 })) {
    const { beat } = lastBeatOf(ring({ surround }));
    expect(beat.pressure('gills')[7] - beat.volume('gills')[7] / 3).toBeCloseTo(outside, 9);
  }
});

test('a drive that the network lacks is named', () => {
  expect(() => kernelFor(ring({ surround: 'oil' }))).toThrow('no drive named oil');
});
