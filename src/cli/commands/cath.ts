import { findCirculation } from '../../vocabulary/circulations.js';
import { splitAssignment } from '../../case/settings.js';
import { caseCommand, formatOption, option } from '../arguments/case-command.js';
import type { Job } from '../arguments/case-command.js';
import { resultsHelp } from '../printing/inputs-help.js';
import { checkOutputFile, refuseOtherFormat } from '../printing/output-file.js';
import { tell } from '../printing/output.js';
import type { SharedOptions } from './fit-shared.js';
import { afterOptions } from './fit.js';

const KEYS_HELP = `
Anything may be missing. A key is one of:
  an input       bsa, weight, height, age, sex, hb, hct, hr, vo2, fio2, shunt... (svsim run --help lists them)
  a site         svc=62%  svc=12mmHg  "aorta=80/45 (58)"  ventricle=80/7  wedge=7
  a part of one  lpa=9  rpa=14  pvwp=14  rpcw=7  la=95%  rupv=96  lsvc=60  dao=52mmHg
  a result       aortaSat, svcSat, ivcSat, paMean, atriumMean, qp, qs, edv...
  pvSat          the saturation of both pulmonary veins`;

async function run({ name, assignments, options, global, command }: Job<SharedOptions>): Promise<void> {
  if (options.output === '-') refuseOtherFormat(command, '-o', 'json');
  checkOutputFile('-o', options.output, name, 'case');
  const { answerTo, loadCase } = await import('../jobs/study.js');
  const { describesPatient, withEntries } = await import('../../study/cath/entries.js');
  const { withMeasuredRun, printFit } = await import('./fit-shared.js');
  const size = assignments.filter((each) => describesPatient(splitAssignment(each)));
  let { patientCase } = await loadCase(name, global, size);
  // A plain "Fontan" is a child's or an adult's by BSA, which weight alone has not yet given.
  const { bsa } = withEntries(patientCase, []).baseline;
  if (
    typeof bsa === 'number' &&
    patientCase.baseline.bsa === undefined &&
    findCirculation(name, bsa) !== findCirculation(name)
  )
    ({ patientCase } = await loadCase(name, global, [...size, `bsa=${bsa}`]));
  const entries = assignments.map(splitAssignment).filter((entry) => !describesPatient(entry));
  const asked = withMeasuredRun(withEntries(patientCase, entries, tell), options);
  await printFit(await answerTo('cath', asked, undefined, global), options, global);
}

export const addCathCommand = caseCommand('cath', {
  description: 'turn a catheter sheet into a Fick worksheet, and a patient who meets it',
  values: ['[key=value...]', 'what was measured, and what is known of the patient'],
  options: [
    ...afterOptions(),
    option('-o, --output <file>', 'write the patient as a case file; - prints it in place of the results'),
    formatOption(),
  ],
  help: [KEYS_HELP, resultsHelp],
  examples: [
    'svsim cath glenn bsa=0.55 hb=15 aortaSat=82 svcSat=62 ivcSat=65 paMean=12 wedge=6',
    'svsim cath mbt weight=5.2 hct=45 "aorta=80/30 (53)" SaO2=76 svc=52% -o patient.json',
    'svsim cath fontan SaO2=86 paSat=60 --change fenestration=0 --after SaO2=94',
  ],
  run,
});
