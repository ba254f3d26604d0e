import type { Point } from '@playleaf/core/grid';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { define } from '../define.ts';

/**
 * A thumb stick that also works as a direction pad: a tap near its rim steers, with no dragging.
 *
 * @fires steer - `detail` is a vector of at most length 1, and zero on release.
 */
export class PlayJoystick extends LitElement {
  static override properties = { vector: { state: true } };
  static override styles = css`
    :host {
      position: absolute;
      bottom: 14px;
      left: 14px;
      display: none;
      inline-size: 124px;
      block-size: 124px;
      touch-action: none;
      user-select: none;
      -webkit-user-select: none;
      -webkit-tap-highlight-color: transparent;
    }
    @media (any-pointer: coarse) {
      :host {
        display: block;
      }
    }
  `;

  vector: Point = { x: 0, y: 0 };

  #move(event: PointerEvent): void {
    const stick = event.currentTarget as Element;
    if (event.type === 'pointerdown') stick.setPointerCapture(event.pointerId);
    else if (!stick.hasPointerCapture(event.pointerId)) return;
    event.preventDefault();
    const { left, top, width } = this.getBoundingClientRect();
    const x = (event.clientX - left - width / 2) / (width * 0.3);
    const y = (event.clientY - top - width / 2) / (width * 0.3);
    const length = Math.max(1, Math.hypot(x, y));
    this.#steer({ x: x / length, y: y / length });
  }

  #steer(vector: Point): void {
    this.vector = vector;
    this.dispatchEvent(new CustomEvent('steer', { detail: vector }));
  }

  override render(): TemplateResult {
    const release = (): void => this.#steer({ x: 0, y: 0 });
    const translate = `${this.vector.x * 24}px ${this.vector.y * 24}px`;
    return html`<svg
      viewBox="-50 -50 100 100"
      aria-hidden="true"
      @pointerdown=${this.#move}
      @pointermove=${this.#move}
      @pointerup=${release}
      @pointercancel=${release}
    >
      <circle r="48" fill="#12141f88" stroke="#ffffff88" stroke-width="2" />
      <path
        d="M-6-34l6-7 6 7M-6 34l6 7 6-7M-34-6l-7 6 7 6M34-6l7 6-7 6"
        fill="none"
        stroke="#fff"
        stroke-width="3"
        stroke-linecap="round"
        stroke-linejoin="round"
      />
      <circle r="20" fill="#ffffffb0" stroke="#12141f" style=${styleMap({ translate })} />
    </svg>`;
  }
}

define('play-joystick', PlayJoystick);
