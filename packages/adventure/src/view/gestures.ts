/** How far a finger must travel to swipe, and may stray in a tap, in CSS pixels. */
const SWIPE = 36;
const TAP = 14;
const DOUBLE_TAP_MS = 320;

export interface GestureActions {
  /** 1 for a swipe to the right, and -1 to the left. */
  swipe(way: 1 | -1): void;
  tap(): void;
  doubleTap(): void;
}

/** Reads swipes and taps from a surface's pointer events. A mouse makes none. */
export class Gestures {
  #start?: PointerEvent;
  /** A swipe may start on a control, but a tap there is the control's own. */
  #isOnControl = false;
  #waiting?: ReturnType<typeof setTimeout>;

  constructor(private readonly actions: GestureActions) {}

  readonly down = (event: PointerEvent): void => {
    const isFinger = event.pointerType !== 'mouse' && event.isPrimary;
    this.#start = isFinger ? event : undefined;
    this.#isOnControl = Boolean(
      (event.target as Element).closest('button, label, play-door-reader'),
    );
    // Without this a tap would take the focus away from the option that it is about.
    if (isFinger && !this.#isOnControl) event.preventDefault();
  };

  readonly up = (event: PointerEvent): void => {
    const start = this.#start;
    if (start?.pointerId !== event.pointerId) return;
    const [across, along] = [event.clientX - start.clientX, event.clientY - start.clientY];
    const isSecond = this.#waiting !== undefined;
    this.stop();
    if (Math.abs(across) > Math.max(SWIPE, Math.abs(along))) {
      return this.actions.swipe(across > 0 ? 1 : -1);
    }
    if (this.#isOnControl || Math.max(Math.abs(across), Math.abs(along)) > TAP) return;
    if (isSecond) return this.actions.doubleTap();
    this.#waiting = setTimeout(() => {
      this.#waiting = undefined;
      this.actions.tap();
    }, DOUBLE_TAP_MS);
  };

  stop(): void {
    clearTimeout(this.#waiting);
    this.#start = this.#waiting = undefined;
  }
}
