import { css, unsafeCSS } from 'lit';
import { CODE_FONT } from './code-font.ts';

export const codeViewStyles = css`
  .desk {
    --line: color-mix(in srgb, var(--play-border) 45%, transparent);
    display: grid;
    grid-template:
      'code head' auto 'code task' auto 'code output' minmax(0, 1fr)
      'foot output' auto / minmax(0, 1.25fr) minmax(0, 1fr);
    block-size: 100%;
    background: var(--play-surface);
  }
  .paused {
    --motion: paused;
  }
  code,
  samp,
  pre,
  .line {
    font-family: ${unsafeCSS(CODE_FONT)};
    font-size: 0.92em;
  }
  code,
  pre {
    padding: 0.05em 0.3em;
    border-radius: 5px;
    background: color-mix(in srgb, var(--play-text) 9%, transparent);
  }
  pre {
    margin: 0 0 0.5em;
    padding: 0.4em 0.6em;
    white-space: pre-wrap;
  }

  header {
    grid-area: head;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 0.4em;
    min-block-size: 40px;
    padding-inline: 0.9em 0.3em;
  }
  header h3 {
    margin: 0;
    font-size: 1em;
  }
  header button {
    min-block-size: 40px;
    margin-inline-start: auto;
    padding-inline: 0.3em;
    color: var(--play-accent);
    font-size: 0.9em;
    outline-offset: -3px;
  }
  .marks {
    display: flex;
    gap: 4px;
  }
  .marks i {
    display: grid;
    place-items: center;
    inline-size: 16px;
    block-size: 16px;
    border: 2px solid var(--play-border);
    border-radius: 50%;
    font-size: 8px;
  }
  .marks .here {
    border: 3px solid var(--play-accent);
  }
  .marks .solved {
    border-color: var(--play-good);
    background: var(--play-good);
    color: var(--play-surface);
  }
  .tries {
    padding: 0.1em 0.7em;
    border-radius: 1em;
    background: light-dark(#ffeab0, #4a3d12);
    font-size: 0.82em;
    font-weight: 700;
  }
  .tabs {
    grid-area: tabs;
    display: none;
  }
  .tabs button {
    flex: 1;
    min-block-size: 38px;
    padding: 0;
    border-width: 0 0 1px;
    border-color: var(--line);
    border-radius: 0;
    background: none;
    outline-offset: -3px;
  }
  .tabs [aria-selected='true'] {
    border-block-end: 4px solid var(--play-accent);
    color: var(--play-accent);
  }

  #task {
    grid-area: task;
    max-block-size: 30cqh;
    padding: 0 0.9em 0.5em;
    overflow: auto;
    outline-offset: -3px;
  }
  .with-panel #task {
    max-block-size: 52cqh;
  }
  #task p {
    margin: 0 0 0.35em;
    white-space: pre-line;
  }
  summary {
    min-block-size: 24px;
    color: var(--play-text-muted);
    font-size: 0.85em;
    cursor: pointer;
  }
  .goals {
    display: flex;
    flex-wrap: wrap;
    gap: 0.2em 1em;
    margin: 0 0 0.3em;
    padding: 0;
    font-size: 0.9em;
    font-weight: 600;
    list-style: none;
  }
  .goals li {
    position: relative;
    display: flex;
    align-items: center;
    gap: 0.3em;
  }
  .goals .met {
    color: var(--play-good);
  }

  #code {
    grid-area: code;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-block-size: 0;
  }
  #code,
  footer {
    border-inline-end: 1px solid var(--line);
  }

  #output {
    grid-area: output;
    display: flex;
    flex-direction: column;
    min-block-size: 0;
  }
  play-code-output {
    flex: 1;
  }
  .with-board play-code-output[quiet] {
    flex: none;
  }
  .with-board play-code-output {
    flex: 0 0 min(7em, 36%);
  }
  .board {
    position: relative;
    flex: 1;
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    min-block-size: 0;
    background: #14121f;
  }
  .caption {
    position: absolute;
    inset: auto 0.4em 0.3em;
    inline-size: fit-content;
    margin: 0 auto;
    padding: 0.1em 0.8em;
    border-radius: 1em;
    background: #12141f;
    color: #fff;
    font-size: 0.8em;
    pointer-events: none;
    forced-color-adjust: none;
  }
  .line {
    display: none;
    flex: none;
    margin: 0;
    padding: 0.2em 0.8em;
    overflow: hidden;
    background: light-dark(#fff3c2, #453c14);
    white-space: nowrap;
  }

  @container (width < 46em) {
    .desk {
      grid-template: 'head' auto 'tabs' auto 'pane' minmax(0, 1fr) 'foot' auto / minmax(0, 1fr);
    }
    .tabs {
      display: flex;
    }
    .desk :is(#task, #code, #output) {
      grid-area: pane;
      max-block-size: none;
      border: 0;
    }
    .desk:not(.on-task) #task,
    .desk:not(.on-code) #code,
    .on-code #output,
    .on-task:not(.with-board) #output {
      display: none;
    }
    #task {
      padding-block-start: 0.5em;
    }
    /* The board is part of the task, so it shows under the text. */
    .on-task.with-board {
      grid-template: 'head' auto 'tabs' auto 'task' auto 'pane' minmax(0, 1fr) 'foot' auto / minmax(
          0,
          1fr
        );
    }
    .desk.on-task.with-board #task {
      grid-area: task;
      max-block-size: 36cqh;
    }
    .marks {
      display: none;
    }
    .line {
      display: block;
    }
  }
`;
