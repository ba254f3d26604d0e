import { css } from 'lit';

export const elementStyles = css`
  :host {
    block-size: var(--play-height, clamp(460px, 85vh, 680px));
  }
  :host(:is([fill], [data-fill])) {
    block-size: var(--play-height, 100dvh);
  }
  .root {
    position: relative;
    isolation: isolate;
    block-size: 100%;
    overflow: hidden;
    border: 1px solid color-mix(in srgb, var(--play-border) 45%, transparent);
    border-radius: var(--play-radius);
  }
  :host(:is([fill], [data-fill])) .root {
    border: 0;
    border-radius: 0;
  }
  iframe {
    display: block;
    inline-size: 100%;
    block-size: 100%;
    border: 0;
  }
  .waiting,
  .problem {
    display: grid;
    place-content: safe center;
    justify-items: center;
    block-size: 100%;
    margin: 0;
    padding: 1.5em;
    overflow: auto;
    text-align: center;
  }
  .problem h2 {
    margin: 0;
    color: var(--play-bad);
    font-size: 1.2em;
  }
  .problem p {
    max-inline-size: 36em;
    overflow-wrap: anywhere;
  }
`;
