// The answer of a study, in each format.
import { CIRCULATIONS } from '../../vocabulary/circulations.js';
import { jsonText } from '../../base/json.js';
import { runRows } from '../../vocabulary/columns.js';
import { EDUCATIONAL_NOTICE, MODEL_VERSION } from '../../vocabulary/run.js';
import { compact, oneLine } from '../../base/text.js';
import type { Plot } from '../../figures/chart.js';
import type { Sheet } from '../../figures/sheet.js';
import { detectTheme } from '../../tui/detect-theme.js';
import { wrap } from '../../tui/fit.js';
import { gridLines } from '../../tui/theme.js';
import { wantsPlainLines } from '../arguments/options.js';
import type { Format, GlobalOptions } from '../arguments/options.js';
import { EXIT, print, warn } from './output.js';
import { runsJson } from './runs.js';
import { PIPED_WIDTH, tableBlocks } from './text-table.js';
import type { Output } from '../../answers/study.js';

export type StudyOutput = Output & { readonly id: string; readonly sheet: Sheet };

const WIDEST_TEXT = 100;
const PLOT_HEIGHT = 20;

async function plotLines(plot: Plot, width: number, global: GlobalOptions): Promise<string[]> {
  if (wantsPlainLines(global)) return (await import('../../figures/plots/describe.js')).describePlot(plot);
  const { drawPlot } = await import('../../tui/plot/draw.js');
  const theme = detectTheme({ ...global, color: global.color && process.stdout.isTTY === true });
  const { grid } = drawPlot(plot, { width, height: PLOT_HEIGHT, theme });
  // Even bold is an escape sequence, which has no place in a file.
  return [(process.stdout.isTTY ? gridLines(grid, theme).join('\n') : grid.toString()).trimEnd()];
}

async function sheetText({ id, runs, sheet }: StudyOutput, global: GlobalOptions): Promise<string> {
  const { circulation, bsa } = runs[0].inputs;
  const width = process.stdout.columns || PIPED_WIDTH;
  const textWidth = Math.min(width, WIDEST_TEXT);
  // A screen reader pauses at each line break, so its sentences stay whole.
  const lines = (text: string): string[] => (wantsPlainLines(global) ? [text] : wrap(text, textWidth));
  const paragraphs = [
    [`${oneLine(id)}: ${CIRCULATIONS[circulation].label}, BSA ${compact(bsa)} m²`, ...lines(sheet.title)],
    sheet.findings.flatMap(lines),
    ...(sheet.plot ? [await plotLines(sheet.plot, textWidth, global)] : []),
    ...sheet.tables.map((table) => [...lines(table.title), tableBlocks(table, width).join('\n\n')]),
    [EDUCATIONAL_NOTICE],
  ];
  return paragraphs.map((paragraph) => paragraph.join('\n')).join('\n\n');
}

/** Prints what was computed, and sets the exit code if the study fell short or a run did not settle. */
export async function printStudy(output: StudyOutput, format: Format, global: GlobalOptions): Promise<void> {
  const { id, runs, sheet, shortfall } = output;
  if (format === 'table') print(await sheetText(output, global));
  else if (format === 'json') {
    const common = runsJson({
      patientCase: { ...output.patientCase, id },
      modelVersion: MODEL_VERSION,
      runs,
    });
    process.stdout.write(jsonText({ ...common, ...output.json, findings: sheet.findings }));
  } else {
    const { csvText } = await import('../../base/csv.js');
    process.stdout.write(csvText(output.csv ?? runRows(id, runs)));
  }
  sheet.warnings.forEach(warn);
  if (shortfall !== undefined && format !== 'table') warn(shortfall);
  if (shortfall !== undefined || runs.some((run) => !run.settled)) process.exitCode = EXIT.failed;
}
