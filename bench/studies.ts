// Each study as a whole command on two workers, start-up included. Build first, then: npx tsx bench/studies.ts
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../dist/svsim.js', import.meta.url));
const REPEATS = 5;

const measured = (values: string): string => values.replace(/\S+/g, '--measured $&');
const STUDIES: [name: string, targetSeconds: number | null, command: string][] = [
  ['fit, 3 measurements', 3, `fit mbt ${measured('qpQs=0.9 paMean=16 aortaSat=72')}`],
  [
    'fit, 8 measurements',
    3,
    `fit tcpc-child fenestration=4 ${measured('aortaSys=95 aortaDia=58 atriumMean=9 paMean=14 qs=2.6 aortaSat=88 svcSat=62 edv=80')}`,
  ],
  ['solve', null, 'solve glenn --change circulation=fontan --vary addBlood --target aortaMean=baseline'],
  ['sweep, 50 points, mB-T', 1, 'sweep mbt shunt=2.55:5:0.05'],
  ['sweep, 50 points, adult', 1, 'sweep tcpc-adult pumpRpm=100:5000:100'],
  ['uncertainty, 200 samples', 10, 'uncertainty glenn'],
  ['the same, with a conversion', 10, 'uncertainty glenn --change circulation=fontan'],
];

function seconds(command: string): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, [BIN, ...command.split(' '), '--jobs', '2']);
  if (status !== 0) throw new Error(`svsim ${command} exited with ${status}:\n${stderr}`);
  return (performance.now() - start) / 1000;
}

console.log(`Median of ${REPEATS}, on ${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
const rows = STUDIES.map(([study, target, command]) => {
  const times = Array.from({ length: REPEATS }, () => seconds(command)).sort((a, b) => a - b);
  const median = Number(times[REPEATS >> 1].toFixed(2));
  return { study, seconds: median, target, met: target === null || median <= target };
});
console.table(rows);
if (rows.some(({ met }) => !met)) process.exitCode = 1;
