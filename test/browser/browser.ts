// A worksheet opened from a file in Chromium, as a user would open it.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import type { ComputedCase } from '../../src/case/patient-case.js';
import { worksheetHtml } from '../../src/report/worksheet.js';
import { scratch } from '../support/cli.js';

let browser: Browser;
beforeAll(async () => {
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
});
afterAll(() => browser?.close());

export const PAPERS = ['A4', 'Letter'] as const;

/** `events` gathers whatever the page does besides showing itself: requests, dialogs and console messages. */
export async function open(computed: ComputedCase): Promise<{ page: Page; events: string[] }> {
  const file = join(scratch(), 'worksheet.html');
  writeFileSync(file, worksheetHtml(computed));
  const address = pathToFileURL(file).href;
  const page = await browser.newPage({ offline: true });
  onTestFinished(() => page.close());
  const events: string[] = [];
  page.on('request', (request) => request.url() !== address && events.push(request.url()));
  page.on('console', (message) => events.push(message.text()));
  page.on('dialog', (dialog) => {
    events.push(dialog.message());
    return dialog.dismiss();
  });
  await page.goto(address);
  return { page, events };
}

/** The text of each printed page, without its number. */
export async function printed(page: Page, format: (typeof PAPERS)[number]): Promise<string[]> {
  const input = await page.pdf({ format });
  const text = execFileSync('pdftotext', ['-raw', '-', '-'], { input, encoding: 'utf8', maxBuffer: 1e8 });
  return text
    .split('\f')
    .slice(0, -1)
    .map((each) => each.replace(/^\d+ of \d+\s/, '').replace(/\s+/g, ' '));
}

/** Every rule of axe-core that the page breaks, with the first element at fault. */
export async function violations(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const results: axe.AxeResults = await page.evaluate(
    `axe.run({ resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } })`,
  );
  return results.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}
