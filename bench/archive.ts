// The archive at 500 to 4,000 cases of three runs each.
import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import type { Revision } from '../src/archive/archive.js';
import { backgroundArchive } from '../src/archive/background.js';
import { EXAMPLES } from '../src/archive/examples.js';
import { fileArchive } from '../src/archive/file-archive.js';
import type { ComputedCase } from '../src/case/patient-case.js';
import { localEngine } from '../src/engine/host/local.js';
import { runCase } from '../src/engine/host/run-case.js';
import { BIN, timed, timedNode } from './measure.js';

const SIZES = [500, 1000, 2000, 4000];
const REPEATS = 9;
const TARGET = { cases: 2000, listMs: 500, stallMs: 30 };
const WORKER = new URL('../dist/lib/archive-worker.js', import.meta.url);

const time = async (work: (repeat: number) => unknown): Promise<number> =>
  Math.round(await timed(REPEATS, work));

async function measure(path: string, cases: number, model: ComputedCase) {
  const numbered = (n: number, notes = model.patientCase.notes): ComputedCase => ({
    ...model,
    patientCase: { ...model.patientCase, id: `Patient ${n}`, notes },
  });
  const [first] = await fileArchive(path).saveAll(
    Array.from({ length: cases }, (_, n) => numbered(n)),
    false,
  );
  const listMs = Math.round(timedNode(REPEATS, BIN, 'archive', 'list', '--archive', path));

  // As in the app: the thread starts, lists, and saves edit after edit, while this one should stay free.
  const delay = monitorEventLoopDelay({ resolution: 1 });
  delay.enable();
  const archive = backgroundArchive(path, WORKER);
  await archive.list();
  delay.reset();
  let basedOn = first as Revision;
  const saveMs = await time(async (repeat) => {
    basedOn = await archive.save(numbered(0, `Edit ${repeat}`), { basedOn });
  });
  const stallMs = Math.round(delay.max / 1e6);
  delay.disable();
  const relistMs = await time(() => archive.list());
  await archive.close();
  return { cases, fileMB: Number((statSync(path).size / 1e6).toFixed(1)), listMs, relistMs, saveMs, stallMs };
}

const folder = mkdtempSync(join(tmpdir(), 'svsim-bench-'));
try {
  const model = await runCase(localEngine, [...EXAMPLES.values()][0], { traces: true });
  const bare = Math.round(timedNode(REPEATS, '-e', '0'));
  console.log(
    `${cpus()[0].model}, Node ${process.version}; node -e 0 takes ${bare} ms. Medians of ${REPEATS}.`,
  );
  console.log(
    'list: the command, cold. relist and save: in the app. stall: the longest that saves held the main thread.',
  );
  const rows = [];
  for (const cases of SIZES) rows.push(await measure(join(folder, `${cases}.json`), cases, model));
  console.table(rows);
  const [small, large] = [rows[0], rows[rows.length - 1]];
  const growth = (key: 'cases' | 'listMs' | 'saveMs'): string => (large[key] / small[key]).toFixed(1);
  console.log(
    `${growth('cases')} times the cases take ${growth('listMs')} times as long to list, and ${growth('saveMs')} to save.`,
  );
  const met = rows.some(
    (row) => row.cases === TARGET.cases && row.listMs < TARGET.listMs && row.stallMs < TARGET.stallMs,
  );
  console.log(
    `${TARGET.cases} cases, list under ${TARGET.listMs} ms, stall under ${TARGET.stallMs} ms: ${met ? 'met' : 'MISSED'}.`,
  );
} finally {
  rmSync(folder, { recursive: true });
}
