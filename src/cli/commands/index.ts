// Every command, in the order of --help.
import type { Command } from 'commander';
import { addAppCommand } from './app.js';
import { addArchiveCommand } from './archive.js';
import { addBatchCommand } from './batch.js';
import { addBedsideCommand } from './bedside.js';
import { addCathCommand } from './cath.js';
import { addCourseCommand } from './course.js';
import { addFitCommand } from './fit.js';
import { addLearnCommand } from './learn.js';
import { addReportCommand } from './report.js';
import { addRunCommand } from './run.js';
import { addSolveCommand } from './solve.js';
import { addSweepCommand } from './sweep.js';
import { addUncertaintyCommand } from './uncertainty.js';
import { addWhyCommand } from './why.js';

export const COMMANDS: readonly ((program: Command) => void)[] = [
  addAppCommand,
  addRunCommand,
  addWhyCommand,
  addCourseCommand,
  addBedsideCommand,
  addLearnCommand,
  addCathCommand,
  addFitCommand,
  addSolveCommand,
  addSweepCommand,
  addUncertaintyCommand,
  addArchiveCommand,
  addBatchCommand,
  addReportCommand,
];
