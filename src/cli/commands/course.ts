import { caseCommand, formatOption, listOption, option } from '../arguments/case-command.js';
import type { Job } from '../arguments/case-command.js';
import type { CourseOptions } from '../jobs/course.js';
import { inputsHelp } from '../printing/inputs-help.js';

const EVENTS_HELP = `
A time is 90s, 2.5min, 1h30min or 1:30 (minutes and seconds). An event is a time and
any inputs of a modified run, in quotes; "over TIME" at its end makes it gradual.
Only an event can have shunt=0, ventilation=apnoea or bleed (ml/kg an hour).`;

export const addCourseCommand = caseCommand('course', {
  description: 'follow the patient in time, as trends and a flowsheet',
  options: [
    option('--for <time>', "how long to follow the patient (default: the case's own course)"),
    listOption('--at <event>', 'an event, as "TIME key=value... [over TIME]" (repeatable)'),
    option('--every <time>', 'the time between samples (default: up to 120 round steps)'),
    option('--course <name>', "which of the case's courses (default: its last)"),
    option('--against <name>', "lay another of the case's courses over it"),
    listOption('--plot <key,...>', 'the results to plot (default: aortaSat,aortaMean,hr,qsi,lactate)'),
    option('-o, --output <file>', 'write the case, with this course, as a case file'),
    option('--name <name>', 'the name of a course that is typed'),
    formatOption(),
  ],
  help: [EVENTS_HELP, inputsHelp],
  examples: [
    'svsim course mbt --for 10min --at "1min shunt=0" --at "2min shunt=baseline"',
    'svsim course fontan --for 1h --at "5min bleed=30" --at "30min bleed=stop bolus=20 over 10min"',
    'svsim course glenn --for 6h --every 10min --at "10min milrinone=usual" --format csv',
    'svsim course mbt --for 20min --at "2min pvri=x3" --name Crisis -o crisis.json',
    'svsim course crisis.json --for 20min --at "2min pvri=x3" --at "5min ino=usual" --against Crisis',
  ],
  run: async (job: Job<CourseOptions>) => (await import('../jobs/course.js')).runCourse(job),
});
