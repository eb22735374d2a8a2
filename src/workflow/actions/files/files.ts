// Taking cases and results in and out as files.
import { InputError } from '../../../base/errors.js';
import type { PatientCase } from '../../../case/patient-case.js';
import { planBaseline } from '../../../case/patient-case.js';
import type { Followed, Refused } from '../../../study/course/follow.js';
import { BASELINE_NAME } from '../../../vocabulary/run.js';
import { quote } from '../../../base/text.js';
import { runCase } from '../../../engine/host/run-case.js';
import { caseFromJson } from '../../../case/case-file.js';
import { findReadyPatient, READY_PATIENTS } from '../../../vocabulary/ready-patients.js';
import { openCaseOf } from '../../edits.js';
import { openFromFile } from '../../open.js';
import { activeRuns, runId, staleSheetReason } from '../../select.js';
import type { Session } from '../../session.js';
import type { Ui } from '../../ui.js';
import { needsCase, needsEditable, show } from '../action.js';
import type { Action } from '../action.js';
import { freeId, listCases } from './archiving.js';
import { mayLeave } from './leave.js';
import { askPath, exportCase, fileName, saveAs } from './save-as.js';

async function askCaseFile(session: Session, ui: Ui, title: string): Promise<PatientCase | undefined> {
  for (let typed = await askPath(ui, title); typed !== undefined;) {
    try {
      return await session.effects.readCase(session.effects.locate(typed).path, (note) =>
        session.notify(note),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const ready = findReadyPatient(typed);
      if (ready) return caseFromJson(READY_PATIENTS[ready]);
      typed = await askPath(ui, title, typed, error.message);
    }
  }
  return undefined;
}

/** Undefined if the user cancels it. */
async function followCourses(
  session: Session,
  { baseline, courses = [] }: PatientCase,
): Promise<(Followed | Refused)[] | undefined> {
  if (courses.length === 0) return [];
  if (session.state.studying) throw new InputError('A study is under way. Wait for it, or cancel it.');
  const { followKept } = await import('../../../study/course/follow.js');
  const { inputs } = planBaseline(baseline);
  return session.investigate('Following', (control) =>
    followKept(session.effects.engine, inputs, courses, control),
  );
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
      const courses = await followCourses(session, patientCase);
      if (!courses) return session.notify('Cancelled.');
      const html = await session.effects.worksheet(
        { patientCase, modelVersion: state.modelVersion, runs },
        courses,
      );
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
    run: exportCase,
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
