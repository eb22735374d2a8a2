import { Command } from 'commander';
import packageJson from '../../package.json' with { type: 'json' };
import { InputError } from '../base/errors.js';
import { EDUCATIONAL_NOTICE } from '../vocabulary/run.js';
import { safeLines } from '../base/text.js';
import { toAscii } from '../tui/ascii.js';
import { detectTheme } from '../tui/detect-theme.js';
import { examples, globalOptions } from './arguments/options.js';
import { setAscii, tell } from './printing/output.js';
import { refuseRepeats } from './arguments/repeats.js';
import { COMMANDS } from './commands/index.js';
import { outliveTerminal } from './start/hang-up.js';
import { checkThreads, jobsThatFit } from './start/limits.js';

function archiveFile(path: string): string {
  if (path !== '-') return path;
  throw new InputError('--archive: "-" is not allowed, since an archive cannot be piped. Name a file.');
}

export function createProgram(): Command {
  const program = new Command('svsim');
  const plain = (text: string): string => (detectTheme(program.opts()).ascii ? toAscii(text) : text);
  program
    .description(
      `A simulator of single-ventricle circulation. With a screen reader, use svsim --screen-reader. ${EDUCATIONAL_NOTICE}`,
    )
    .option('--screen-reader', 'work in plain lines, with no drawing (or SVSIM_SCREEN_READER=1)')
    .option('--archive <path>', 'the archive file (or SVSIM_ARCHIVE)', archiveFile)
    .option('--ascii', 'draw with ASCII only')
    .option('--no-color', 'use no colour (or NO_COLOR)')
    .option('--no-motion', 'start the bedside monitor paused (or SVSIM_NO_MOTION=1)')
    .version(packageJson.version)
    .exitOverride()
    .configureHelp({
      // A command that has work for --jobs lists it among its own.
      visibleGlobalOptions: (command) =>
        command.parent ? program.options.filter(({ long }) => long !== '--jobs') : [],
      showGlobalOptions: true,
    })
    .configureOutput({
      writeOut: (text) => process.stdout.write(plain(text)),
      outputError: (text, write) => write(safeLines(text.replace(/^error: /, 'svsim: '))),
    })
    .hook('preAction', (_, command) => {
      setAscii(detectTheme(globalOptions(command)).ascii);
      if (!command.options.some(({ long }) => long === '--jobs')) return checkThreads();
      outliveTerminal();
      // The app has --jobs too, and Commander gives a flag to the outermost command that knows it.
      const wanted = program.getOptionValue('jobs') as number;
      const jobs = jobsThatFit(wanted);
      if (jobs < wanted && program.getOptionValueSource('jobs') === 'cli')
        tell(`--jobs: this account's limits (ulimit) leave room for ${jobs} of the ${wanted} workers.`);
      command.setOptionValue('jobs', jobs);
    })
    .addHelpText(
      'after',
      examples(
        'svsim                    describe a patient, and see the results on the heart',
        'svsim patient.json       open a case file on its results',
        'svsim run glenn pvri=3   print the results for a Glenn with a PVRI of 3',
        'svsim learn              take a five-minute lesson, or solve a mystery case',
        'svsim run --help         list every input',
      ),
    );

  // Commands inherit the settings above, so they are added last.
  for (const add of COMMANDS) add(program);
  refuseRepeats(program);
  return program;
}
