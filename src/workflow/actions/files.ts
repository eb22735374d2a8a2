// Taking cases and results in and out as files.
import { InputError, messageOf } from '../../case/errors.js';
import { jsonText } from '../../case/json.js';
import type { PatientCase } from '../../case/patient-case.js';
import { BASELINE_NAME } from '../../case/run.js';
import { quote } from '../../case/text.js';
import { runCase } from '../../engine/host/run-case.js';
import { openCaseOf } from '../edits.js';
import { openFromFile } from '../open.js';
import { activeRuns, runId, staleSheetReason } from '../select.js';
import type { Session } from '../session.js';
import { confirm } from '../ui.js';
import type { Ui } from '../ui.js';
import { needsCase, needsEditable, show } from './action.js';
import type { Action } from './action.js';
import { freeId, listCases } from './archive.js';
import { mayLeave } from './leave.js';

function askPath(ui: Ui, title: string, initial?: string, text?: string): Promise<string | undefined> {
  return ui.ask({
    title,
    text,
    initial,
    isPath: true,
    parse(typed) {
      if (typed.trim() === '') throw new InputError('The file name is empty.');
      return typed.trim().replace(/^(["'])(.*)\1$/, '$2');
    },
  });
}

export function fileName(parts: readonly string[], extension: string): string {
  return `${
    parts
      .join(' ')
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 60) || 'case'
  }.${extension}`;
}

/** Asks where to write, and asks again if that fails. Returns whether the file was written. */
export async function saveAs(
  session: Session,
  ui: Ui,
  title: string,
  suggested: string,
  text: string,
): Promise<boolean> {
  for (let typed = await askPath(ui, title, suggested); typed !== undefined;) {
    const { path, exists } = session.effects.locate(
      /\.\w+$/.test(typed) ? typed : typed + suggested.slice(suggested.lastIndexOf('.')),
    );
    let fault: string | undefined;
    if (path === session.effects.locate(session.effects.archive.path).path)
      fault = 'That is the archive itself. Choose another name.';
    else if (
      !exists ||
      (await confirm(ui, 'Replace the file?', `${path} already exists.`, 'Replace it', 'Choose another name'))
    ) {
      try {
        await session.effects.writeFile(path, text);
        session.notify(`Saved ${path}`);
        return true;
      } catch (error) {
        fault = messageOf(error);
      }
    }
    typed = await askPath(ui, title, typed, fault);
  }
  return false;
}

async function askCaseFile(session: Session, ui: Ui, title: string): Promise<PatientCase | undefined> {
  for (let typed = await askPath(ui, title); typed !== undefined;) {
    try {
      return await session.effects.readCase(session.effects.locate(typed).path, (note) =>
        session.notify(note),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      typed = await askPath(ui, title, typed, error.message);
    }
  }
  return undefined;
}

export const FILE_ACTIONS = {
  worksheet: {
    label: 'Worksheet',
    description: 'Save a printable worksheet, as an HTML file',
    keys: ['w'],
    words: ['worksheet', 'report'],
    takes: ['file'],
    disabled: needsEditable,
    async run(session, ui) {
      await session.traced();
      const { state } = session;
      const patientCase = openCaseOf(state);
      const runs = activeRuns(state).filter(
        ({ name }) => name === BASELINE_NAME || !state.hidden.includes(runId({ name, compared: false })),
      );
      const html = await session.effects.worksheet({ patientCase, modelVersion: state.modelVersion, runs });
      await saveAs(session, ui, 'Save the worksheet as', fileName([patientCase.id], 'html'), html);
    },
  },
  csv: {
    label: 'Save as CSV',
    description: 'Save the table or plot on show, for a spreadsheet',
    keys: ['o'],
    words: ['csv'],
    // A file has no place for the mark that the screen puts on old numbers.
    disabled(state) {
      const stale =
        staleSheetReason(state) ?? (state.paused && state.view.kind !== 'study' && 'the runs were stopped');
      return needsEditable(state) ?? (stale ? `These numbers are out of date: ${stale}.` : undefined);
    },
    async run(session, ui) {
      await session.computed();
      const sheets = session.effects.sheetables(session.state);
      if (sheets.length === 0) throw new InputError('There is no table or plot on show.');
      const options = sheets.map((value) => ({ value, label: value.title }));
      const sheet = sheets.length === 1 ? sheets[0] : await ui.choose({ title: 'Save which?', options });
      if (!sheet) return;
      await saveAs(
        session,
        ui,
        `Save ${sheet.title} as`,
        fileName([openCaseOf(session.state).id, sheet.title], 'csv'),
        await sheet.csv(),
      );
    },
  },
  exportCase: {
    label: 'Export',
    description: 'Save the case as a case file, to share or to keep elsewhere',
    keys: ['E'],
    words: ['export'],
    takes: ['file'],
    disabled: needsCase,
    async run(session, ui) {
      const patientCase = openCaseOf(session.state);
      const { caseToJson } = await import('../../case/case-file.js');
      const text = jsonText(caseToJson(patientCase));
      if (await saveAs(session, ui, 'Export the case as', fileName([patientCase.id], 'json'), text))
        session.patch({ onFile: patientCase });
    },
  },
  openFile: {
    label: 'Open a file',
    description: 'Open a case file, without archiving it',
    keys: ['O'],
    words: ['open'],
    takes: ['file'],
    async run(session, ui) {
      const patientCase = await askCaseFile(session, ui, 'Case file to open');
      if (!patientCase || !(await mayLeave(session, ui, 'Open'))) return;
      session.cancel();
      session.update((state) => openFromFile(state, patientCase));
      await show(session, ui, { kind: 'heart' });
    },
  },
  importCase: {
    label: 'Import',
    description: 'Add a case file to the archive',
    keys: [],
    words: ['import'],
    takes: ['file'],
    inList: { list: 'archive', key: 'ctrl+o', label: 'import', onItem: false },
    async run(session, ui) {
      const patientCase = await askCaseFile(session, ui, 'Case file to import');
      const listed = patientCase && (await listCases(session, ui));
      const id = listed && (await freeId(ui, listed.cases, patientCase.id));
      if (!patientCase || id === undefined) return;
      await session.effects.archive.save(await runCase(session.effects.engine, { ...patientCase, id }));
      session.patch({ archiveCursor: id });
      session.notify(`Imported ${quote(id)}.`);
    },
  },
} satisfies Record<string, Action>;
