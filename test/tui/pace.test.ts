import { PassThrough } from 'node:stream';
import { expect, test, vi } from 'vitest';
import { listenForKeys } from '../../src/tui/keys.js';
import { Pace } from '../../src/tui/pace.js';

test('frames are held back while an answer is overdue, but not for a terminal that never answers', () => {
  const input = new PassThrough();
  const [pace, onKey] = [new Pace(input), vi.fn()];
  listenForKeys(input, onKey);
  expect(pace.question(0)).toBe('\x1b[5n');
  expect([pace.isBehind(5000), pace.question(5000)]).toEqual([false, '']);
  input.emit('data', '\x1b[0n');
  expect(pace.question(6000)).not.toBe('');
  expect([pace.isBehind(6100), pace.isBehind(7000)]).toEqual([false, true]);
  for (const part of ['\x1b[', '0n']) input.emit('data', part);
  expect(pace.isBehind(7000)).toBe(false);
  // On a line that has proved slow, one frame is sent for each answer.
  pace.question(7000);
  expect(pace.isBehind(7100)).toBe(true);
  expect(onKey).not.toHaveBeenCalled();
});

test('the terminal is given back only once its answer has come', () => {
  const input = new PassThrough();
  const [pace, leave] = [new Pace(input), vi.fn()];
  pace.question(performance.now());
  pace.whenAnswered(leave);
  expect(leave).not.toHaveBeenCalled();
  input.emit('data', '\x1b[0n');
  expect(leave).toHaveBeenCalledOnce();
});
