// Writes docs/reference/ from the tables in the source. With --check it only says whether they are current.
import { readFileSync, writeFileSync } from 'node:fs';
import type { Command, Option } from 'commander';
import { format, resolveConfig } from 'prettier';
import { CIRCULATION_KEYS, CIRCULATIONS } from '../src/vocabulary/circulations.js';
import { defaultInputs } from '../src/vocabulary/defaults.js';
import { DOSES, DRUG_KEYS, DRUGS } from '../src/vocabulary/drugs.js';
import type { Drug } from '../src/vocabulary/drugs.js';
import { CHANNELS } from '../src/vocabulary/effects.js';
import type { Channel } from '../src/vocabulary/effects.js';
import { INPUT_KEYS, INPUTS, usualRange } from '../src/vocabulary/inputs.js';
import type { InputKey } from '../src/vocabulary/inputs.js';
import { allowedText, formatInput } from '../src/grammar/parse.js';
import { RESULT_GROUPS, RESULT_KEYS, RESULTS } from '../src/vocabulary/results.js';
import { FLAGS } from '../src/vocabulary/run.js';
import { TRACE_KEYS, TRACES } from '../src/vocabulary/traces.js';
import { UNITS } from '../src/vocabulary/units.js';
import { createProgram } from '../src/cli/program.js';
import { READER_WORDS, taught } from '../src/reader/commands.js';
import { CONTEXTS } from '../src/screens/bindings/index.js';
import { shownKeys, TERMINAL_KEYS } from '../src/screens/keys-page.js';
import { keyLabel } from '../src/tui/keys.js';
import { ACTION_GROUPS, ACTIONS } from '../src/workflow/actions/index.js';

const code = (text: string): string => `\`${text}\``;

function table(head: string[], rows: string[][]): string {
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [head, head.map(() => '---'), ...rows].map(line).join('\n');
}

function inputsPage(): string[] {
  const rows = (only: 'baseline' | 'run' | undefined): string =>
    table(
      ['Key', 'Label', 'Allowed', 'Meaning'],
      INPUT_KEYS.filter((key) => INPUTS[key].only === only && INPUTS[key].unit !== 'dose').map((key) => {
        const { label, spoken, help, applies } = INPUTS[key];
        return [
          code(key),
          label,
          allowedText(key, only ?? 'run'),
          `${spoken}. ${help} ${applies?.otherwise ?? ''}`,
        ];
      }),
    );
  const typical = (key: InputKey): string[] =>
    CIRCULATION_KEYS.map((circulation) => {
      const value = defaultInputs(circulation)[key];
      return value === null
        ? '-'
        : `${formatInput(key, value)} (${usualRange(key, circulation).join(' to ')})`;
    });
  return [
    '# Inputs',
    'A value may be typed with its unit, a decimal comma or one of its words; see [case files](../case-files.md).',
    '## Circulations',
    table(
      ['Key', 'Stage', 'Meaning'],
      CIRCULATION_KEYS.map((key) => [code(key), String(CIRCULATIONS[key].stage), CIRCULATIONS[key].summary]),
    ),
    '`fontan` and `tcpc` mean the adult from 1.4 m², and otherwise the child. `norwood` means `mbt`.',
    '## Baseline and modified runs',
    rows(undefined),
    'In a modified run, `baseline` keeps a lesion at the size that the baseline gave it, so its gradient or flow follows the other changes.',
    '## Baseline only',
    rows('baseline'),
    '## Modified runs only',
    rows('run'),
    'The [drugs](drugs.md) are inputs of a modified run too.',
    '## Defaults and usual ranges',
    'At the default BSA; defaults move with BSA. A typed value outside its usual range runs with a warning.',
    table(
      ['Key', ...CIRCULATION_KEYS.map((key) => CIRCULATIONS[key].label)],
      INPUT_KEYS.filter(
        (key) => !INPUTS[key].optional && !INPUTS[key].wordsOnly && INPUTS[key].unit !== 'dose',
      ).map((key) => [code(key), ...typical(key)]),
    ),
  ];
}

/** "all systemic beds × 0.8", where each bed has the same factor. */
function factorsText(usual: Drug['usual']): string {
  const left: Partial<Record<Channel, number>> = { ...usual };
  const groups: [name: string, channels: Channel[]][] = [
    ['systemic resistance', ['upperResistance', 'legResistance', 'organResistance']],
    ['oxygen demand', ['upperDemand', 'legDemand', 'organDemand']],
  ];
  const together = groups.flatMap(([name, channels]) => {
    const factor = usual[channels[0]];
    if (!factor || channels.some((channel) => usual[channel] !== factor)) return [];
    for (const channel of channels) Reflect.deleteProperty(left, channel);
    return `${name} × ${factor}`;
  });
  return [
    ...Object.entries(left).map(([channel, factor]) => `${CHANNELS[channel as Channel].name} × ${factor}`),
    ...together,
  ].join('; ');
}

function drugsPage(): string[] {
  return [
    '# Drugs',
    `A dose is ${Object.keys(DOSES).map(code).join(', ')} or a multiple of usual. A study's dose stands here only as part of its citation: svsim gives no doses to use. The factors are ours, and [Treatments](../treatments.md) says how they act. In a [course](../course.md) each comes on as if loaded, and wears off at its half-life. Those of milrinone (doi 10.1097/00000539-199802000-00011), dopamine and dobutamine (Drug Metab Dispos 1991;19:614; PMID 16835806) are measured; the other times are approximate.`,
    table(
      [
        'Key',
        'Also',
        'What it does',
        'Factors at the usual dose',
        'Half of its greatest effect at',
        'Half-times, min: on; off',
        'Study',
      ],
      DRUG_KEYS.map((key) => {
        const drug = DRUGS[key];
        return [
          code(key),
          (drug.aliases ?? []).join(', '),
          drug.acts,
          factorsText(drug.usual) + (drug.high ? `. At a high dose, also ${factorsText(drug.high)}` : ''),
          `${drug.halfDose} × usual`,
          `${drug.onset}; ${typeof drug.offset === 'number' ? drug.offset : `${drug.offset[0]} in an infant, ${drug.offset[1]} in a child`}`,
          drug.study,
        ];
      }),
    ),
  ];
}

function resultsPage(): string[] {
  return [
    '# Results',
    'Each is measured over two whole breaths. One that does not apply to a circulation is `null` in JSON and `-` in a table.',
    `A run that cannot be trusted has a \`flag\`: ${Object.entries(FLAGS)
      .map(([key, text]) => `${code(key)} (${text})`)
      .join(', ')}. [The model](../model.md) gives the thresholds.`,
    ...RESULT_GROUPS.flatMap((group) => [
      `## ${group}`,
      table(
        ['Key', 'Label', 'Unit', 'Meaning'],
        RESULT_KEYS.filter((key) => RESULTS[key].group === group).map((key) => {
          const { label, spoken, unit, note = '' } = RESULTS[key];
          return [code(key), label, UNITS[unit].symbol, `${spoken}. ${note}`];
        }),
      ),
    ]),
    '## Waveforms',
    'The columns of `svsim run --traces`, beside `run`, `time` (s), `inspiration` (1 or 0) and `flag`.',
    table(
      ['Key', 'Unit', 'Meaning'],
      TRACE_KEYS.map((key) => [code(key), UNITS[TRACES[key].unit].symbol, TRACES[key].spoken]),
    ),
  ];
}

function keysPage(): string[] {
  return [
    '# Keys and line-mode commands',
    'In the full-screen app, `?` lists the keys and `/` opens a menu of every action. While a field is in focus, letters type into it; the Ctrl keys and the menu still work there. In the line mode, whatever follows a command answers its questions, and a name with spaces goes in quotes.',
    ...ACTION_GROUPS.flatMap(({ title, ids }) => [
      `## ${title}`,
      table(
        ['Action', 'Key', 'Line mode', 'What it does'],
        ids.map((id) => {
          const { label, keys, words, takes = [], description } = ACTIONS[id];
          const command = code([words[0], ...takes.map((each) => `[${each}]`)].join(' '));
          return [
            label,
            keys.map(keyLabel).map(code).join(', ') || 'menu',
            [command, ...words.slice(1).map(code)].join(', '),
            description,
          ];
        }),
      ),
    ]),
    '## Line mode only',
    table(
      ['Command', 'What it does'],
      Object.entries(READER_WORDS).map(([word, description]) => [code(taught(word)), description]),
    ),
    '## Full-screen app only',
    table(
      ['Where', 'Key', 'What it does'],
      [
        ...TERMINAL_KEYS.map(([key, description]) => ['Everywhere', code(key), description]),
        ...CONTEXTS.flatMap(({ title, bindings }) =>
          bindings.map((binding) => [title, code(shownKeys(binding)), binding.description]),
        ),
      ],
    ),
  ];
}

function commandSection(command: Command, parents: string[]): string[] {
  const path = [...parents, command.name()];
  const usage = command.registeredArguments.map((each) =>
    (each.required ? '<%>' : '[%]').replace('%', each.name() + (each.variadic ? '...' : '')),
  );
  const optionRow = (option: Option): string[] => [
    code(option.flags),
    command.createHelp().optionDescription(option),
  ];
  const rows = [
    ...command.registeredArguments.map((each) => [code(each.name()), each.description]),
    ...command.options.filter(({ hidden }) => !hidden).map(optionRow),
  ];
  let help = '';
  command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
  const examples = /\nExamples:\n([^]*)$/.exec(help)?.[1].replace(/^ {2}/gm, '').trim();
  const description = command.description();
  return [
    `## ${code([...path, ...usage].join(' '))}`,
    description[0].toUpperCase() + description.slice(1) + (description.endsWith('.') ? '' : '.'),
    ...(rows.length > 0 ? [table(['', 'Meaning'], rows)] : []),
    ...(examples ? [`\`\`\`text\n${examples}\n\`\`\``] : []),
    ...command.commands.flatMap((each) => commandSection(each, path)),
  ];
}

function commandsPage(): string[] {
  return [
    '# Commands',
    "Results go to standard output; progress, warnings and errors go to standard error. The first command's options work with all the others.",
    table(
      ['Exit code', 'Meaning'],
      [
        ['0', 'Done.'],
        [
          '1',
          'Something else went wrong, such as a run that did not settle or a bad row in a cohort. Whatever was computed is still printed.',
        ],
        ['2', 'Bad input. The message gives its name, its value and what is allowed.'],
        ['128 + N', 'Ended by signal N.'],
      ],
    ),
    ...commandSection(createProgram(), []),
  ];
}

for (const [name, parts] of Object.entries({
  inputs: inputsPage(),
  drugs: drugsPage(),
  results: resultsPage(),
  keys: keysPage(),
  commands: commandsPage(),
})) {
  const file = new URL(`../docs/reference/${name}.md`, import.meta.url);
  const source = [
    '<!-- Written by `npm run reference`. Change the tables in src/, not this page. -->',
    ...parts,
  ].join('\n\n');
  const text = await format(source, { ...(await resolveConfig(file)), parser: 'markdown' });
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text) {
    console.error(`docs/reference/${name}.md is out of date. Run: npm run reference`);
    process.exitCode = 1;
  }
}
