import { css } from 'lit';

export const editorStyles = css`
  .root {
    border: 1px solid var(--play-border);
    border-radius: var(--play-radius);
  }
  .editor {
    --line: color-mix(in srgb, var(--play-border) 45%, transparent);
    --wash: color-mix(in srgb, var(--play-accent) 10%, var(--play-surface));
    container-type: inline-size;
  }
  h3,
  p {
    margin: 0;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em 0.7em;
  }
  .spread {
    justify-content: space-between;
  }
  .toolbar {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0.5em 1em;
    padding: 0.8em 1em;
  }
  .toolbar .field {
    flex: 1 1 14em;
  }
  .toolbar input {
    font-size: 1.15em;
    font-weight: 700;
  }
  .toolbar .row {
    gap: 0.1em;
  }
  .toolbar .quiet {
    padding-inline: 0.6em;
  }
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    padding-inline: 0.6em;
    border-block-end: 1px solid var(--line);
  }
  button[role='tab'] {
    padding-inline: 0.8em;
    border: 0;
    border-radius: 0.5em 0.5em 0 0;
    background: none;
    outline-offset: -3px;
  }
  button[role='tab'][aria-selected='true'] {
    border-block-end: 4px solid var(--play-accent);
    background: var(--wash);
  }
  .count {
    min-inline-size: 1.5em;
    border-radius: 1em;
    background: var(--play-bad);
    color: var(--play-surface);
    font-size: 0.85em;
  }
  [role='tabpanel'],
  .trial {
    padding: 1em;
  }
  .trial > button {
    margin-block-end: 0.7em;
  }
  .split {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 1.2em;
  }
  .overview {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.6em;
  }
  .banner,
  .blueprint {
    position: relative;
    overflow: hidden;
    border-radius: var(--play-radius);
  }
  .scene {
    display: block;
    inline-size: 100%;
    aspect-ratio: 4;
    max-block-size: 9em;
    forced-color-adjust: none;
  }
  .banner h3 {
    position: absolute;
    inset-block-start: 0.5em;
    inset-inline-start: 0.5em;
    padding: 0.1em 0.7em;
    border-radius: 1em;
    background: #2b2d4a;
    color: #fff;
    font-size: 1em;
  }
  .blueprint {
    padding: 0.8em;
    background: radial-gradient(closest-corner, #3f6f86, #26405c);
  }
  .blueprint .plan {
    inline-size: 100%;
    max-block-size: 24em;
  }
  .welcome {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 1.5em;
  }
  .welcome > svg {
    flex: 3 1 18em;
    aspect-ratio: 3 / 2;
    min-inline-size: 0;
    border-radius: var(--play-radius);
  }
  .welcome > div {
    flex: 2 1 15em;
    display: grid;
    gap: 0.6em;
  }
  .welcome h3 {
    font-size: 1.6em;
    line-height: 1.2;
  }
  .lesson {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.5em;
    padding: 0.7em 1em;
    border-block-end: 3px solid var(--play-accent);
    border-radius: var(--play-radius) var(--play-radius) 0 0;
    background: var(--wash);
  }
  .lesson p {
    flex: 1 1 16em;
  }
  .lesson b {
    display: block;
  }
  .status {
    position: sticky;
    inset-block-end: 0;
    padding: 0.4em;
    pointer-events: none;
  }
  .status p {
    inline-size: fit-content;
    margin-inline: auto;
    padding: 0.35em 1em;
    border: 2px solid currentColor;
    border-radius: var(--play-radius);
    background: var(--play-surface-raised);
    box-shadow: 0 2px 10px #0004;
    font-size: 0.9em;
  }
  /* The status line and the lesson stick to the edges, and must not hide what has the focus. */
  :is(button, input, select, textarea) {
    scroll-margin-block: 7em 4em;
  }
  @container (min-width: 50em) {
    .split {
      grid-template-columns: minmax(0, 1fr) minmax(0, 1fr);
    }
    .overview {
      position: sticky;
      inset-block-start: 0.5em;
    }
    .lesson {
      position: sticky;
      inset-block-start: 0;
      z-index: 1;
    }
  }
`;
