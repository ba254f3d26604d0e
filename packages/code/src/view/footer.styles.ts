import { css, unsafeCSS } from 'lit';

/** Hides a button's words from the eye alone. */
const ICON_ONLY = unsafeCSS('gap: 0; min-inline-size: 40px; padding: 0; --words: 0;');

/** The loading bar, the notice and the buttons. */
export const footerStyles = css`
  footer {
    grid-area: foot;
    border-block-start: 1px solid var(--line);
    container-type: inline-size;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.35em;
    padding: 0.45em;
  }
  .buttons button {
    gap: 0.3em;
    padding-inline: 0.7em;
    white-space: nowrap;
  }
  .buttons .primary {
    padding-inline: 0.9em 1.1em;
  }
  .tool span {
    font-size: var(--words, 1em);
  }
  .speed {
    flex: 1 1 4.5em;
    display: flex;
    align-items: center;
    justify-content: end;
    gap: 0.2em;
    color: var(--play-text-muted);
  }
  .speed input {
    flex: 0 1 7em;
    inline-size: 3em;
    block-size: 36px;
  }
  .action:last-child {
    border: 2px solid var(--play-accent);
    color: var(--play-accent);
  }
  .loading {
    display: flex;
    align-items: center;
    gap: 0.7em;
    padding: 0.3em 0.7em 0;
    color: var(--play-text-muted);
    font-size: 0.85em;
  }
  progress {
    flex: 1;
    min-inline-size: 0;
    accent-color: var(--play-accent);
  }

  .notice {
    --tone: var(--play-text-muted);
    display: grid;
    grid-template: 'words offers' / minmax(0, 1fr) auto;
    align-items: center;
    gap: 0 0.5em;
    padding: 0.3em 0.45em 0.4em 0.7em;
    border-inline-start: 5px solid var(--tone);
    background: color-mix(in srgb, var(--tone) 9%, var(--play-surface-raised));
    animation: rise 0.2s;
  }
  .notice.titled {
    grid-template-areas: 'title offers' 'words words';
  }
  .notice.good {
    --tone: var(--play-good);
  }
  .notice.bad {
    --tone: var(--play-bad);
  }
  .notice strong {
    grid-area: title;
    color: var(--tone);
    font-size: 1.1em;
  }
  .words {
    grid-area: words;
    max-block-size: 7.5em;
    overflow: auto;
  }
  .notice samp {
    display: block;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .notice p {
    margin: 0;
    font-size: 0.93em;
  }
  .offers {
    grid-area: offers;
    display: flex;
    gap: 0.3em;
  }
  .offers button {
    min-block-size: 36px;
    padding-block: 0;
  }
  @keyframes rise {
    from {
      translate: 0 8px;
    }
  }

  @container (width < 39em) {
    .buttons .check {
      ${ICON_ONLY}
    }
  }
  @container (width < 34em) {
    .buttons .tool {
      ${ICON_ONLY}
    }
  }
  @container (width < 27em) {
    .speed {
      flex-basis: 3em;
    }
    .speed svg {
      display: none;
    }
    .action {
      flex: 1 1 40%;
    }
  }
`;
