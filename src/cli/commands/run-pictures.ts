// What `svsim run` draws, plays and embosses.
import { pipeline } from 'node:stream/promises';
import { InputError } from '../../base/errors.js';
import type { ComputedCase } from '../../case/patient-case.js';
import { EDUCATIONAL_NOTICE, flaggedName, shownRuns } from '../../vocabulary/run.js';
import { fold, oneLine, quote, suggest } from '../../base/text.js';
import { localEngine } from '../../engine/host/local.js';
import { describePlot } from '../../figures/plots/describe.js';
import { guytonSheet } from '../../figures/plots/guyton.js';
import { isTrace, parsePicture, parseTrace } from '../../figures/plots/names.js';
import type { PictureKey } from '../../figures/plots/names.js';
import { plotCsvRows } from '../../figures/plots/rows.js';
import { runChart } from '../../figures/plots/run-charts.js';
import type { Sheet } from '../../figures/sheet.js';
import { brailleLines, CELLS, parseCells } from '../../figures/sound/braille.js';
import { soundOf, wavOf } from '../../figures/sound/tones.js';
import { guyton } from '../../study/guyton.js';
import { wantsPlainLines } from '../arguments/options.js';
import type { Format, GlobalOptions } from '../arguments/options.js';
import { writeOutputFile } from '../printing/output-file.js';
import { tell } from '../printing/output.js';
import { reportRuns } from '../printing/runs.js';
import { printStudy } from '../printing/sheet.js';

export interface PictureOptions {
  readonly plot?: string;
  readonly focus?: string;
  readonly sound?: string;
  readonly braille?: boolean;
  readonly cells?: string;
  readonly signal?: string;
}

interface Pictures {
  readonly replacesResults: boolean;
  writeSound(computed: ComputedCase): Promise<void>;
  print(computed: ComputedCase, format: Format, global: GlobalOptions): Promise<void>;
}

function focusedName({ runs }: ComputedCase, typed: string | undefined): string {
  const names = runs.map(({ name }) => name);
  if (typed === undefined) return names[names.length - 1];
  const found = names.find((name) => name === typed) ?? names.find((name) => fold(name) === fold(typed));
  if (found === undefined)
    throw new InputError(`--focus ${quote(typed)} is not a run.${suggest(typed, names)}`);
  return found;
}

async function sheetOf(key: PictureKey, computed: ComputedCase, focus: string): Promise<Sheet> {
  if (key === 'guyton') return guytonSheet(await guyton(localEngine, computed.patientCase, [focus]));
  const plot = runChart(key, shownRuns(computed.runs), focus);
  if (plot.series.length === 0 && computed.runs.every(({ flag }) => !flag))
    throw new InputError(`--plot ${key}: no run of this case has that trace.`);
  return { title: plot.title, findings: [], warnings: [], plot, tables: [] };
}

async function printPlot(
  sheet: Sheet,
  { patientCase, runs }: ComputedCase,
  format: Format,
  global: GlobalOptions,
): Promise<void> {
  const [description, csv] = sheet.plot ? [describePlot(sheet.plot), plotCsvRows(sheet.plot)] : [[], []];
  // A screen reader is given the description in place of the drawing.
  const told = wantsPlainLines(global)
    ? { findings: [...sheet.findings, ...description], plot: undefined }
    : { findings: sheet.findings.length > 0 ? sheet.findings : description.slice(1) };
  const warnings = runs.flatMap((run) => run.warnings.map((text) => `${oneLine(flaggedName(run))}: ${text}`));
  const json = { plot: { title: sheet.title, description, columns: csv[0], rows: csv.slice(1) } };
  await printStudy(
    { id: patientCase.id, runs, sheet: { ...sheet, ...told, warnings }, json, csv },
    format,
    global,
  );
}

/** Checks the options at once, before any run is made. */
export function picturesFor({ plot, focus, sound, braille, cells, signal }: PictureOptions): Pictures {
  const needs = (flag: string, other: string): never => {
    throw new InputError(`${flag} does nothing without ${other}.`);
  };
  if (signal !== undefined && sound === undefined && !braille)
    needs('--signal', '--sound or --braille. To draw a trace, name it after --plot');
  if (cells !== undefined && !braille) needs('--cells', '--braille');
  const picture = plot === undefined ? undefined : parsePicture(plot);
  if (focus !== undefined && (!picture || isTrace(picture)))
    needs('--focus', '--plot loop, wiggers or guyton');
  const trace =
    signal === undefined ? (picture && isTrace(picture) ? picture : 'aortaPressure') : parseTrace(signal);
  const count = cells === undefined ? CELLS.usual : parseCells(cells);
  return {
    replacesResults: picture !== undefined || braille === true || sound === '-',
    async writeSound({ runs }) {
      if (sound === undefined) return;
      const tones = soundOf(runChart(trace, shownRuns(runs)));
      tones.guide.forEach(tell);
      if (sound === '-') await pipeline(wavOf(tones)(), process.stdout, { end: false });
      else await writeOutputFile(sound, wavOf(tones));
    },
    async print(computed, format, global) {
      if (picture)
        return printPlot(
          await sheetOf(picture, computed, focusedName(computed, focus)),
          computed,
          format,
          global,
        );
      // The cells were asked for, so they are written even where the locale makes all else ASCII.
      if (braille)
        process.stdout.write(
          [...brailleLines(runChart(trace, shownRuns(computed.runs)), count), EDUCATIONAL_NOTICE, ''].join(
            '\n',
          ),
        );
      reportRuns(computed.runs);
    },
  };
}
