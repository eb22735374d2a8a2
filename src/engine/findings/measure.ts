// The results of a run, from the record of one period.
import { phOf, tensionOf } from '../../vocabulary/blood.js';
import { HIGHEST_PACO2, reachedGases } from '../model/effects/gases.js';
import { ejectionGradient } from '../model/lesions.js';
import { haemoglobinOf, heartRateOf, retainedVolume } from '../model/patient.js';
import { isFontan } from '../../vocabulary/circulations.js';
import { appliesTo } from '../../vocabulary/inputs.js';
import type { InputKey } from '../../vocabulary/inputs.js';
import { RESULT_KEYS } from '../../vocabulary/results.js';
import type { Results } from '../../vocabulary/results.js';
import type { Patient } from '../model/patient.js';
import {
  aorticPulse,
  endDiastolicPressure,
  fromMidBeat,
  meanPeak,
  meanTrough,
  ventricularVolumes,
} from '../model/beats.js';
import { breathLength } from '../model/breathing.js';
import { LITRES_A_MINUTE } from '../model/circuit.js';
import type { NodeName, Recording } from '../model/circuit.js';
import { carriage, consumptionOf } from '../model/gases/oxygen.js';
import { bloodOf } from '../steady/gases.js';
import { cavalSite, FLOW_SITES, hepaticOutlet, paSite, pressureAt, systemicInlet } from '../model/sites.js';
import type { Blood } from '../model/gases/blood.js';
import { readingsOf } from '../model/readings.js';
import { myocardialO2 } from '../model/control/signals.js';
import { endTidal } from '../model/gases/carbon-dioxide.js';

const JOULES_PER_MMHG_ML = 1.33322e-4;
/** l/min. A ratio to a smaller flow than this means nothing. */
const LEAST_FLOW = 1e-6;
/** l/min. Blood that moves less than this has no saturation worth the name. */
const STAGNANT = 1e-3;

/** The area of the pressure-volume loop, in joules a beat. */
function strokeWork(recording: Recording): number {
  const [pressure, volume] = [recording.pressure('ventricle'), recording.volume('ventricle')];
  let area = 0;
  for (let n = 0; n < recording.steps; n++) {
    const next = (n + 1) % recording.steps;
    area += ((pressure[n] + pressure[next]) / 2) * (volume[n] - volume[next]);
  }
  return (JOULES_PER_MMHG_ML * area) / recording.beats;
}

/** Every result in the table's order. One that is missing or not finite is null. */
export function completed(results: Partial<Results>): Results {
  return Object.fromEntries(
    RESULT_KEYS.map((key) => [key, Number.isFinite(results[key]) ? results[key] : null]),
  ) as Results;
}

/** Near-infrared light sees about this much venous blood, and the rest arterial (PMID 16594153). */
const NIRS_VENOUS = 0.72;
/** The kidneys take half as much from their blood as the rest of the lower body does, until oxygen runs short (ours). */
const RENAL_EXTRACTION = 0.5;

/** In a course, `blood` is the patient's own. Left out, it is the steady state's. */
export function measure(recording: Recording, patient: Patient, blood?: Blood): Results {
  const { inputs, factors } = patient;
  const { circulation, bsa } = inputs;
  const mean = (node: NodeName): number => recording.meanPressure(node);
  const average = (series: Float64Array): number =>
    series.reduce((total, each) => total + each) / recording.steps;
  const flow = (site: keyof typeof FLOW_SITES): number =>
    LITRES_A_MINUTE * recording.meanFlow(...FLOW_SITES[site]);
  const where = (key: InputKey, value: number): number | null => (appliesTo(key, circulation) ? value : null);
  const per = (value: number, litres: number): number => (litres > LEAST_FLOW ? value / litres : NaN);

  const [svcFlow, ivcFlow, rpaFlow, lpaFlow] = [
    flow('svcFlow'),
    flow('ivcFlow'),
    flow('rpaFlow'),
    flow('lpaFlow'),
  ];
  const coronaryFlow = LITRES_A_MINUTE * recording.meanFlow('coronaryBed');
  const [qs, qp] = [svcFlow + ivcFlow + coronaryFlow, rpaFlow + lpaFlow];
  // The great veins may be at different pressures, so each counts by its flow.
  const hepatic = LITRES_A_MINUTE * recording.meanFlow('hepaticVeins');
  const venous = per(
    svcFlow * mean('svc') +
      (ivcFlow - hepatic) * mean('ivc') +
      hepatic * mean(hepaticOutlet(circulation)) +
      coronaryFlow * mean('atrium'),
    qs,
  );
  const [ventricle, atrium] = [recording.pressure('ventricle'), recording.pressure('atrium')];
  const { systolic, diastolic } = aorticPulse(recording);
  const edp = endDiastolicPressure(recording);
  const pa = pressureAt(recording, paSite(inputs));
  const cavalPressure = average(pressureAt(recording, cavalSite(inputs)));
  const hb = haemoglobinOf(patient);
  const readings = readingsOf(recording, inputs);
  const chemistry = blood ?? bloodOf(readings, patient);
  const { content, upper, lower, lactate } = chemistry;
  const saturation = (node: NodeName): number => Math.min(100, content(node));
  const mixedVenousSat = per(
    svcFlow * saturation('upperVein') +
      coronaryFlow * saturation('coronarySinus') +
      hepatic * saturation('liver') +
      (ivcFlow - hepatic) * saturation('abdominalIvc'),
    qs,
  );
  const avDifference = saturation('arch') - mixedVenousSat;
  const nirs = (vein: NodeName, extraction: number): number =>
    saturation('arch') - NIRS_VENOUS * extraction * (saturation('arch') - saturation(vein));
  const gases = reachedGases(patient);
  const septalGradient = recording.meanJetGradient('septum');
  const wedge = mean('atrium') + septalGradient;
  const volumes = ventricularVolumes(recording);
  const rightShare = Math.max(rpaFlow, 0) / (Math.max(rpaFlow, 0) + Math.max(lpaFlow, 0));

  return completed({
    hr: heartRateOf(patient),
    rr: inputs.ventilation > 0 ? 60 / breathLength(recording.network.rhythm) : 0,
    totalSvri: bsa * per(mean(systemicInlet(circulation)) - venous, qs),
    totalPvri: bsa * per(mean('pa') - mean('atrium'), qp),
    coi: (LITRES_A_MINUTE * (recording.meanFlow('inflow') - recording.meanFlow('avLeak'))) / bsa,
    qp,
    qs,
    qpQs: per(qp, qs),
    contractility: inputs.contractility * factors.contractility,
    respAmplitude: recording.network.rhythm.swing.chest,

    aortaSys: systolic,
    aortaDia: diastolic,
    aortaMean: mean('arch'),
    ventricleSys: meanPeak(ventricle, recording),
    ventricleEdp: edp,
    atriumMax: meanPeak(atrium, recording),
    atriumMin: meanTrough(atrium, recording),
    atriumMean: mean('atrium'),
    paMax: meanPeak(pa, recording),
    paMin: meanTrough(fromMidBeat(pa, recording), recording),
    paMean: average(pa),
    svcPressure: mean('svc'),
    cavalPressure,
    liverPressure: mean('liver'),

    tcpcGradient: isFontan(circulation) ? mean('pa') - cavalPressure : null,
    coarctationGradient: recording.meanJetGradient('isthmus'),
    rpaGradient: recording.meanJetGradient('rpaOrigin'),
    lpaGradient: recording.meanJetGradient('lpaOrigin'),
    rpvGradient: recording.meanJetGradient('rightVeins'),
    lpvGradient: recording.meanJetGradient('leftVeins'),

    svcFlow,
    ivcFlow,
    rpaFlow,
    lpaFlow,
    shuntFlow: where('shunt', flow('shuntFlow')),
    fenestrationFlow: where('fenestration', flow('fenestrationFlow')),
    apCollateralFlow: flow('apCollateralFlow'),
    svcCollateralFlow: where('svcCollateral', flow('svcCollateralFlow')),
    ivcCollateralFlow: where('ivcCollateral', flow('ivcCollateralFlow')),

    aortaSat: saturation('arch'),
    ventricleSat: saturation('ventricle'),
    atriumSat: saturation('atrium'),
    paSat: saturation('lpa') + rightShare * (saturation('rpa') - saturation('lpa')),
    svcSat: svcFlow > STAGNANT ? saturation('svc') : null,
    ivcSat: ivcFlow > STAGNANT ? saturation('ivc') : null,
    rpvSat: saturation('rpv'),
    lpvSat: saturation('lpv'),

    o2Delivery: ((qs / LITRES_A_MINUTE) * carriage(hb) * content('arch')) / bsa,
    o2Consumption: (blood ? blood.uptake : consumptionOf(chemistry)) / bsa,
    superiorO2: 100 * (upper.taken / upper.demand),
    inferiorO2: 100 * (lower.taken / lower.demand),

    ...(volumes.esv > 0 ? { ...volumes, edvi: volumes.edv / bsa } : {}),
    strokeWork: strokeWork(recording),

    tpg: average(pa) - wedge,
    mixedVenousSat,
    avDifference,
    omega: saturation('arch') / avDifference,
    coronaryPerfusion: diastolic - edp,
    pao2: Math.min(gases.po2, tensionOf(content('arch'), gases.paco2, hb)),
    volumeRetained: retainedVolume(patient),
    hbReached: hb,
    wedgePressure: wedge,
    septalGradient,
    outflowGradient: ejectionGradient(recording, patient.lesions.outflowStenosis ?? 0),
    antegradeLungFlow:
      appliesTo('band', circulation) || appliesTo('antegradeFlow', circulation)
        ? flow('antegradeLungFlow')
        : null,
    cavalCollateralFlow: where('cavalCollateral', flow('cavalCollateralFlow')),

    qsi: qs / bsa,
    lactate,
    ph: phOf(gases.paco2, lactate),
    paco2Reached: gases.paco2,
    etco2: endTidal(Math.min(chemistry.alveolarPco2, HIGHEST_PACO2), qp, patient),
    cerebralNirs: nirs('upperVein', 1),
    somaticNirs: nirs(
      'kidney',
      RENAL_EXTRACTION + (1 - RENAL_EXTRACTION) * Math.min(1, lower.demand / lower.available) ** 2,
    ),
    coronaryFlow,
    coronarySinusSat: coronaryFlow > STAGNANT / 10 ? saturation('coronarySinus') : null,
    myocardialO2: myocardialO2(readings.figures, chemistry, patient),
  } satisfies Omit<Results, keyof typeof volumes | 'edvi'>);
}
