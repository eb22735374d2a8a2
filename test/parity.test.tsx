// The two modes drive one table of actions. These fail if either mode cannot reach one of them.
import { afterEach, expect, test, vi } from 'vitest';
import { bindingFor } from '../src/screens/bindings/index.js';
import { ACTION_GROUPS, ACTION_IDS, ACTIONS } from '../src/workflow/actions/index.js';
import { newApp } from './support/app.js';
import { converse, newSession } from './support/session.js';

/** Makes every action available, and records which are run. */
function recordActions() {
  const ran = [];
  for (const id of ACTION_IDS) {
    if (ACTIONS[id].disabled) vi.spyOn(ACTIONS[id], 'disabled').mockReturnValue(undefined);
    vi.spyOn(ACTIONS[id], 'run').mockImplementation(() => void ran.push(id));
  }
  return ran;
}

afterEach(() => void vi.restoreAllMocks());

test("the full-screen app's menu reaches every action", async () => {
  const { press } = newApp();
  const ran = recordActions();
  for (let at = 0; at < ACTION_IDS.length; at++) await press('/', ...Array(at).fill('down'), 'enter');
  expect(ran).toEqual(ACTION_IDS);
});

test('each key of an action reaches it from the heart', async () => {
  const { press, app } = newApp();
  await press('enter', 'enter', 'enter');
  const ran = recordActions();
  for (const id of ACTION_IDS) await press(...ACTIONS[id].keys);
  expect(ran).toEqual(ACTION_IDS.flatMap((id) => ACTIONS[id].keys.map(() => id)));
  expect(bindingFor(app.scene, { name: 'ctrl+y' })).toBeUndefined();
});

test("each of an action's words reaches it in the line mode", async () => {
  const ran = recordActions();
  await converse(
    newSession().session,
    ACTION_IDS.flatMap((id) => ACTIONS[id].words),
  );
  expect(ran).toEqual(ACTION_IDS.flatMap((id) => ACTIONS[id].words.map(() => id)));
});

test("the line mode's numbered menus reach every action", async () => {
  const ran = recordActions();
  await converse(
    newSession().session,
    ACTION_GROUPS.flatMap(({ title, ids }) => ids.flatMap((_, at) => [`menu ${title}`, String(at + 1)])),
  );
  expect(ran).toEqual(ACTION_IDS);
});
