import { OFFSETS, type Direction, type Point } from '@playleaf/core/grid';
import {
  html,
  type ReactiveController,
  type ReactiveControllerHost,
  type TemplateResult,
} from 'lit';
import { watchGamepad, type PadState } from './gamepad.ts';
import './joystick.ts';

export interface InputOptions<Action extends string> {
  /** The focusable element that takes the keys, such as `stage.surface`. */
  surface: HTMLElement;
  /** Actions by `event.key` in lower case, such as `{ ' ': 'fire', g: 'go-to' }`. */
  keys: Readonly<Record<string, Action>>;
  /** Actions by button of the standard gamepad: 0 to 3 are A, B, X and Y, and 9 is Start. */
  buttons?: Readonly<Record<number, Action>>;
  onAction(action: Action): void;
  /** A direction was pressed or turned to. For as long as it is held, read `direction` or `vector`. */
  onDirection(direction: Direction): void;
}

/** By `event.code`, so that WASD keeps its place on every keyboard. */
const DIRECTION_KEYS: Readonly<Record<string, Direction>> = {
  ArrowUp: 'up',
  ArrowRight: 'right',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  KeyW: 'up',
  KeyD: 'right',
  KeyS: 'down',
  KeyA: 'left',
};
const STILL: Point = { x: 0, y: 0 };

/** The directions that a stick points in, the stronger first. */
function directionsOf({ x, y }: Point): Direction[] {
  const across: Direction[] = Math.abs(x) > 0.35 ? [x > 0 ? 'right' : 'left'] : [];
  const along: Direction[] = Math.abs(y) > 0.35 ? [y > 0 ? 'down' : 'up'] : [];
  return Math.abs(x) > Math.abs(y) ? [...across, ...along] : [...along, ...across];
}

/** Keys, a gamepad and a touch joystick as one input. It takes keys only while its surface has the focus. */
export class InputController<Action extends string> implements ReactiveController {
  #connection?: AbortController;
  #keys: Direction[] = [];
  #sticks = { touch: STILL, pad: STILL };
  readonly #held = new Set<Action>();
  #padHeld: (Action | undefined)[] = [];

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly options: InputOptions<Action>,
  ) {
    host.addController(this);
  }

  /** Whether the keys would come here. A live game should hold still while they would not. */
  get focused(): boolean {
    return this.options.surface.matches(':focus');
  }

  /** The held directions, the newest or strongest first. */
  get directions(): Direction[] {
    return [...this.#keys, ...directionsOf(this.#sticks.touch), ...directionsOf(this.#sticks.pad)];
  }

  get direction(): Direction | undefined {
    return this.directions[0];
  }

  /** Where the player steers, at most 1 long. */
  get vector(): Point {
    const parts = [...this.#keys.map((key) => OFFSETS[key]), this.#sticks.touch, this.#sticks.pad];
    const sum = parts.reduce((a, b) => ({ x: a.x + b.x, y: a.y + b.y }));
    const length = Math.max(1, Math.hypot(sum.x, sum.y));
    return { x: sum.x / length, y: sum.y / length };
  }

  isHeld(action: Action): boolean {
    return this.#held.has(action) || this.#padHeld.includes(action);
  }

  /** A joystick in the lower corner, shown on touch screens. */
  joystick(): TemplateResult {
    const steer = (event: CustomEvent<Point>): void => {
      if (!this.focused) this.options.surface.focus({ preventScroll: true });
      this.#steer('touch', event.detail);
    };
    return html`<play-joystick @steer=${steer}></play-joystick>`;
  }

  /** A round button that holds an action for as long as it is pressed. `hudStyles` places it. */
  actionButton(action: Action, label: string, picture: unknown): TemplateResult {
    const down = (event: PointerEvent): void => {
      event.preventDefault();
      this.options.surface.focus({ preventScroll: true });
      this.#press(action);
    };
    const up = (): void => void this.#held.delete(action);
    const click = (event: MouseEvent): void => {
      // A click with no pointer is a key or a screen reader.
      if (event.detail === 0) this.options.onAction(action);
    };
    return html`<button
      class="action"
      aria-label=${label}
      @pointerdown=${down}
      @pointerup=${up}
      @pointerleave=${up}
      @pointercancel=${up}
      @click=${click}
    >
      ${picture}
    </button>`;
  }

  hostConnected(): void {
    const { surface } = this.options;
    const { signal } = (this.#connection = new AbortController());
    surface.addEventListener('keydown', (event) => this.#onKey(event, true), { signal });
    surface.addEventListener('keyup', (event) => this.#onKey(event, false), { signal });
    surface.addEventListener('focus', () => this.host.requestUpdate(), { signal });
    surface.addEventListener('blur', () => this.#release(), { signal });
    watchGamepad(surface, (state) => this.#onPad(state), signal);
  }

  hostDisconnected(): void {
    this.#connection?.abort();
    this.#release();
  }

  #release(): void {
    this.#keys = [];
    this.#padHeld = [];
    this.#sticks = { touch: STILL, pad: STILL };
    this.#held.clear();
    this.host.requestUpdate();
  }

  #press(action: Action): void {
    this.#held.add(action);
    this.options.onAction(action);
  }

  #steer(stick: 'touch' | 'pad', vector: Point): void {
    const [before] = directionsOf(this.#sticks[stick]);
    const [now] = directionsOf(vector);
    this.#sticks[stick] = vector;
    if (now && now !== before) this.options.onDirection(now);
  }

  #onKey(event: KeyboardEvent, isDown: boolean): void {
    const action = this.options.keys[event.key.toLowerCase()];
    const direction = action ? undefined : DIRECTION_KEYS[event.code];
    if (!action && !direction) return;
    if (isDown && (event.ctrlKey || event.metaKey || event.altKey)) return;
    event.preventDefault();
    if (event.repeat) return;
    if (action) return isDown ? this.#press(action) : void this.#held.delete(action);
    this.#keys = this.#keys.filter((key) => key !== direction);
    if (!isDown) return;
    this.#keys.unshift(direction!);
    this.options.onDirection(direction!);
  }

  #onPad({ vector, pressed, held }: PadState): void {
    const { buttons = {}, onAction } = this.options;
    this.#padHeld = held.map((button) => buttons[button]);
    this.#steer('pad', vector);
    for (const action of pressed.map((button) => buttons[button])) if (action) onAction(action);
  }
}
