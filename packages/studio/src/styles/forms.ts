import { css } from 'lit';

/** What fields.ts draws. It goes after the shell's `controlStyles`. */
export const formStyles = css`
  :host {
    display: block;
  }
  * {
    --line: color-mix(in srgb, var(--play-border) 35%, transparent);
    --tint: color-mix(in srgb, var(--play-accent) 9%, var(--play-surface-raised));
  }
  h2,
  h3,
  p,
  ul,
  ol {
    margin: 0;
    padding: 0;
  }
  ul,
  ol {
    list-style: none;
  }
  fieldset {
    min-inline-size: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    margin-block-end: 0.25em;
    padding: 0;
  }
  button,
  input:not([type='checkbox'], [type='radio'], [type='range'], [type='color']),
  select {
    min-block-size: 38px;
  }
  button {
    padding-block: 0.25em;
    border-radius: calc(var(--play-radius) * 0.8);
  }
  button.icon {
    inline-size: 38px;
  }
  textarea {
    resize: vertical;
  }
  textarea.code {
    font-family: ui-monospace, monospace;
    font-size: 0.875em;
  }
  [aria-invalid='true'] {
    border-color: var(--play-bad) !important;
  }
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0.85em;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
  }
  .grow {
    flex: 1;
    min-inline-size: 0;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(10em, 100%), 1fr));
    gap: 0.85em;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0.25em;
  }
  .field > :first-child:is(span, label),
  legend {
    font-weight: 600;
  }
  small {
    display: block;
    color: var(--play-text-muted);
    font-size: 0.85em;
    line-height: 1.35;
  }
  small.fault {
    color: var(--play-bad);
    font-weight: 600;
  }
  .card {
    padding: 0.8em 1em;
    border: 1px solid var(--line);
    border-radius: var(--play-radius);
    background: var(--play-surface-raised);
  }
  .card.entry {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.4em 0.6em;
    padding: 0.6em;
  }
  .entry > .field:nth-child(odd):not(:has(+ .field)) {
    grid-column: 1 / -1;
  }
  .entry > button {
    grid-column: 2;
    justify-self: end;
  }
  .badge {
    padding: 0.1em 0.6em;
    border-radius: 1em;
    background: color-mix(in srgb, var(--play-border) 16%, transparent);
    color: var(--play-text-muted);
    font-size: 0.8em;
    font-weight: 600;
  }
  .note {
    --tone: var(--play-focus);
    display: flex;
    gap: 0.6em;
    padding: 0.55em 0.75em;
    border: 1px solid color-mix(in srgb, var(--tone) 35%, transparent);
    border-radius: calc(var(--play-radius) * 0.7);
    background: color-mix(in srgb, var(--tone) 8%, var(--play-surface-raised));
    font-size: 0.9em;
  }
  .note > div {
    flex: 1;
    min-inline-size: 0;
  }
  .note > svg {
    color: var(--tone);
  }
  .note.warning {
    --tone: light-dark(#9a6200, #ffcf70);
  }
  .note.error {
    --tone: var(--play-bad);
  }
  .segments {
    display: flex;
    gap: 2px;
    padding: 2px;
    border: 1px solid var(--play-border);
    border-radius: calc(var(--play-radius) * 0.7);
    background: var(--play-surface-raised);
  }
  .segments label {
    position: relative;
    flex: auto;
    display: grid;
  }
  .segments input[type='radio'] {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    block-size: 100%;
    opacity: 0;
    cursor: pointer;
  }
  .segments span {
    display: grid;
    place-content: center;
    min-block-size: 32px;
    padding-inline: 0.5em;
    border-radius: calc(var(--play-radius) * 0.5);
    text-align: center;
  }
  .segments :checked + span {
    outline: 2px solid transparent;
    background: var(--play-accent);
    color: var(--play-on-accent);
    font-weight: 600;
  }
  .segments :focus-visible + span {
    outline: 3px solid var(--play-focus);
    outline-offset: 2px;
  }
  summary {
    padding-block: 0.4em;
    color: var(--play-accent);
    font-weight: 600;
    cursor: pointer;
  }
  @media (forced-colors: active) {
    .segments :checked + span {
      background: none;
      color: CanvasText;
    }
  }
`;
