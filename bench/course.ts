// A course as a whole command, in multiples of a bare start of Node.
import { BIN, timedNode } from './measure.js';

const TREATED = ['1min milrinone=1', '15min bolus=10 over 5min', '30min fio2=50'].flatMap((event) => [
  '--at',
  event,
]);
const TARGETS = { '1h': 100, '24h': 250 };

const bare = timedNode(11, '-e', '0');
const rows = ['mbt', 'glenn', 'tcpc-adult'].flatMap((circulation) =>
  Object.entries(TARGETS).map(([length, target]) => {
    const ms = timedNode(3, BIN, 'course', circulation, '--for', length, ...TREATED);
    const multiple = Math.round(ms / bare);
    return { circulation, length, ms: Math.round(ms), multiple, target, met: multiple <= target };
  }),
);
console.log(`A bare Node starts in ${bare.toFixed(0)} ms.`);
console.table(rows);
if (rows.some(({ met }) => !met)) process.exitCode = 1;
