import { css } from 'lit';

export const richTextStyles = css`
  :host {
    display: block;
    min-inline-size: 0;
    overflow-wrap: anywhere;
  }
  .text {
    white-space: pre-wrap;
  }
  .content > :first-child {
    margin-block-start: 0;
  }
  .content > :last-child {
    margin-block-end: 0;
  }
  p,
  ul,
  ol,
  dl,
  blockquote,
  figure,
  .scroller,
  h1,
  h2,
  h3,
  h4,
  h5,
  h6 {
    margin: 0.6em 0;
  }
  h1,
  h2,
  h3,
  h4,
  h5,
  h6 {
    font-size: 1.1em;
  }
  b,
  strong {
    font-weight: 800;
  }
  a {
    color: var(--play-accent);
  }
  :focus-visible {
    outline: 3px solid var(--play-focus);
    outline-offset: -3px;
  }
  img,
  video,
  audio {
    max-inline-size: 100%;
    vertical-align: middle;
  }
  img {
    block-size: auto;
    max-block-size: 16em;
    object-fit: contain;
    border-radius: 0.3em;
    /* Diagrams are mostly black lines on nothing. */
    background: #fff;
  }
  .scroller {
    overflow-x: auto;
    font-size: 0.92em;
    font-weight: 400;
  }
  table {
    border-collapse: collapse;
    overflow-wrap: normal;
  }
  th,
  td {
    padding: 0.3em 0.7em;
    border: 1px solid var(--play-border);
    text-align: start;
  }
  th,
  code,
  kbd,
  pre {
    background: color-mix(in srgb, currentColor 9%, transparent);
  }
  code,
  kbd,
  samp,
  tt,
  pre {
    font:
      400 0.95em/1.45 ui-monospace,
      'Cascadia Mono',
      Menlo,
      Consolas,
      monospace;
    direction: ltr;
    unicode-bidi: isolate;
  }
  code,
  kbd {
    padding: 0.1em 0.3em;
    border-radius: 0.3em;
  }
  pre {
    inline-size: max-content;
    min-inline-size: 100%;
    box-sizing: border-box;
    margin: 0;
    padding: 0.6em 0.8em;
    border-radius: 0.5em;
    tab-size: 4;
  }
  pre code {
    padding: 0;
    background: none;
  }
  blockquote {
    padding-inline-start: 0.8em;
    border-inline-start: 3px solid var(--play-border);
  }
  math {
    font-family: 'Cambria Math', 'STIX Two Math', 'Noto Sans Math', 'Latin Modern Math', math;
    font-size: 1.1em;
    font-weight: 400;
    direction: ltr;
    white-space: normal;
  }
  .formula math:not([display='block']) {
    /* Fractions at full size, which young readers need. */
    math-style: normal;
    display: inline-flex;
    flex-wrap: wrap;
    align-items: baseline;
  }
  math[display='block'] {
    margin-block: 0.5em;
    overflow: auto hidden;
  }
  /* Temml marks with classes what MathML Core cannot say. */
  .tml-left {
    text-align: -webkit-left;
  }
  .tml-right {
    text-align: -webkit-right;
  }
  .tml-overline {
    padding-block-start: 0.1em;
    border-block-start: 0.065em solid;
  }
  .tml-underline {
    border-block-end: 0.065em solid;
  }
  .tml-cancel {
    background: linear-gradient(to top left, transparent 47%, currentColor 50%, transparent 53%);
  }
`;
