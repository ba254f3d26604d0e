import type { ReactiveController } from 'lit';
import type { PlayFrame } from '../frame/frame.ts';
import { controlsIn, focusedElement } from './focus.ts';
import { watchGamepad, type PadState } from './gamepad.ts';

/** Works a frame's dialogs and screens with a gamepad: move between controls, A to press, B to close. */
export class MenuGamepad implements ReactiveController {
  #connection?: AbortController;
  #way = 0;
  #wasPlaying = false;

  constructor(private readonly frame: PlayFrame) {
    frame.addController(this);
  }

  hostConnected(): void {
    this.#connection = new AbortController();
    watchGamepad(this.frame, (state) => this.#read(state), this.#connection.signal);
  }

  hostDisconnected(): void {
    this.#connection?.abort();
  }

  #read({ vector, pressed }: PadState): void {
    const focused = focusedElement(this.frame);
    const way = Math.round(vector.y) || Math.round(vector.x);
    const moved = way !== 0 && way !== this.#way;
    const isPlaying = focused?.role === 'application';
    const justLeftGame = this.#wasPlaying;
    [this.#way, this.#wasPlaying] = [way, isPlaying];
    if (isPlaying || justLeftGame || this.frame.hasGuest) return;
    if (moved) {
      const controls = controlsIn(this.frame.dialogs.top ?? this.frame.shadowRoot!);
      controls.at((controls.indexOf(focused!) + way) % controls.length)?.focus();
    }
    if (pressed.includes(1)) this.frame.dialogs.dismiss();
    if (!pressed.includes(0)) return;
    if (!(focused instanceof HTMLSelectElement)) return focused?.click();
    focused.selectedIndex = (focused.selectedIndex + 1) % focused.length;
    for (const type of ['input', 'change'])
      focused.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
