import { css } from 'lit';

export const sheetStyles = css`
  :host {
    display: block;
  }
  p {
    margin: 0 0 0.6em;
  }
  h4 {
    margin: 0.8em 0 0.3em;
  }
  ul,
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .good {
    color: var(--play-good);
    font-weight: 600;
  }
  .chips {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    margin-block-end: 0.7em;
    font-size: 0.9em;
    font-weight: 600;
  }
  .chips li {
    display: flex;
    align-items: center;
    gap: 0.3em;
    padding: 0.2em 0.7em;
    border-radius: 1em;
    background: color-mix(in srgb, var(--play-text) 9%, var(--play-surface));
  }
  .chips .bare {
    margin-inline-start: auto;
    padding: 0;
    background: none;
    font-size: 1.2em;
  }
  .stages,
  .items {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(14em, 100%), 1fr));
    gap: 0.7em;
  }
  .stage,
  .item {
    display: grid;
    overflow: hidden;
    border: 1px solid color-mix(in srgb, var(--play-border) 60%, transparent);
    border-radius: var(--play-radius);
    background: var(--play-surface-raised);
  }
  .stage {
    grid-template-rows: auto 1fr;
  }
  .poster {
    position: relative;
    block-size: clamp(4em, 22cqi, 8.5em);
    background: #14121f;
  }
  .poster svg {
    position: absolute;
    inline-size: 100%;
    block-size: 100%;
  }
  .shut .poster {
    filter: grayscale(0.9);
  }
  .about {
    display: grid;
    align-content: space-between;
    padding: 0.6em 0.8em 0.8em;
  }
  .about h4 {
    margin: 0;
  }
  .about h4 span {
    font-weight: 400;
  }
  .about p {
    font-size: 0.9em;
  }
  .items {
    grid-template-columns: repeat(auto-fill, minmax(min(7.2em, 100%), 1fr));
    gap: 0.5em;
  }
  .item {
    grid-template-rows: auto auto 1fr auto;
    gap: 0.15em;
    padding: 0.45em;
    line-height: 1.2;
    text-align: center;
  }
  .item.worn {
    border-color: var(--play-accent);
    box-shadow: 0 0 0 1px var(--play-accent);
  }
  .item button {
    gap: 0.3em;
    margin-block-start: 0.3em;
    padding-inline: 0.3em;
  }
  .model {
    display: grid;
    justify-items: center;
    padding-block: 0.3em;
    border-radius: calc(var(--play-radius) * 0.7);
    background: linear-gradient(#a9e4f5 72%, #9adb62 0);
  }
  .model canvas {
    inline-size: var(--model, 3.8em);
  }
  .dressing {
    display: flex;
    flex-wrap: wrap;
    gap: 1em 1.4em;
  }
  .mirror {
    --model: clamp(5em, 20cqi, 10em);
    display: grid;
    flex: 1 1 10em;
    align-content: start;
    text-align: center;
  }
  .fields {
    display: grid;
    flex: 2 1 19em;
    gap: 0.7em;
    font-weight: 600;
  }
  .fields > label {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  fieldset {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0 0 0.3em;
  }
  .option {
    position: relative;
    display: flex;
  }
  .option input[type='radio'] {
    position: absolute;
    z-index: 1;
    inline-size: 100%;
    block-size: 100%;
    border-radius: 50%;
    outline-offset: 5px;
    appearance: none;
    cursor: pointer;
  }
  .swatch {
    inline-size: 2.75em;
    block-size: 2.75em;
    border: 1px solid var(--play-border);
    border-radius: 50%;
    forced-color-adjust: none;
  }
  :checked + .swatch {
    outline: 3px solid var(--play-accent);
    outline-offset: 1px;
  }
  .leaders {
    margin-block-end: 0.8em;
  }
  .leaders li {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: 0.7em;
    padding: 0.3em 0.6em;
    border-radius: var(--play-radius);
  }
  .leaders .you {
    outline: 2px solid var(--play-accent);
  }
  .place {
    inline-size: 1.9em;
    border-radius: 50%;
    font-weight: 800;
    line-height: 1.9;
    text-align: center;
  }
  .place:is(.place-1, .place-2, .place-3) {
    background: #ffd24d;
    color: #2b1d12;
  }
  .place.place-2 {
    background: #d3d8e6;
  }
  .place.place-3 {
    background: #e8ac78;
  }
  .triumph {
    --model: 6em;
    display: grid;
    justify-items: center;
    text-align: center;
  }
  .rays {
    inline-size: 100%;
    padding-block: 0.4em 1.2em;
    border-radius: var(--play-radius);
    background:
      radial-gradient(#fff8d8, transparent 60%),
      repeating-conic-gradient(#ffd24d 0 10deg, #ffb93b 0 20deg);
  }
  .rays .model {
    background: none;
  }
  .triumph .stars {
    margin-block: -0.7em 0.2em;
    font-size: 2.3em;
    animation: pop 0.5s;
  }
  @keyframes pop {
    from {
      scale: 0;
    }
    70% {
      scale: 1.25;
    }
  }
  .triumph p {
    margin-block-end: 0.2em;
  }
  .triumph button {
    min-inline-size: 9em;
    margin-block-start: 0.7em;
  }
`;
