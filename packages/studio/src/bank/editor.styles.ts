import { css } from 'lit';

export const bankStyles = css`
  :host {
    container-type: inline-size;
  }
  .bank {
    gap: 0.65em;
    border-radius: var(--play-radius);
  }
  .bank.dragging {
    outline: 3px dashed var(--play-accent);
    outline-offset: 4px;
  }
  h3 {
    font-size: 1.15em;
  }
  .drop {
    display: grid;
    justify-items: center;
    gap: 1em;
    padding: clamp(1.25em, 6vh, 4em) 1em;
    border: 2px dashed color-mix(in srgb, var(--play-accent) 55%, transparent);
    border-radius: calc(var(--play-radius) * 1.4);
    background: var(--tint);
    text-align: center;
  }
  .drop .row {
    justify-content: center;
  }
  .drop > svg {
    inline-size: 8.5em;
    fill: none;
    stroke-width: 3;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .drop .sheet {
    fill: var(--play-surface-raised);
    stroke: var(--play-border);
    stroke-width: 1.5;
  }
  .drop .lines {
    stroke: var(--line);
    stroke-width: 4;
  }
  .drop .ticks {
    stroke: var(--play-good);
  }
  .drop circle {
    fill: var(--play-accent);
  }
  .drop .arrow {
    stroke: var(--play-on-accent);
  }
  .said {
    margin-block: -0.325em;
    color: var(--play-text-muted);
    font-size: 0.9em;
  }
  #undo {
    color: var(--play-accent);
    text-decoration: underline;
  }
  input[type='search'] {
    inline-size: 10em;
  }
  .chip {
    display: inline-flex;
    align-items: center;
    gap: 0.45em;
    min-block-size: 32px;
    padding-inline: 0.7em;
    border: 1px solid var(--line);
    border-radius: 1.2em;
    background: var(--play-surface-raised);
    font-size: 0.9em;
    cursor: pointer;
  }
  .chip input[type='checkbox'] {
    inline-size: 1.15em;
    block-size: 1.15em;
  }
  .chip.trouble {
    border-color: var(--play-bad);
    color: var(--play-bad);
    font-weight: 600;
  }
  .items,
  .body {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.45em;
  }
  .item {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr) auto;
    align-items: start;
    gap: 0.3em 0.7em;
    padding: 0.65em 0.5em 0.65em 0.75em;
  }
  .item.broken {
    border-color: var(--play-bad);
  }
  .number {
    min-inline-size: 1.9em;
    padding: 0.2em;
    border-radius: 1em;
    background: var(--tint);
    color: var(--play-accent);
    font-size: 0.85em;
    font-weight: 700;
    text-align: center;
  }
  .prompt {
    font-weight: 600;
  }
  .tools,
  .answer {
    display: flex;
    align-items: center;
    gap: 0.15em;
  }
  .tools select {
    font-size: 0.875em;
  }
  .answer {
    gap: 0.5em;
  }
  .answers {
    display: flex;
    flex-wrap: wrap;
    gap: 0.35em;
    font-size: 0.9em;
  }
  .answers li {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.25em;
    max-inline-size: 100%;
    padding: 0.1em 0.6em;
    border: 1px solid var(--line);
    border-radius: 0.5em;
    color: var(--play-text-muted);
  }
  .answers .right {
    border-color: var(--play-good);
    background: var(--tint);
    color: var(--play-good);
    font-weight: 600;
  }
  .writing {
    border: 2px solid var(--play-accent);
  }
  @container (width < 30em) {
    .item {
      grid-template-columns: auto minmax(0, 1fr);
    }
    .tools {
      grid-column: 2;
    }
  }
`;
