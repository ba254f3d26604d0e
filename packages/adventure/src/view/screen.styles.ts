import { css } from 'lit';

export const screenStyles = css`
  .play {
    display: grid;
    grid-template:
      'map place' minmax(0, 28%) 'map sheet' minmax(0, 1fr) 'map tools' auto / minmax(0, 1fr)
      minmax(17em, 38%);
    block-size: 100%;
    background: var(--play-surface);
  }
  /* Sideways swipes are the game's own. */
  .play,
  .play * {
    touch-action: pan-y pinch-zoom;
  }
  .building,
  .place {
    position: relative;
    overflow: hidden;
    user-select: none;
  }
  .place {
    grid-area: place;
  }
  .scene {
    display: block;
    inline-size: 100%;
    block-size: 100%;
    forced-color-adjust: none;
  }
  .place b {
    position: absolute;
    inset-block-start: 0.5em;
    inset-inline-start: 0.5em;
    padding: 0.1em 0.7em;
    border-radius: 1em;
    background: #2b2d4a;
    color: #fff;
    font-size: 0.85em;
  }
  .sheet {
    grid-area: sheet;
    display: flex;
    flex-direction: column;
    gap: 0.6em;
    padding: 0.8em 0.9em;
    overflow: auto;
    /* A shadow at the foot shows for as long as there is more below. */
    background:
      linear-gradient(transparent, var(--play-surface) 50%) bottom / 100% 3em no-repeat local,
      linear-gradient(transparent, #7f7f7f80) bottom / 100% 1.2em no-repeat;
  }
  .words {
    display: grid;
    gap: 0.4em;
  }
  .words :is(h3, p) {
    margin: 0;
    white-space: pre-line;
  }
  h3 {
    color: var(--play-accent);
    font-size: 1.05em;
  }
  .talking .words p:not(.note) {
    font-size: 1.08em;
  }
  .note {
    padding: 0.35em 0.7em;
    border-inline-start: 4px solid var(--play-accent);
    border-radius: 4px;
    background: color-mix(in srgb, var(--play-accent) 11%, var(--play-surface));
    font-size: 0.92em;
  }
  .sorry .note {
    border-color: var(--play-bad);
    background: color-mix(in srgb, var(--play-bad) 11%, var(--play-surface));
  }
  small {
    display: block;
    color: var(--play-text-muted);
    font-size: 0.85em;
    font-weight: 400;
    white-space: normal;
  }
  .options {
    display: grid;
    gap: 0.45em;
    margin-block-start: auto;
  }
  .options button {
    justify-content: start;
    padding-block: 0.25em;
    padding-inline: 0.7em;
    box-shadow: 0 2px 0 #0002;
    line-height: 1.25;
    text-align: start;
    animation: arrive 0.2s ease-out;
  }
  /* Swiping moves the focus, so it must show without a keyboard too. */
  .options button:focus {
    border-color: var(--play-accent);
    background: color-mix(in srgb, var(--play-accent) 14%, var(--play-surface-raised));
  }
  .face {
    flex: none;
    inline-size: 2.3em;
    block-size: 2.3em;
    border-radius: 50%;
    background: #ffe9a8;
    forced-color-adjust: none;
  }
  .tools {
    grid-area: tools;
    display: flex;
    padding: 0.2em;
    border-block-start: 1px solid var(--play-border);
  }
  .tools button {
    position: relative;
    flex: 1 1 auto;
    flex-direction: column;
    gap: 0;
    min-inline-size: 0;
    padding: 0.3em 0.2em;
    outline-offset: -3px;
    font-size: 0.8em;
    overflow-wrap: anywhere;
  }
  .tools svg {
    font-size: 1.2em;
  }
  .tools b {
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: calc(50% + 0.6em);
    min-inline-size: 1.45em;
    border-radius: 1em;
    background: var(--play-accent);
    color: var(--play-on-accent);
    animation: pop 0.4s ease-out;
  }
  .stroke {
    fill: none;
    stroke: currentColor;
    stroke-width: 2.4;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .workshop {
    block-size: 100%;
    overflow: auto;
  }
  .workshop > .note {
    margin: 0.8em 0.8em 0;
  }
  @keyframes arrive {
    from {
      translate: 0 0.5em;
    }
  }
  @keyframes pop {
    from {
      scale: 2.2;
    }
  }
  @container (max-width: 42em) {
    .play {
      grid-template: 'picture' minmax(0, 44%) 'sheet' minmax(0, 1fr) 'tools' auto / minmax(0, 1fr);
    }
    .play.talking {
      grid-template-rows: minmax(0, 21%) minmax(0, 1fr) auto;
    }
    .play :is(.building, .place) {
      grid-area: picture;
    }
    .sheet {
      padding-block: 0.5em;
      font-size: 0.94em;
    }
    .roaming .place,
    .talking .building {
      display: none;
    }
  }
  /* Large text on a phone: the words need the room more than the pictures do. */
  @container (max-width: 17em) {
    .play.talking {
      grid-template-rows: minmax(0, 12%) minmax(0, 1fr) auto;
    }
    .tools span {
      position: absolute;
      inline-size: 1px;
      block-size: 1px;
      overflow: hidden;
      clip-path: inset(50%);
    }
    .place b,
    .floors i:not(.current) {
      display: none;
    }
  }
`;
