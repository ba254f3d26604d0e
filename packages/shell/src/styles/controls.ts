import { css } from 'lit';

/** Buttons, fields and focus rings. Buttons take `.primary`, `.quiet` or `.icon`. */
export const controlStyles = css`
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  [hidden] {
    display: none !important;
  }
  :focus-visible {
    outline: 3px solid var(--play-focus);
    outline-offset: 2px;
  }
  [tabindex='-1']:is(h1, h2, h3, h4, p, section):focus {
    outline: none;
  }
  button,
  input,
  select,
  textarea {
    font: inherit;
    color: var(--play-text);
    accent-color: var(--play-accent);
  }
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 0.5em;
    min-block-size: 44px;
    padding: 0.4em 1em;
    border: 1px solid var(--play-border);
    border-radius: var(--play-radius);
    background: var(--play-surface-raised);
    font-weight: 600;
    cursor: pointer;
    touch-action: manipulation;
  }
  button:hover {
    background: color-mix(in srgb, var(--play-accent) 12%, var(--play-surface-raised));
  }
  button.primary {
    border-color: transparent;
    background: var(--play-accent);
    color: var(--play-on-accent);
    box-shadow: inset 0 -3px 0 #0003;
    font-weight: 700;
  }
  button.primary:hover {
    background: color-mix(in srgb, var(--play-accent) 88%, var(--play-text));
  }
  button.quiet:not(:hover),
  button.icon:not(:hover) {
    border-color: transparent;
    background: none;
  }
  button.icon {
    inline-size: 44px;
    flex: none;
    padding: 0;
  }
  button:disabled,
  button[aria-disabled='true'] {
    opacity: 0.6;
    cursor: not-allowed;
  }
  input:not([type='checkbox'], [type='radio'], [type='range'], [type='color']),
  select,
  textarea {
    min-block-size: 44px;
    max-inline-size: 100%;
    padding: 0.4em 0.7em;
    border: 1px solid var(--play-border);
    border-radius: calc(var(--play-radius) * 0.7);
    background: var(--play-surface-raised);
  }
  input:is([type='checkbox'], [type='radio']) {
    flex: none;
    inline-size: 1.5em;
    block-size: 1.5em;
    margin: 0;
  }
  label.check {
    display: inline-flex;
    align-items: center;
    gap: 0.5em;
    min-block-size: 36px;
    cursor: pointer;
  }
  a {
    color: var(--play-accent);
  }
  svg.icon {
    flex: none;
    inline-size: 1.35em;
    block-size: 1.35em;
    vertical-align: middle;
  }
  .muted {
    color: var(--play-text-muted);
  }
  .visually-hidden {
    position: absolute;
    inline-size: 1px;
    block-size: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  @media (prefers-reduced-motion: reduce) {
    *,
    ::before,
    ::after {
      animation: none !important;
      transition: none !important;
    }
  }
`;
