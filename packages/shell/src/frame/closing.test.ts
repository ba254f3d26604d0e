import { afterEach, expect, test, vi } from 'vitest';
import { ClosingWarning } from './closing.ts';

afterEach(() => vi.useRealTimers());

test.each([
  ['in an hour', 60, 55],
  ['in two minutes', 2, 0],
  ['in a year', 525_600, undefined],
])('an activity that closes %s warns in time, and once', (_, minutes, warnsAfter) => {
  vi.useFakeTimers({ now: 0 });
  const warned = [];
  const closesAt = new Date(minutes * 60_000).toISOString();
  const warning = new ClosingWarning(
    { addController: vi.fn() },
    () => closesAt,
    () => warned.push(Date.now() / 60_000),
  );
  for (let minute = 0; minute < 90; minute++) {
    warning.hostUpdated();
    vi.advanceTimersByTime(60_000);
  }
  expect(warned).toEqual(warnsAfter === undefined ? [] : [warnsAfter]);
});
