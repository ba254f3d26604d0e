import { css } from 'lit';

/** For a view with a `Stage`: the `.stage` itself, and a `.hud` of `.panel`s and buttons over it. */
export const hudStyles = css`
  .stage {
    position: absolute;
    inset: 0;
    outline: none;
    background: #07080d;
    touch-action: manipulation;
  }
  .stage canvas {
    position: absolute;
    inline-size: 100%;
    block-size: 100%;
  }
  .stage:focus-visible::after {
    content: '';
    position: absolute;
    inset: 0;
    outline: 2px solid #9cc0ff;
    outline-offset: -2px;
  }
  .hud {
    --play-text: #fff;
    --play-text-muted: #cfd3e4;
    --play-surface-raised: #171a29;
    --play-border: #5d6482;
    --play-focus: #9cc0ff;
    position: absolute;
    inset: 0;
    color: var(--play-text);
    font-size: 0.9em;
    pointer-events: none;
  }
  .hud :is(button, play-joystick) {
    pointer-events: auto;
  }
  .corner {
    position: absolute;
    display: flex;
    flex-direction: column;
    align-items: start;
    gap: 0.4em;
    margin: 0.55em;
  }
  .corner.end {
    inset-inline-end: 0;
    align-items: end;
  }
  /* Thumbs do not swap sides with the language, so this corner stays opposite the joystick. */
  .corner.bottom {
    inset: auto 0 0 auto;
    align-items: end;
  }
  .panel {
    margin: 0;
    padding: 0.35em 0.7em;
    border: 1px solid #ffffff26;
    border-radius: var(--play-radius);
    background: #171a29;
    font-weight: 600;
  }
  .meters,
  .meter {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.2em;
  }
  .meters {
    gap: 0.1em 0.8em;
  }
  .hearts {
    gap: 0;
    color: #ff7585;
  }
  .hearts .full svg {
    fill: currentColor;
  }
  .objectives {
    list-style: none;
  }
  .objectives li {
    display: flex;
    align-items: center;
    gap: 0.4em;
  }
  .objectives .done {
    color: #8af0bd;
  }
  button.action {
    display: none;
    inline-size: 76px;
    block-size: 76px;
    padding: 0;
    border: 2px solid #fff9;
    border-radius: 50%;
    font-size: 1.6em;
    touch-action: none;
  }
  @media (forced-colors: active) {
    .hud {
      --play-text: CanvasText;
      --play-text-muted: CanvasText;
    }
    .hearts,
    .objectives .done {
      color: CanvasText;
    }
  }
  @media (any-pointer: coarse) {
    button.action {
      display: inline-flex;
    }
  }
`;
