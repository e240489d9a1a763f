import { expect, test, vi } from 'vitest';
import { ProgressDisplay } from '../../../cli/progress/display.ts';

/** A display with a clock that the test sets. */
function displayOn(screen) {
  const state = { now: 0, written: [] };
  const stream = { ...screen, write: (text) => state.written.push({ at: state.now, text }) };
  const display = new ProgressDisplay(stream, () => state.now);
  display.follow([
    { name: 'first', cost: 500 },
    { name: 'second', cost: 500 },
  ]);
  return { display, state };
}

test('a pipe gets a plain line every ten seconds at most, and every minute at least', () => {
  const { display, state } = displayOn({ isTTY: false });
  for (state.now = 1; state.now <= 200; state.now++) {
    display.report('first', state.now, 200);
    display.clear();
  }
  expect(state.written.map(({ at }) => at)).toEqual([10, 20, 40, 80, 140, 200]);
  expect(state.written.at(-1).text).toBe('50%, about 3 min left (first: 200 of 200)\n');
});

test('a terminal gets a bar that fits its width, and is erased for other output', () => {
  vi.stubEnv('TERM', 'xterm');
  const { display, state } = displayOn({ isTTY: true, columns: 50 });
  vi.unstubAllEnvs();
  display.report('first', 0, 0);
  state.now = 60;
  display.report('second', 1, 2);
  display.clear();
  expect(state.written.map(({ text }) => text)).toEqual([
    '\r\x1b[K███████████████░░░░░ 75%, about 21 s left (secon…',
    '\r\x1b[K',
  ]);
});
