import { css } from 'lit';

export const frameStyles = css`
  :host {
    block-size: var(--play-height, clamp(520px, 86vh, 860px));
  }
  :host(:is([fill], [data-fill])) {
    block-size: var(--play-height, 100dvh);
    min-block-size: 400px;
  }
  .root {
    container: studio / inline-size;
    display: flex;
    flex-direction: column;
    block-size: 100%;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--play-radius);
  }
  .root > * {
    font-size: 0.9375em;
  }
  :host(:is([fill], [data-fill])) .root {
    border: 0;
    border-radius: 0;
  }
  .top,
  .bottom {
    padding: 0.45em 1em;
    background: var(--play-surface-raised);
  }
  .top {
    display: flex;
    align-items: center;
    gap: 0.75em;
    border-block-end: 1px solid var(--line);
  }
  .leaf {
    flex: none;
    inline-size: 1.9em;
  }
  nav {
    flex: 1;
  }
  nav ol,
  nav li {
    display: flex;
    align-items: center;
  }
  nav li + li::before {
    content: '';
    inline-size: clamp(0.25em, 2cqi, 2.5em);
    border-block-start: 2px solid var(--line);
  }
  button.step {
    padding-inline: 0.55em;
    border-color: transparent;
    color: var(--play-text-muted);
    white-space: nowrap;
  }
  button.step:disabled {
    opacity: 1;
  }
  button.step:is([aria-current='step'], [aria-current='true']) {
    background: var(--tint);
    color: var(--play-text);
  }
  .dot {
    display: grid;
    place-content: center;
    inline-size: 1.8em;
    block-size: 1.8em;
    border: 1.5px solid var(--play-border);
    border-radius: 50%;
    font-size: 0.85em;
  }
  .done .dot {
    border-color: var(--play-accent);
    color: var(--play-accent);
  }
  [aria-current='step'] .dot {
    border-color: transparent;
    background: var(--play-accent);
    color: var(--play-on-accent);
  }
  .middle {
    position: relative;
    container: middle / size;
    flex: 1;
    overflow: auto;
  }
  .screen {
    max-inline-size: 76em;
    margin-inline: auto;
    padding: 1em;
    gap: 0.7em;
  }
  .bottom {
    display: grid;
    gap: 0.45em;
    border-block-start: 1px solid var(--line);
  }
  .bottom .primary {
    min-inline-size: 7em;
  }
  .bottom [role='status'] {
    text-align: end;
  }
  #doubt {
    outline: none;
  }
  #doubt p {
    flex: 1 1 16em;
  }
  @container studio (width < 40em) {
    button.step:not([aria-current='step']) .name {
      position: absolute;
      inline-size: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    .top {
      gap: 0;
    }
    .top,
    .bottom {
      padding-inline: 0.5em;
    }
    button.step {
      padding-inline: 0.35em;
    }
    .leaf {
      display: none;
    }
    .bottom .row {
      justify-content: end;
      gap: 0.35em;
    }
    .bottom button {
      padding-inline: 0.7em;
    }
    .bottom [role='status']:not(:empty) {
      order: -1;
      flex-basis: 100%;
      text-align: start;
    }
  }
`;
