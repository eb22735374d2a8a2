// Hands the workflow what it needs from outside: threads, files and figures.
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { extname, resolve } from 'node:path';
import type { Archive } from '../../archive/archive.js';
import { dataFolder } from '../../archive/location.js';
import type { CsvValue } from '../../base/csv.js';
import type { Engine } from '../../engine/host/engine.js';
import { plotCsvRows } from '../../figures/plots/rows.js';
import { plotOf, tablesOf } from '../../workflow/shown.js';
import { tableCsvRows } from '../../figures/table.js';
import type { Effects, Sheetable } from '../../workflow/session.js';
import type { State } from '../../workflow/state.js';
import { formatNote, writeOutputFile } from '../printing/output-file.js';

const HOLDS: Partial<Record<string, Parameters<typeof formatNote>[1]>> = {
  '.html': 'html',
  '.csv': 'csv',
  '.json': 'case',
  '.wav': 'wav',
};

function sheetable(title: string, rows: () => CsvValue[][]): Sheetable {
  // The byte-order mark tells a spreadsheet that the units are in UTF-8.
  return { title, csv: async () => `\ufeff${(await import('../../base/csv.js')).csvText(rows())}` };
}

function sheetables(state: State): Sheetable[] {
  const plot = plotOf(state);
  return [
    ...(plot ? [sheetable(plot.title, () => plotCsvRows(plot))] : []),
    ...tablesOf(state).map((table) => sheetable(table.title, () => tableCsvRows(table))),
  ];
}

function fullPath(typed: string): string {
  return resolve(typed.replace(/^~(?=$|[\\/])/, homedir()));
}

function completions(typed: string): string[] {
  const [, folder, start] = /^(.*[\\/]|)(.*)$/s.exec(typed) ?? [];
  try {
    return readdirSync(fullPath(folder), { withFileTypes: true })
      .filter(({ name }) => name.startsWith(start) && (start !== '' || !name.startsWith('.')))
      .map((entry) => folder + entry.name + (entry.isDirectory() ? '/' : ''));
  } catch {
    return [];
  }
}

export function createEffects(engine: Engine, archive: Archive): Effects {
  return {
    engine,
    archive,
    dataFolder,
    sheetables,
    completions,
    readCase: async (path, notify) =>
      (await import('../arguments/load-case.js')).readCaseFile(path, { notify }),
    locate(typed) {
      const path = fullPath(typed);
      return { path, exists: existsSync(path) };
    },
    writeFile: writeOutputFile,
    nameNote(path, suggested) {
      const holds = HOLDS[extname(suggested)];
      return holds && formatNote(path, holds);
    },
    worksheet: async (...what) => (await import('../../report/worksheet.js')).worksheetHtml(...what),
  };
}
