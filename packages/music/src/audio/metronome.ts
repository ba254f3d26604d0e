import type { Context } from 'tone/build/esm/core/context/Context.js';

/** Schedules what sounds at `time`, and returns the seconds to the next beat, or nothing to end. */
export type Beat = (time: number) => number | undefined;

/** Beats are scheduled this far ahead, so that a slow frame does not make the music stumble. */
const AHEAD = 0.2;
const FIRST = 0.06;

/** Calls `beat` shortly before each beat. Returns the way to stop. */
export function startMetronome(context: Context, beat: Beat): () => void {
  let next: number | undefined = 0;
  const stop = (): void => {
    next = undefined;
    // Tone walks its list of listeners in place, so one may not leave during a tick.
    queueMicrotask(() => context.off('tick', tick));
  };
  const tick = (): void => {
    while (next !== undefined && next < context.currentTime + AHEAD) {
      // After a stall the music goes on from where it was, and does not rush to catch up.
      const time: number = next > context.currentTime ? next : context.currentTime + FIRST;
      const seconds = beat(time);
      if (seconds === undefined) stop();
      else if (next !== undefined) next = time + seconds;
    }
  };
  context.on('tick', tick);
  tick();
  return stop;
}
