import { describe, expect, it } from 'vitest';
import { heartLabels } from '../../../src/figures/heart/labels.js';
import type { HeartView } from '../../../src/figures/heart/view.js';
import { EVERYONE, patient, PLAIN, preview, PUMPED, WITH_LESIONS, WITH_RARER } from './patients.js';

function textOf(view: HeartView, id: string): string | undefined {
  const label = heartLabels(view).find((each) => each.id === id);
  return label && [label.names[0], ...label.readings.map(({ text }) => text)].join(' ');
}

const [mbt, , hybrid, glenn, child] = PLAIN;

describe('heart labels', () => {
  it('each open a plot that the run has', () => {
    for (const view of EVERYONE) {
      const missing = heartLabels(view).filter(({ plot }) => plot !== 'loop' && !view.traces.series[plot]);
      expect(missing).toEqual([]);
    }
  });

  it('each have a figure for every reading', () => {
    for (const view of EVERYONE) {
      for (const { id } of heartLabels(view)) expect(textOf(view, id)).not.toMatch(/\?|NaN/);
    }
  });

  it('write pressures as a catheter report does', () => {
    const results = { ...mbt.results, aortaSys: 78.4, aortaDia: 30.6, aortaMean: 55, aortaSat: 74.2 };
    expect(textOf({ ...mbt, results }, 'aorta')).toBe('Aorta 78/31 (55) 74%');
  });

  it('show a lesion only when it is there', () => {
    for (const id of [
      'fenestration',
      'coarctation',
      'apCollateral',
      'svcCollateral',
      'ivcCollateral',
      'avRegurgitation',
    ]) {
      expect(textOf(child, id)).toBeUndefined();
      expect(textOf(WITH_LESIONS[4], id)).toBeDefined();
    }
    expect(textOf(hybrid, 'rpa')).toMatch(/^RPA \d\.\d\d band \d+$/);
    expect(textOf(PUMPED, 'pump')).toMatch(/^Pump grad \d+$/);
    expect(textOf(PUMPED, 'fenestration')).toBeUndefined();
  });

  it('give the figures of the rarer lesions where they are modelled', () => {
    const results = {
      ...WITH_RARER[3].results,
      wedgePressure: 10.2,
      septalGradient: 4.1,
      outflowGradient: 15,
      antegradeLungFlow: 0.2,
      cavalCollateralFlow: 0.1,
    };
    const ids = ['atrialSeptum', 'outflowStenosis', 'trunk', 'cavalCollateral'];
    expect(ids.map((id) => textOf({ ...WITH_RARER[3], results }, id))).toEqual([
      'Septum grad 4 LA (10)',
      'Outflow grad 15',
      'Antegrade flow 0.20',
      'Caval collateral 0.10',
    ]);
    expect(ids.flatMap((id) => textOf(glenn, id) ?? [])).toEqual([]);
  });

  it("do not pass off the liver's flow as the azygos vein's", () => {
    expect(textOf(PLAIN[8], 'ivc')).toMatch(/^Azygos \d+% with liver \d\.\d\d$/);
  });

  it('name a duct by its state', () => {
    expect([7, 0].map((shunt) => textOf(preview('hlhs', { shunt }), 'shunt'))).toEqual([
      'Duct',
      'Closed duct',
    ]);
  });

  it('give only what has been sampled', () => {
    const view = {
      inputs: glenn.inputs,
      sampled: { svcSat: 62, svcPressure: 12, aortaMean: 60, wedgePressure: 7 },
    };
    expect(['svc', 'aorta', 'lpa', 'pa'].map((id) => textOf(view, id))).toEqual([
      'SVC (12) 62%',
      'Aorta (60)',
      'LPA wedge 7',
      'PA',
    ]);
    expect(textOf({ ...mbt, results: { ...mbt.results, paMean: null, paSat: 70 }, sparse: true }, 'pa')).toBe(
      'PA 70%',
    );
  });

  it('name the parts before a run', () => {
    expect(textOf({ inputs: hybrid.inputs }, 'shunt')).toBe('Stented duct');
    expect(textOf({ inputs: hybrid.inputs }, 'lpa')).toBe('LPA band');
    expect(textOf({ inputs: child.inputs }, 'caval')).toBe('Conduit');
  });

  it('sign every change, even none', () => {
    const changeFrom = { ...glenn.results, paMean: glenn.results.paMean! + 0.6 };
    expect(textOf({ ...glenn, changeFrom }, 'pa')).toBe('PA (-0.6) +0%');
  });

  it('count all the flow of a new vessel as its change', () => {
    const fontan = patient('glenn', {}, { circulation: 'tcpc-child' });
    expect(textOf({ ...fontan, changeFrom: glenn.results }, 'fenestration')).toBe(
      `Fenestration +${fontan.results.fenestrationFlow!.toFixed(2)}`,
    );
  });

  it('never make up a figure that could not be computed', () => {
    const results = { ...mbt.results, paMean: null, paSat: NaN };
    expect(textOf({ ...mbt, results }, 'pa')).toBe('PA (?) ?%');
  });
});
