import type { Point } from '@playleaf/core/grid';

export interface PadState {
  /** The left stick or the direction pad, each axis from -1 to 1. */
  vector: Point;
  /** Buttons of the standard layout that went down since the last reading. */
  pressed: number[];
  held: number[];
}

const DEAD_ZONE = 0.3;

/** Reading gamepads throws in a frame that is not allowed them. */
function firstPad(): Gamepad | undefined {
  try {
    return navigator.getGamepads().find((pad) => pad !== null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Reads a gamepad on every frame, but only while one is there and the focus is inside `target`. */
export function watchGamepad(
  target: HTMLElement,
  listen: (state: PadState) => void,
  signal: AbortSignal,
): void {
  let before: number[] | undefined;
  let request = 0;
  const read = (): void => {
    const pad = signal.aborted || !target.matches(':focus-within') ? undefined : firstPad();
    request = pad ? requestAnimationFrame(read) : 0;
    if (!pad) return void (before = undefined);
    const held = pad.buttons.flatMap((button, index) => (button.pressed ? [index] : []));
    const axis = (stick: number, less: number, more: number): number => {
      const tilt = pad.axes[stick] ?? 0;
      return Math.abs(tilt) > DEAD_ZONE
        ? tilt
        : Number(held.includes(more)) - Number(held.includes(less));
    };
    // A button that was down when the focus came belongs to whoever had the focus.
    const pressed = held.filter((button) => before?.includes(button) === false);
    before = held;
    listen({ vector: { x: axis(0, 14, 15), y: axis(1, 12, 13) }, pressed, held });
  };
  const start = (): void => {
    if (!request) read();
  };
  target.addEventListener('focusin', start, { signal });
  window.addEventListener('gamepadconnected', start, { signal });
  start();
}
