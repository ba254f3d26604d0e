import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Playback, SPEEDS } from './playback.ts';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const x = (value) => [{ scope: '', name: 'x', value }];
const events = [
  { kind: 'line', line: 1, variables: [] },
  { kind: 'line', line: 2, variables: x('1') },
  { kind: 'output', text: '1\n' },
  { kind: 'line', line: 3 },
  { kind: 'command', command: { object: 'robot', action: 'up', tick: 0 } },
];

function start({ stepping = false, ...recording } = {}) {
  const host = { board: { play: vi.fn() }, speed: () => 0, changed: vi.fn(), halted: vi.fn() };
  const playback = new Playback(host, stepping);
  const done = playback.play({
    end: 'finished',
    events,
    commands: [],
    variables: x('2'),
    ...recording,
  });
  return { playback, done, ...host };
}

test('each step shows the next line with the variables and output so far', async () => {
  const { playback, done, halted, board } = start({ stepping: true });
  for (let step = 0; step < 2; step++) {
    playback.proceed(true);
    await vi.runAllTimersAsync();
  }
  expect(halted.mock.calls).toEqual([[1, ''], [2, ''], [3, '1\n']]); // prettier-ignore
  expect(playback).toMatchObject({ line: 3, variables: x('1'), waitsFor: 'step' });
  expect(board.play).not.toHaveBeenCalled();
  playback.proceed(false);
  await done;
  expect(playback).toMatchObject({ line: undefined, variables: x('2') });
  expect(board.play).toHaveBeenCalledOnce();
});

test("a line takes the speed's time, and a pause holds the next one back", async () => {
  const { playback } = start();
  await vi.advanceTimersByTimeAsync(SPEEDS[0] - 1);
  playback.pause(true);
  await vi.runAllTimersAsync();
  expect(playback.line).toBe(1);
  playback.pause(false);
  await vi.advanceTimersByTimeAsync(0);
  expect(playback.line).toBe(2);
});

test('stopping plays nothing more', async () => {
  const { playback, done } = start();
  playback.stop();
  await done;
  expect([playback.entries, vi.getTimerCount()]).toEqual([[], 0]);
});

test("stopping does not wait for a command's animation", async () => {
  const { playback, done, board } = start({ stepping: true, events: events.slice(3) });
  board.play.mockReturnValue(new Promise(() => {}));
  playback.proceed(true);
  await vi.runAllTimersAsync();
  playback.stop();
  await done;
  expect(board.play).toHaveBeenCalledOnce();
});

test('a runaway program is shown at once, unless it sleeps', async () => {
  const { playback, done } = start({ end: 'output' });
  await done;
  expect(playback.entries).toEqual([{ kind: 'output', text: '1\n' }]);
  const clock = start({ end: 'time', events: [{ kind: 'sleep', seconds: 1 }, events[2]] });
  await vi.advanceTimersByTimeAsync(999);
  expect(clock.playback.entries).toEqual([]);
  await vi.advanceTimersByTimeAsync(1);
  expect(clock.playback.entries).toHaveLength(1);
});
