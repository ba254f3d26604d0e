import { css } from 'lit';

/** The page, its figures and its tables. It goes after the studio's `formStyles`. */
export const reportStyles = css`
  .root {
    --rule: light-dark(#e6e3da, #383e54);
    --bar-good: light-dark(#23946a, #56c993);
    --bar-low: light-dark(#cf7a12, #f2b354);
    --going: light-dark(#1f5fe0, #9cc0ff);
    --warning: light-dark(#7d4e00, #ffcf70);
    font-size: 15px;
  }
  header,
  .body {
    padding-inline: max(0.8em, (100% - 72em) / 2);
  }
  header {
    padding-block-start: 0.9em;
    border-block-end: 1px solid var(--rule);
    background: var(--play-surface-raised);
  }
  .body {
    padding-block: 1em 2em;
  }
  h1 {
    margin: 0;
    font-size: 1.5em;
    line-height: 1.2;
  }
  h2 {
    font-size: 1.3em;
  }
  h3 {
    font-size: 1em;
  }
  .fills {
    flex: 1 1 12em;
    min-inline-size: 0;
  }
  .note .grow {
    flex-basis: 14em;
  }
  nav {
    display: flex;
    flex-wrap: wrap;
    margin-block-start: 0.5em;
  }
  button.tab {
    min-block-size: 44px;
    padding-inline: 0.8em;
    border: 0;
    border-radius: 0;
    background: none;
    color: var(--play-text-muted);
  }
  button.tab:is(:hover, [aria-current]) {
    color: var(--play-accent);
  }
  button.tab[aria-current] {
    padding-block-start: calc(0.25em + 3px);
    border-block-end: 3px solid;
  }
  .live {
    margin-inline-start: auto;
    color: var(--play-text-muted);
    font-size: 0.85em;
  }
  .live input[type='checkbox'] {
    inline-size: 1.2em;
    block-size: 1.2em;
  }
  button:is(.link, .sort) {
    min-block-size: 26px;
    padding: 0;
    border: 0;
    border-radius: 4px;
    background: none;
    text-align: start;
  }
  button.link {
    color: var(--play-accent);
  }
  button.link:hover {
    text-decoration: underline;
  }
  button.sort {
    color: inherit;
  }
  [aria-sort] .sort::after {
    content: '↑' / '';
  }
  [aria-sort='descending'] .sort::after {
    content: '↓' / '';
  }
  button.small {
    min-block-size: 26px;
    margin-inline-start: 0.5em;
    padding: 0 0.6em;
    border-color: var(--line);
    font-size: 0.8em;
  }
  .tiles,
  .charts {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(9em, 100%), 1fr));
    gap: 0.85em;
    margin: 0;
  }
  .charts {
    grid-template-columns: repeat(auto-fit, minmax(min(22em, 100%), 1fr));
    align-items: start;
  }
  dt {
    color: var(--play-text-muted);
    font-size: 0.85em;
    font-weight: 600;
  }
  dd {
    margin: 0;
  }
  dd b {
    font-size: 1.7em;
    line-height: 1.3;
  }
  .chart {
    padding-block-end: 0.3em;
  }
  .chart h3 {
    margin-block-end: 0.6em;
  }
  .chart summary,
  td summary {
    font-size: 0.85em;
  }
  .empty {
    padding: 2.5em 1em;
    text-align: center;
  }
  .scrolls {
    position: relative;
    overflow-x: auto;
    /* A shadow at each edge with more beyond it. The covers scroll with the table and hide it at the ends. */
    background:
      linear-gradient(90deg, var(--play-surface-raised) 40%, transparent) left / 3em 100% no-repeat
        local,
      linear-gradient(270deg, var(--play-surface-raised) 40%, transparent) right / 3em 100%
        no-repeat local,
      linear-gradient(90deg, var(--rule), transparent) left / 1em 100% no-repeat,
      linear-gradient(270deg, var(--rule), transparent) right / 1em 100% no-repeat;
  }
  table {
    inline-size: 100%;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 0.4em 0.6em;
    text-align: start;
    white-space: nowrap;
  }
  tr > :first-child {
    padding-inline-start: 0.25em;
  }
  thead th {
    color: var(--play-text-muted);
    font-size: 0.85em;
    font-weight: 600;
  }
  tbody tr {
    border-block-start: 1px solid var(--rule);
  }
  tbody th {
    font-weight: 400;
    white-space: normal;
    min-inline-size: 9em;
  }
  .prose {
    min-inline-size: 11em;
    max-inline-size: 26em;
    white-space: normal;
  }
  .names {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1em;
    font-size: 0.9em;
  }
  .meter {
    --bar: var(--bar-good);
    display: inline-flex;
    align-items: center;
    gap: 0.5em;
    font-weight: 600;
    white-space: nowrap;
  }
  .meter.low {
    --bar: var(--bar-low);
  }
  .meter.going {
    --bar: var(--going);
    margin-inline-start: 0.5em;
    font-size: 0.8em;
  }
  .track {
    inline-size: 5em;
    block-size: 0.5em;
    overflow: hidden;
    border-radius: 1em;
    background: var(--rule);
  }
  .track i {
    display: block;
    block-size: 100%;
    border-radius: inherit;
    background: var(--bar);
  }
  .status,
  .badge:is(.good, .warning) {
    --tone: var(--play-text-muted);
    padding: 0.15em 0.7em;
    border-radius: 1em;
    background: color-mix(in srgb, var(--tone) 11%, var(--play-surface-raised));
    color: var(--tone);
    font-size: 0.8em;
    font-weight: 600;
  }
  .status.finished,
  .badge.good {
    --tone: var(--play-good);
  }
  .status.playing {
    --tone: var(--going);
  }
  .badge.warning {
    --tone: var(--warning);
  }
  .delivery {
    color: var(--play-text-muted);
    font-size: 0.9em;
  }
  .delivery.sent svg {
    color: var(--play-good);
  }
  .delivery.failed {
    color: var(--play-bad);
    font-weight: 600;
  }
  .outcome {
    position: sticky;
    inset-block-end: 1em;
    max-inline-size: min(38em, 100% - 1.6em);
    margin-inline: auto;
    pointer-events: none;
  }
  .outcome .note {
    box-shadow: 0 4px 18px #0003;
    font-size: 1em;
  }
  @media (max-width: 36em) {
    .fills {
      flex-basis: 100%;
    }
    .fills ~ :is(button, input, select) {
      flex: 1 1 6em;
      min-inline-size: 0;
      padding-inline: 0.5em;
      white-space: nowrap;
    }
    .fills ~ button {
      flex-basis: auto;
    }
    button.tab {
      flex: auto;
      padding-inline: 0.3em;
    }
    td .track {
      display: none;
    }
    .meter.going {
      display: flex;
    }
    th,
    td {
      padding-inline: 0.4em;
    }
    tbody th {
      min-inline-size: 7em;
    }
  }
  @media (forced-colors: active) {
    .track {
      border: 1px solid;
    }
    .track i {
      background: Highlight;
    }
  }
`;
