// The heart for the ear: the path of the blood in this patient.
import { CIRCULATIONS } from '../../vocabulary/circulations.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { compact, fixed, listOf } from '../../base/text.js';
import { UNITS } from '../../vocabulary/units.js';
import { anatomyOf } from './anatomy.js';
import { statesOf, timingOf, treatmentsOf } from './conditions.js';
import type { Blood } from './saturation.js';
import type { HeartView } from './view.js';
import { DRAWINGS, lesionsIn } from './lesions.js';
import type { Place } from './lesions.js';
import { LESIONS } from '../../vocabulary/lesions.js';

/** Whole sentences in the order that the blood flows, in ASCII and with no abbreviations. */
export function describeHeart(view: HeartView): string[] {
  const { inputs, results, sampled } = view;
  const has = anatomyOf(inputs);
  const { stage, spoken } = CIRCULATIONS[inputs.circulation];

  const amount = (key: InputKey): string => compact(Number(inputs[key]));
  const across = (key: InputKey): string =>
    `${amount(key)} ${inputs[key] === 1 ? 'millimetre' : UNITS.mm.spoken} across`;
  const saturated = (blood: Blood): string => {
    const saturation = (results ?? sampled)?.[`${blood}Sat`] ?? NaN;
    return Number.isFinite(saturation) ? `, ${fixed(saturation, 0)} percent saturated` : '';
  };
  const lesionsAt = (place: Place): string[] =>
    lesionsIn(has)
      .filter((key) => DRAWINGS[key].place === place)
      .map((key) => {
        const { unit, measuredBy } = LESIONS[key];
        const gradient = fixed((measuredBy && results?.[measuredBy]) ?? Number(inputs[key]), 0);
        const size =
          unit === 'mm'
            ? across(key)
            : `a ${key === 'tamponade' ? 'pressure' : 'gradient'} of ${gradient} ${UNITS.mmHg.spoken}`;
        return DRAWINGS[key].told(has, size, saturated('pa'));
      });
  const diseased = [has.rightLungDisease && 'right', has.leftLungDisease && 'left'].filter(Boolean);
  const [timing, states, treatments] = [timingOf(view), statesOf(inputs), treatmentsOf(inputs)].map((all) =>
    all.map((each) => each.spoken),
  );
  const backwards = 'and backwards round the arch to the head and a tiny ascending aorta';

  const sentences = [
    `${stage ? `Stage ${stage}, ${spoken}: a heart` : `An ${spoken}, modelled`} with ${has.atrialSeptum ? 'one ventricle' : 'one atrium and one ventricle'}.`,
    timing.length > 0 && `The patient is seen ${timing.join(', and is ')}.`.replace(/seen (?=\d)/, ''),
    states.length > 0 && `The patient's state: ${listOf(states)}.`,
    treatments.length > 0 && `In use: ${listOf(treatments)}.`,
    ...lesionsAt('inlet'),
    has.duct
      ? `The ventricle pumps blood into a large pulmonary trunk${saturated('ventricle')}.`
      : `The ventricle pumps blood through the ${has.bandedTrunk || has.azygos ? '' : 'rebuilt '}aorta to the head and body${saturated('aorta')}.`,
    ...lesionsAt('outlet'),
    has.duct &&
      (has.closedDuct
        ? 'The arterial duct has closed, which cuts the trunk off from the head, the body and a tiny ascending aorta.'
        : `${has.stent ? 'A stented' : 'The open'} arterial duct, ${across('shunt')}, carries blood on to the descending aorta, ${backwards}.`),
    ...lesionsAt('aorta'),

    `Blood from the upper body returns by the superior vena cava ${has.svcToAtrium ? 'to the atrium' : 'straight to the pulmonary arteries'}${saturated('svc')}.`,
    ...lesionsAt('svc'),
    has.azygos
      ? `The inferior vena cava is interrupted, and blood from the lower body climbs the azygos vein to the superior vena cava${saturated('ivc')}.`
      : `Blood from the lower body and liver returns by the inferior vena cava ${has.conduit ? 'and a conduit outside the heart to the pulmonary arteries' : 'to the atrium'}${saturated('ivc')}.`,
    ...lesionsAt('ivc'),
    has.azygos && 'Only the veins of the liver drain to the atrium, so their blood misses the lungs.',
    has.fenestration &&
      `A fenestration, ${across('fenestration')}, lets some of it pass from the conduit into the atrium, missing the lungs.`,

    has.blockedShunt &&
      `The ${has.archShunt ? 'shunt from the innominate artery' : 'conduit from the ventricle'} is blocked, and takes no blood to the lungs.`,
    has.archShunt &&
      !has.blockedShunt &&
      `A shunt, ${across('shunt')}, takes blood from the innominate artery to the right pulmonary artery, and so to both lungs${saturated('pa')}.`,
    has.ventricleShunt &&
      !has.blockedShunt &&
      `A conduit with no valve, ${across('shunt')}, takes blood from the ventricle to the pulmonary arteries${saturated('pa')}.`,
    has.duct && `The trunk also feeds both lungs${saturated('pa')}.`,
    has.bandedTrunk &&
      `The ventricle also pumps into the pulmonary trunk, where a band, ${across('band')}, limits the flow to both lungs${saturated('pa')}.`,
    ...lesionsAt('trunk'),
    has.svcToLungs &&
      !has.antegradeFlow &&
      !has.pump &&
      `With no ventricle to push it, blood flows on through both lungs${saturated('pa')}.`,
    has.pump &&
      (inputs.pumpRpm === 0
        ? `A pump stands still where the veins meet the pulmonary arteries, and blood flows past it to both lungs${saturated('pa')}.`
        : `A pump where the veins meet the pulmonary arteries, turning at ${amount('pumpRpm')} ${UNITS.rpm.spoken}, drives blood through both lungs${saturated('pa')}.`),
    ...lesionsAt('lungs'),
    diseased.length > 0 &&
      (diseased.length > 1 ? 'Both lungs are diseased.' : `The ${diseased[0]} lung is diseased.`),

    `The right pulmonary vein brings blood back to the ${has.atrialSeptum ? 'left ' : ''}atrium${saturated('rpv')}, and so does the left${saturated('lpv')}.`,
    ...lesionsAt('pulmonaryVeins'),
    !has.conduit || has.fenestration
      ? `There it mixes with blood from the body, and fills the ventricle again${saturated('atrium')}.`
      : `From there it fills the ventricle again${saturated('atrium')}.`,
  ];
  return sentences.filter((sentence) => sentence !== false);
}
