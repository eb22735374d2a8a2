// Asking for a file's name, and writing the file.
import { InputError, messageOf } from '../../../base/errors.js';
import { jsonText } from '../../../base/json.js';
import type { Content } from '../../../base/write-file.js';
import { openCaseOf } from '../../edits.js';
import type { Session } from '../../session.js';
import { confirm } from '../../ui.js';
import type { Ui } from '../../ui.js';

export function askPath(ui: Ui, title: string, initial?: string, text?: string): Promise<string | undefined> {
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
  content: Content,
  about?: string,
): Promise<boolean> {
  for (let typed = await askPath(ui, title, suggested, about); typed !== undefined;) {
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
        await session.effects.writeFile(path, content);
        session.notify(`Saved ${path}`);
        const note = session.effects.nameNote(path, suggested);
        if (note) session.notify(note, 'alert');
        return true;
      } catch (error) {
        fault = messageOf(error);
      }
    }
    typed = await askPath(ui, title, typed, fault);
  }
  return false;
}

export async function exportCase(session: Session, ui: Ui): Promise<void> {
  const patientCase = openCaseOf(session.state);
  const { caseToJson } = await import('../../../case/case-file.js');
  const text = jsonText(caseToJson(patientCase));
  if (await saveAs(session, ui, 'Export the case as', fileName([patientCase.id], 'json'), text))
    session.patch({ onFile: patientCase });
}
