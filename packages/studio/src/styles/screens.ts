import { css } from 'lit';

export const screenStyles = css`
  h2 {
    font-size: 1.35em;
    line-height: 1.25;
  }
  h3 {
    font-size: 1em;
    overflow-wrap: anywhere;
  }
  .heading {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 0.9em;
  }
  .narrow {
    inline-size: min(44em, 100%);
    margin: clamp(0em, 10cqb - 2.5em, 3em) auto 0;
  }
  .empty {
    margin: auto;
    padding: 3em 1em;
    text-align: center;
  }
  .cover {
    position: relative;
    display: grid;
    place-content: center;
    overflow: hidden;
    background: var(--tint);
    color: var(--play-accent);
  }
  .cover > svg:not(.icon) {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    block-size: 100%;
    transition: scale 0.3s;
  }
  .games {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(max(14em, 26%), 100%), 1fr));
    gap: clamp(0.7em, 1.5cqi, 1.2em);
  }
  .game {
    position: relative;
    padding-block-end: 0.55em;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--play-radius);
    background: var(--play-surface-raised);
    box-shadow: 0 1px 3px #0002;
    transition: box-shadow 0.15s;
  }
  .game:hover,
  .game:has([aria-current='true']) {
    box-shadow:
      0 0 0 2px var(--play-accent),
      0 6px 16px #0003;
  }
  .game:has(:focus-visible) {
    outline: 3px solid var(--play-focus);
    outline-offset: 2px;
  }
  .game button {
    min-block-size: 24px;
    padding: 0;
    border: 0;
    outline: none;
    background: none;
    font-weight: 700;
    text-align: start;
  }
  .game button::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  .game:hover .cover > svg {
    scale: 1.05;
  }
  .game .cover {
    block-size: clamp(6em, 50cqb - 8.9em, 14em);
    margin-block-end: 0.4em;
  }
  .game :is(button, small) {
    margin-inline: 12px;
  }
  .drafted {
    display: grid;
    gap: 1em;
  }
  .drafted .cover {
    block-size: clamp(8em, 50cqb, 22em);
    border-radius: calc(var(--play-radius) * 0.6);
  }
  .tuning {
    display: grid;
    grid-template-columns: minmax(0, clamp(17em, 30cqi, 23em)) minmax(0, 1fr);
    align-items: start;
    gap: clamp(1em, 2cqi, 2em);
  }
  .beside {
    position: sticky;
    inset-block-start: 1em;
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    gap: 0.5em;
    block-size: max(22em, 100cqb - 2em);
  }
  .preview > * {
    block-size: 100%;
  }
  .how {
    padding-inline-start: 1.5em;
    list-style: decimal;
  }
  .how + textarea {
    word-break: break-all;
  }
  input[type='search'] {
    inline-size: 10em;
  }
  .shelf {
    display: grid;
    gap: 0.45em;
  }
  .shelved {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em 0.8em;
    padding: 0.5em;
  }
  .shelved .cover {
    inline-size: 5em;
    block-size: 3.2em;
    border-radius: calc(var(--play-radius) * 0.6);
  }
  .shelved .about {
    flex: 1 1 10em;
    min-inline-size: 0;
  }
  .shelved .tools {
    display: flex;
    gap: 0.15em;
  }
  button.small {
    min-block-size: 24px;
    padding: 0 0.4em;
    color: var(--play-accent);
    font-size: 0.85em;
  }
  @container middle (width < 42em) {
    .tuning {
      grid-template-columns: minmax(0, 1fr);
    }
    .beside {
      position: static;
      block-size: 34em;
    }
  }
`;
