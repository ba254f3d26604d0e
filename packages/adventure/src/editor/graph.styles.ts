import { css } from 'lit';

export const graphStyles = css`
  .graph {
    max-block-size: min(40em, 68vh);
    min-block-size: 12em;
    container-type: inline-size;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--play-radius);
    background: var(--wash);
  }
  .canvas {
    position: relative;
    margin-inline: auto;
    font-size: clamp(0.85em, 99cqw / var(--ems), 1em);
  }
  [role='listbox'] {
    position: absolute;
    inset: 0;
  }
  .edges {
    display: block;
    fill: var(--play-text-muted);
  }
  .edge {
    fill: none;
    stroke: var(--play-text-muted);
    stroke-width: 1.6;
  }
  .edge.option {
    stroke-dasharray: 5 4;
  }
  .edge.near {
    stroke: var(--play-accent);
    stroke-width: 3;
  }
  .edges text {
    fill: var(--play-text);
    stroke: var(--wash);
    stroke-width: 8;
    stroke-linejoin: round;
    paint-order: stroke;
    font-size: 12px;
    font-style: italic;
  }
  .node {
    --tint: var(--play-border);
    position: absolute;
    display: flex;
    align-items: center;
    gap: 0.4em;
    padding-inline: 0.4em;
    border: 2px solid var(--tint);
    border-radius: 0.8em;
    background: var(--play-surface-raised);
    box-shadow: 0 2px 4px #0002;
    line-height: 1.2;
    cursor: pointer;
    scroll-margin: 2em;
  }
  .node.quiz {
    --tint: light-dark(#1f5fe0, #9cc0ff);
  }
  .node.choice {
    --tint: light-dark(#8a4bc9, #d3b0ff);
  }
  .node.win {
    --tint: var(--play-good);
  }
  .node.lose {
    --tint: var(--play-bad);
  }
  .node[aria-selected='true'] {
    border-width: 3px;
    background: color-mix(in srgb, #ffd23f 22%, var(--play-surface-raised));
    box-shadow: 0 0 0 4px #ffd23f;
    outline-offset: 4px;
  }
  .node svg {
    flex: none;
    inline-size: 2.2em;
    border-radius: 50%;
    background: #ffe9a8;
    forced-color-adjust: none;
  }
  .node span {
    display: grid;
    min-inline-size: 0;
    font-size: 0.8em;
  }
  .node :is(b, small) {
    overflow: hidden;
    font-size: 1em;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .node em {
    position: absolute;
    inset-block-end: -0.5em;
    inset-inline-start: -0.5em;
    min-inline-size: 1.7em;
    border-radius: 1em;
    background: var(--play-text);
    color: var(--play-surface);
    font-size: 0.75em;
    font-style: normal;
    font-weight: 700;
    line-height: 1.7;
    text-align: center;
  }
  .node i,
  .node.faulty::after {
    position: absolute;
    inset-block-start: -0.9em;
    inset-inline-end: 0.6em;
    padding: 0.1em 0.6em;
    border-radius: 1em;
    background: var(--tint);
    color: var(--play-surface);
    font-size: 0.7em;
    font-style: normal;
    font-weight: 700;
  }
  .node.faulty::after {
    content: '!';
    inset-inline: -0.6em auto;
    background: var(--play-bad);
    font-size: 0.85em;
  }
  @media (forced-colors: active) {
    .node[aria-selected='true'] {
      border: 4px solid Highlight;
    }
    .edges,
    .edges text {
      fill: CanvasText;
      stroke: Canvas;
    }
    .edges .edge {
      stroke: CanvasText;
    }
  }
`;
