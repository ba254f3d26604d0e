import { css } from 'lit';

/** A learner's attempts. */
export const recordStyles = css`
  .attempt > summary {
    color: inherit;
    font-weight: 400;
  }
  .attempt > summary > span {
    margin-inline-start: 0.8em;
  }
  .attempt li {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.3em;
    padding-block: 0.7em;
    border-block-start: 1px solid var(--rule);
  }
  .prompt {
    font-weight: 600;
  }
  .given {
    display: flex;
    align-items: start;
    gap: 0.6em;
  }
  .sign {
    display: grid;
    place-content: center;
    flex: none;
    inline-size: 1.7em;
    block-size: 1.7em;
    border-radius: 50%;
    background: color-mix(in srgb, currentColor 13%, transparent);
    color: var(--warning);
    font-size: 0.9em;
  }
  .sign.right {
    color: var(--play-good);
  }
  .sign.wrong {
    color: var(--play-bad);
  }
  .solution,
  .attempt li > details {
    margin-inline-start: 2.15em;
    font-size: 0.9em;
  }
  .solution {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 0.6em;
  }
  .work {
    margin-block-start: 0.5em;
  }
  pre {
    margin: 0.4em 0;
    padding: 0.7em 0.9em;
    border: 1px solid var(--rule);
    border-radius: calc(var(--play-radius) * 0.7);
    background: var(--play-surface);
    font:
      0.9em/1.5 ui-monospace,
      monospace;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
`;
