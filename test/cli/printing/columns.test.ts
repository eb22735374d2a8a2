// Scripts cut by position, so the columns of the first release stay where they were.
import { expect, test } from 'vitest';
import { svsim } from '../../support/cli.js';

const RUN = `
  id name circulation bsa weight height hrInput map sap svri pvri shunt fenestration vo2 hb
  coarctation apCollateral svcCollateral ivcCollateral quQl qrQl met contractilityInput rpaStenosis
  lpaStenosis aorticCompliance rrInput respAmplitudeInput pumpRpm addBlood efInput avRegurgitation
  stiffness lungSat svcStenosis ivcStenosis settled flag hr rr totalSvri totalPvri coi qp qs qpQs
  contractility respAmplitude aortaSys aortaDia aortaMean ventricleSys ventricleEdp atriumMax
  atriumMin atriumMean paMax paMin paMean svcPressure cavalPressure liverPressure tcpcGradient
  coarctationGradient rpaGradient lpaGradient svcFlow ivcFlow rpaFlow lpaFlow shuntFlow
  fenestrationFlow apCollateralFlow svcCollateralFlow ivcCollateralFlow aortaSat ventricleSat
  atriumSat paSat svcSat ivcSat rpvSat lpvSat o2Delivery o2Consumption superiorO2 inferiorO2 edv esv
  ef strokeWork warnings`;
const UNCERTAINTY = 'id name flag kind key nominal p5 median p95 restsOn samples failed unsurvivable';

test.each([
  ['run glenn', RUN],
  ['sweep glenn response --jobs 1', RUN],
  ['uncertainty glenn --samples 10 --jobs 1', UNCERTAINTY],
])('svsim %s starts its CSV with the released columns', async (command, released) => {
  const { stdout } = await svsim([...command.split(' '), '--format', 'csv']);
  const [columns, expected] = [stdout.split(/\r?\n/)[0].split(','), released.trim().split(/\s+/)];
  expect(columns.slice(0, expected.length)).toEqual(expected);
  expect(new Set(columns).size).toBe(columns.length);
});
