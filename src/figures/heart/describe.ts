// The heart for the ear: the path of the blood in this patient.
import { CIRCULATIONS } from '../../case/circulations.js';
import type { InputKey } from '../../case/inputs.js';
import { compact, fixed } from '../../case/text.js';
import { UNITS } from '../../case/units.js';
import { anatomyOf } from './anatomy.js';
import { saturationOf } from './saturation.js';
import type { Blood } from './saturation.js';
import type { HeartView } from './view.js';

/** Whole sentences in the order that the blood flows, in ASCII and with no abbreviations. */
export function describeHeart(view: HeartView): string[] {
  const { inputs, results } = view;
  const has = anatomyOf(inputs);
  const { stage, spoken } = CIRCULATIONS[inputs.circulation];

  const amount = (key: InputKey): string => compact(Number(inputs[key]));
  const across = (key: InputKey): string =>
    `${amount(key)} ${inputs[key] === 1 ? 'millimetre' : UNITS.mm.spoken} across`;
  const saturated = (blood: Blood): string => {
    const saturation = results && saturationOf(view, blood);
    return saturation === undefined ? '' : `, ${fixed(saturation, 0)} percent saturated`;
  };
  const branch = (side: string, key: 'rpaStenosis' | 'lpaStenosis'): string | false =>
    has[key] &&
    `The ${side} pulmonary artery is ${has.branchBands ? 'banded' : 'narrowed'} to ${across(key)}.`;
  const gradient = results?.coarctationGradient ?? Number(inputs.coarctation);

  const sentences = [
    `Stage ${stage}, ${spoken}: a heart with one atrium and one ventricle.`,
    has.avRegurgitation && 'The valve between them leaks, so part of each beat goes back into the atrium.',
    has.duct
      ? `The ventricle pumps blood into a large pulmonary trunk${saturated('ventricle')}.`
      : `The ventricle pumps blood through the rebuilt aorta to the head and body${saturated('aorta')}.`,
    has.duct &&
      `A stented arterial duct, ${across('shunt')}, carries it on to the descending aorta, and backwards round the arch to the head and a tiny ascending aorta.`,
    has.coarctation &&
      `A coarctation narrows the aorta on the way to the ${has.duct ? 'head' : 'lower body'}, with a gradient of ${fixed(gradient, 0)} ${UNITS.mmHg.spoken}.`,

    `Blood from the upper body returns by the superior vena cava ${has.svcToAtrium ? 'to the atrium' : 'straight to the pulmonary arteries'}${saturated('svc')}.`,
    has.svcStenosis && `The superior vena cava is narrowed to ${across('svcStenosis')}.`,
    `Blood from the lower body and liver returns by the inferior vena cava ${has.conduit ? 'and a conduit outside the heart to the pulmonary arteries' : 'to the atrium'}${saturated('ivc')}.`,
    has.ivcStenosis &&
      `The ${has.conduit ? 'conduit' : 'inferior vena cava'} is narrowed to ${across('ivcStenosis')}.`,
    has.fenestration &&
      `A fenestration, ${across('fenestration')}, lets some of it pass from the conduit into the atrium, missing the lungs.`,

    has.archShunt &&
      `A shunt, ${across('shunt')}, takes blood from the innominate artery to the right pulmonary artery, and so to both lungs${saturated('pa')}.`,
    has.ventricleShunt &&
      `A conduit with no valve, ${across('shunt')}, takes blood from the ventricle to the pulmonary arteries${saturated('pa')}.`,
    has.duct && `The trunk also feeds both lungs${saturated('pa')}.`,
    has.svcToLungs &&
      !has.pump &&
      `With no ventricle to push it, blood flows on through both lungs${saturated('pa')}.`,
    has.pump &&
      (inputs.pumpRpm === 0
        ? `A pump stands still where the veins meet the pulmonary arteries, and blood flows past it to both lungs${saturated('pa')}.`
        : `A pump where the veins meet the pulmonary arteries, turning at ${amount('pumpRpm')} ${UNITS.rpm.spoken}, drives blood through both lungs${saturated('pa')}.`),
    branch('right', 'rpaStenosis'),
    branch('left', 'lpaStenosis'),
    has.apCollateral && 'Collateral arteries bring more blood to the lungs from the aorta.',
    has.svcCollateral &&
      'Collateral veins from the superior vena cava bypass the lungs and join the right pulmonary vein.',
    has.ivcCollateral &&
      'Collateral veins from the inferior vena cava bypass the lungs and join the right pulmonary vein.',

    `The right pulmonary vein brings blood back to the atrium${saturated('rpv')}, and so does the left${saturated('lpv')}.`,
    !has.conduit || has.fenestration
      ? `There it mixes with blood from the body, and fills the ventricle again${saturated('atrium')}.`
      : `From there it fills the ventricle again${saturated('atrium')}.`,
  ];
  return sentences.filter((sentence) => sentence !== false);
}
