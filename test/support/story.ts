// One story for both modes: a baseline, a conversion, a comparison, the archive, and the case reopened.
import { expect } from 'vitest';
import { KEY } from './terminal.js';

/** Up to and including Begin Archiving. */
export async function tellOnScreen(terminal, id) {
  await terminal.sees('Type of circulation');
  await terminal.press(`\r\r130\r\r`, /Aorta\D+\d+\/\d+/);
  await terminal.press('n\rg\r', /Circulation +Glenn/);
  await terminal.press(`${KEY.tab}cexample 1\r`, 'Comparing with');
  await terminal.press(`b${id}\r`, /saved$/m);
}

export async function tellInLines(terminal, id) {
  await terminal.hears('Type, Enter for 1');
  terminal.type(`\r\rset hr 130\r\rconvert glenn\rcompare example 1\rsave\r${id}\r`);
  await terminal.hears('From now on it saves by itself');
}

/** Loads the case, and returns the baseline's and the run's COI as the table shows them. */
export async function reopenOnScreen(terminal, id) {
  await terminal.sees('Type of circulation');
  await terminal.press(`a${id}\rt`, /COI +\S+ +\d\.\d\d +\d\.\d\d/);
  return /COI +\S+ +(\S+) +([\d.]+)/.exec(terminal.text()).slice(1);
}

export async function reopenInLines(terminal, id) {
  await terminal.hears('Type, Enter for 1');
  terminal.type(`load ${id}\rterse\rresults row coi\r`);
  const told = /Cardiac output index: Baseline, ([\d.]+); [^;]*Glenn, (\d+\.\d+)/;
  await terminal.hears(told);
  return told.exec(terminal.raw()).slice(1);
}

export async function quit(terminal, keys) {
  terminal.type(keys);
  expect((await terminal.exit).exitCode).toBe(0);
}
