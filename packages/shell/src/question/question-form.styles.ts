import { css } from 'lit';

export const questionFormStyles = css`
  :host {
    display: block;
    container-type: inline-size;
    color: var(--play-text);
  }
  form,
  fieldset {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.7em;
  }
  form.right {
    --tone: var(--play-good);
  }
  form.partly {
    --tone: light-dark(#8a5a00, #ffd166);
  }
  form.wrong {
    --tone: var(--play-bad);
  }
  fieldset {
    min-inline-size: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  p {
    margin: 0;
  }
  .instructions {
    padding-inline-start: 0.8em;
    border-inline-start: 4px solid var(--play-accent);
  }
  #prompt {
    font-size: 1.2em;
    font-weight: 600;
    line-height: 1.35;
  }
  #prompt.long {
    font-size: 1.05em;
    font-weight: 400;
    line-height: 1.5;
  }
  #hint {
    justify-self: start;
    color: var(--play-text-muted);
    font-size: 0.9em;
  }
  #hint.multiple {
    padding: 0.15em 0.7em;
    border: 1px solid var(--play-accent);
    border-radius: 1em;
    color: var(--play-accent);
    font-weight: 700;
  }
  .options,
  .pairs {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.5em;
  }
  .option {
    --edge: color-mix(in srgb, var(--play-border) 60%, transparent);
    display: flex;
    align-items: center;
    gap: 0.7em;
    min-block-size: 3.1em;
    padding: 0.45em 0.8em;
    border: 2px solid var(--edge);
    border-block-end-width: 4px;
    border-radius: var(--play-radius);
    background: var(--play-surface-raised);
    font-weight: 500;
    touch-action: manipulation;
    transition:
      border-color 0.12s,
      background-color 0.12s;
  }
  .option play-rich-text {
    flex: 1;
  }
  .option:has(:enabled) {
    cursor: pointer;
  }
  .option:has(:enabled):hover,
  .option:has(:checked) {
    --edge: var(--play-accent);
  }
  .judged .option:has(:checked) {
    --edge: var(--tone);
  }
  .judged .revealed .option:has(:checked) {
    --edge: var(--play-bad);
    --sign: '✗';
  }
  .judged .revealed .option.solution:has(input) {
    --edge: var(--play-good);
    --sign: '✓';
  }
  .option:has(:checked),
  .option.solution {
    background: color-mix(in srgb, var(--edge) 13%, var(--play-surface-raised));
  }
  .revealed .option::after {
    content: var(--sign, '') / '';
    color: var(--edge);
    font-size: 1.2em;
    font-weight: 800;
  }
  .option:has(:focus-visible) {
    outline: 3px solid var(--play-focus);
    outline-offset: 1px;
  }
  .option input {
    outline: none;
  }
  .typed {
    display: flex;
    align-items: center;
    gap: 0.5em;
  }
  .typed input {
    flex: 1;
    min-inline-size: 0;
    font-size: 1.15em;
  }
  .sign {
    display: none;
  }
  @media (pointer: coarse) {
    .sign:enabled {
      display: inline-flex;
    }
  }
  .pair {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
    gap: 0.3em 0.8em;
    padding: 0.5em 0.7em;
    border-radius: var(--play-radius);
    background: color-mix(in srgb, var(--play-text) 6%, transparent);
    font-weight: 500;
  }
  select {
    text-overflow: ellipsis;
  }
  :is(select, input):disabled {
    opacity: 1;
  }
  .chips {
    display: inline-flex;
    flex-wrap: wrap;
    gap: 0.4em;
  }
  .gap {
    display: inline-flex;
    max-inline-size: 100%;
    margin: 0.15em;
    font-size: 0.95em;
    font-weight: 400;
    vertical-align: middle;
    white-space: normal;
  }
  .gap .typed input {
    inline-size: 7.5em;
    font-size: 1em;
  }
  .lack {
    color: var(--play-bad);
    font-weight: 600;
  }
  form {
    gap: 0;
  }
  .lack,
  .verdict,
  button.primary {
    margin-block-start: 0.8em;
  }
  button.primary {
    min-block-size: 3em;
    font-size: 1.05em;
  }
  .verdict {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.45em;
    padding: 0.7em 0.9em;
    border: 2px solid var(--tone);
    border-radius: var(--play-radius);
    background: color-mix(in srgb, var(--tone) 9%, var(--play-surface-raised));
    animation: arrive 0.25s ease-out;
  }
  .heading {
    display: flex;
    align-items: center;
    gap: 0.45em;
    color: var(--tone);
    font-size: 1.2em;
    font-weight: 800;
  }
  .heading svg {
    flex: none;
    inline-size: 1.5em;
    border-radius: 50%;
    background: var(--tone);
    fill: none;
    stroke: var(--play-surface-raised);
    stroke-width: 2.6;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .key:has(+ play-rich-text) {
    padding-block-end: 0.45em;
    border-block-end: 1px solid color-mix(in srgb, var(--tone) 35%, transparent);
  }
  .key play-rich-text {
    font-weight: 600;
  }
  .verdict .muted {
    font-size: 0.9em;
  }
  @keyframes arrive {
    from {
      translate: 0 0.4em;
      scale: 0.97;
    }
  }
  @container (min-width: 26em) {
    .options.short,
    .pair {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
  @media (forced-colors: active) {
    .heading svg {
      stroke: CanvasText;
    }
    .option:has(:checked) {
      border-color: Highlight;
    }
  }
`;
