import { expect, test } from 'vitest';
import { read } from '../read.js';
import { book, row } from './build.js';

const HEADER = row('circulation', 'avvr (%)', 'note');
const run = (text: string, style = '') => `<r><rPr>${style}<sz val="11"/></rPr><t>${text}</t></r>`;
const raised = (text: string) => run(text, '<vertAlign val="superscript"/>');

/** The same runs, in the cell and among the shared strings. */
const bothWays = (runs: string, place: (cell: string) => string) => [
  book(HEADER + place(`<c t="inlineStr"><is>${runs}</is></c>`)),
  book(HEADER + place('<c t="s"><v>0</v></c>'), { strings: `<si>${runs}</si>` }),
];

test.each([
  '<c t="inlineStr"><v>2</v><is><t>2</t></is></c>',
  '<c t="inlineStr"><is><t>2</t></is><v>0</v></c>',
  '<c t="inlineStr"><v>2</v></c>',
  '<c t="str"><v>2</v><is><t>2</t></is></c>',
  '<c><v>2</v><is><t>2.0</t></is></c>',
])('%s is one value', async (cell) => {
  expect((await read(book(HEADER + row('glenn', cell)))).inputs).toMatchObject([{ avRegurgitation: 2 }]);
});

test.each([
  [run('5') + raised('1'), '5[^1]'],
  [raised('1') + run('5'), '[^1]5'],
  [run('5') + raised('a'), '5[^a]'],
  [run('5') + run('1', '<vertAlign val="subscript"/>'), '5[1]'],
  [run('4', '<strike/>') + run('5'), '[4]5'],
])('a mark does not join its number in %s', async (runs, shown) => {
  for (const file of bothWays(runs, (cell) => row('glenn', cell)))
    expect((await read(file)).patients).toMatchObject([
      { planned: [], error: expect.stringContaining(shown) },
    ]);
});

test.each([
  [run('1', '<b/>') + run('5', '<strike val="0"/>'), '15'],
  [run('1.2 m') + raised('2'), '1.2 m2'],
  [run('1') + raised('st'), '1st'],
  [run('SaO') + run('2', '<vertAlign val="subscript"/>'), 'SaO2'],
])('style is only looks in %s', async (runs, text) => {
  for (const file of bothWays(runs, (cell) => row('glenn', 20, cell)))
    expect((await read(file)).patients[0].extra).toEqual([text]);
});

test.each([
  ...[
    'Standard',
    'Standaard',
    'Estándar',
    'Geral',
    'Generale',
    'Yleinen',
    'Allmänt',
    'Ogólny',
    'Genel',
    'G/標準',
  ]
    .concat('[$-407]Standard', 'Standard;-Standard;@')
    .map((format) => [format, '14.2']),
  ['Standard" lb"', '14.2 lb'],
  ['Основной" lb"', '14.2 lb'],
  ['ddmmyy', '1900-01-14 04:48:00'],
])('the format %s shows %s', async (format, text) => {
  const file = book(HEADER + row('glenn', 20, '<c s="1"><v>14.2</v></c>'), { formats: [format] });
  expect((await read(file)).patients[0].extra).toEqual([text]);
});
