// `svsim archive`: the archive without the app. Its work is loaded only when one of these commands runs.
import type { Command } from 'commander';
import type { FileArchive } from '../../archive/file-archive.js';
import { archivePath } from '../../archive/location.js';
import { InputError } from '../../base/errors.js';
import { jsonText } from '../../base/json.js';
import { oneLine, plural, quote } from '../../base/text.js';
import { examples, formatOption, globalOptions, wantsPlainLines } from '../arguments/options.js';
import type { Format } from '../arguments/options.js';
import { EXIT, print, tell, warn } from '../printing/output.js';

interface Printing {
  readonly format: Format;
}

async function openArchive(command: Command): Promise<FileArchive> {
  const { fileArchive } = await import('../../archive/file-archive.js');
  return fileArchive(archivePath(globalOptions(command).archive), warn);
}

async function list({ format }: Printing, command: Command): Promise<void> {
  const [archive, { printList }] = await Promise.all([
    openArchive(command),
    import('../printing/archive.js'),
  ]);
  await printList(await archive.list(), format, wantsPlainLines(globalOptions(command)));
}

async function show(id: string, { format }: Printing, command: Command): Promise<void> {
  const [archive, { printCase }] = await Promise.all([
    openArchive(command),
    import('../printing/archive.js'),
  ]);
  await printCase(await archive.demand(id), format);
}

async function importCases(paths: string[], options: { replace?: true }, command: Command): Promise<void> {
  const [archive, { importFiles }] = await Promise.all([
    openArchive(command),
    import('../jobs/archive-import.js'),
  ]);
  await importFiles(archive, paths, options.replace ?? false);
}

async function exportCase(id: string, _: unknown, command: Command): Promise<void> {
  const [archive, { caseToJson }] = await Promise.all([
    openArchive(command),
    import('../../case/case-file.js'),
  ]);
  process.stdout.write(jsonText(caseToJson((await archive.demand(id)).patientCase)));
}

async function rename(id: string, newId: string, _: unknown, command: Command): Promise<void> {
  const renamed = await (await openArchive(command)).rename(id, newId);
  print(`Renamed ${quote(id)} to ${quote(renamed.id)}.`);
  (await import('../arguments/load-case.js')).warnIfHidden(renamed.id);
}

/** The next line of standard input, or nothing if it has ended. */
async function ask(question: string): Promise<string | undefined> {
  const { createInterface } = await import('node:readline');
  const lines = createInterface({ input: process.stdin, terminal: false });
  process.stderr.write(`${question} `);
  const { value } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  if (!process.stdin.isTTY || value === undefined) tell('');
  return value;
}

async function deleteCase(id: string, { yes }: { yes?: true }, command: Command): Promise<void> {
  const archive = await openArchive(command);
  if (!yes) {
    // A wrong ID is refused before the question. A case that cannot be read can still be deleted.
    const archived = await archive.demand(id).catch((error: unknown) => {
      if (error instanceof InputError) throw error;
      return archive.list().then(() => undefined);
    });
    const runs = archived ? ` and its ${plural(archived.patientCase.runs.length, 'modified run')}` : '';
    const answer = await ask(
      `Delete ${quote(id)}${runs}${archived?.example ? '' : ' for good'}? Type yes or no:`,
    );
    if (answer === undefined)
      throw new InputError('Nothing was deleted. To delete without asking, add --yes.');
    if (!/^y(es)?$/i.test(answer.trim())) {
      tell('Nothing was deleted.');
      process.exitCode = EXIT.failed;
      return;
    }
  }
  await archive.delete(id);
  print(`Deleted ${quote(id)}.`);
}

async function restoreExamples(_: unknown, command: Command): Promise<void> {
  const ids = await (await openArchive(command)).restoreExamples();
  print(ids.map((id) => `Restored ${quote(id)}.`).join('\n') || 'The examples are all there already.');
}

async function recover(_: unknown, command: Command): Promise<void> {
  print(await (await openArchive(command)).recover());
}

export function addArchiveCommand(program: Command): void {
  const archive = program
    .command('archive')
    .description('list, show, import, export, rename and delete saved cases')
    .addHelpText(
      'after',
      examples(
        'svsim archive list',
        'svsim archive show "Example 2: Glenn to Fontan"',
        'svsim archive import patient.json',
        'svsim archive export "Bed 4" > bed4.json',
      ),
    );
  const add = (usage: string, description: string, ...lines: string[]): Command =>
    archive
      .command(usage)
      .description(description)
      .addHelpText('after', examples(...lines.map((line) => `svsim archive ${line}`)));

  add('list', 'list the cases', 'list', 'list --format csv').addOption(formatOption()).action(list);
  add('show <id>', 'print the notes and results that a case was saved with', 'show "Bed 4" --format json')
    .addOption(formatOption())
    .action(show);
  add('import <file...>', 'run case files and add them; - reads standard input', 'import cases/*.json')
    .option('--replace', 'replace a case that has the same ID')
    .action(importCases);
  add('export <id>', 'print a case as a case file', 'export "Bed 4" > bed4.json').action(exportCase);
  add('rename <old> <new>', "change a case's ID", 'rename "Bed 4" "Bed 7"').action(rename);
  add('delete <id>', 'delete a case, after asking', 'delete "Bed 4"', 'delete "Bed 4" --yes')
    .option('-y, --yes', 'do not ask')
    .action(deleteCase);
  add('restore-examples', 'bring back the examples that were edited or deleted', 'restore-examples').action(
    restoreExamples,
  );
  add('recover', 'keep a damaged archive aside, and put back its last good copy', 'recover').action(recover);
  add('path', 'print where the archive is', 'path').action((_: unknown, command: Command) => {
    process.stdout.write(`${oneLine(archivePath(globalOptions(command).archive))}\n`);
  });
}
