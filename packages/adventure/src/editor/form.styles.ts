import { css } from 'lit';

export const formStyles = css`
  .form,
  fieldset,
  .card,
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0.8em;
  }
  .field {
    gap: 0.15em;
  }
  .field > label,
  legend {
    font-weight: 600;
  }
  .field > .minor,
  .hint,
  .about {
    font-size: 0.88em;
    font-weight: 400;
  }
  .field :is(input, select, textarea) {
    inline-size: 100%;
    min-inline-size: 0;
  }
  textarea {
    resize: vertical;
  }
  textarea[data-live] {
    field-sizing: content;
    min-block-size: 5em;
  }
  .field [aria-invalid='true'] {
    border: 2px solid var(--play-bad);
  }
  .bad {
    color: var(--play-bad);
    font-weight: 600;
  }
  fieldset {
    gap: 0.5em;
    min-inline-size: 0;
    margin: 0;
    padding: 0.5em 0 0;
    border: 0;
    border-block-start: 1px solid var(--line);
  }
  legend {
    padding-inline: 0 0.6em;
    color: var(--play-accent);
  }
  fieldset > button {
    justify-self: start;
  }
  .form .quiet {
    padding-inline: 0.5em;
    color: var(--play-accent);
  }
  .card {
    gap: 0.4em;
    padding: 0.6em 0.8em;
    border: 1px solid var(--line);
    border-radius: var(--play-radius);
  }
  .columns,
  .numbers,
  .ticks {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(var(--least, 8.5em), 100%), 1fr));
    gap: 0.6em 0.8em;
  }
  .narrow {
    --least: 6em;
  }
  .wide,
  .ticks {
    --least: 18em;
  }
  .numbers {
    --least: 13em;
  }
  .numbers .field {
    grid-template-columns: 1fr 4.2em;
    align-items: center;
  }
  .numbers .field > label {
    font-weight: 400;
  }
  .adder {
    display: flex;
    gap: 0.4em;
  }
  .adder button {
    flex: none;
  }
  .chips,
  .findings,
  .outline {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4em;
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .chips li {
    display: flex;
    align-items: center;
    gap: 0.3em;
    padding-inline-start: 0.8em;
    border: 1px dashed var(--play-border);
    border-radius: 2em;
    overflow-wrap: anywhere;
  }
  .chips .item {
    border-style: solid;
    background: color-mix(in srgb, #f6c244 28%, var(--play-surface));
  }
  .chips button.icon {
    inline-size: 36px;
    min-block-size: 36px;
    border-radius: 50%;
    font-size: 0.8em;
  }
  :is(.findings, .outline) li {
    inline-size: 100%;
  }
  .findings button {
    justify-content: start;
    inline-size: 100%;
    border-inline-start: 6px solid var(--play-bad);
    font-weight: 400;
    text-align: start;
  }
  .adviceCount button {
    border-inline-start: 6px dotted var(--play-text-muted);
  }
  .all-well,
  .outline [aria-current='true'] {
    background: var(--wash);
  }
  .all-well {
    padding: 0.8em 1em;
    border-inline-start: 6px solid var(--play-good);
    border-radius: var(--play-radius);
  }
  .outline li {
    padding: 0.2em 0.7em 0.5em;
    border-radius: var(--play-radius);
  }
  button.link,
  button.link:hover {
    min-block-size: 32px;
    padding: 0;
    border: 0;
    background: none;
    color: var(--play-accent);
    text-align: start;
    text-decoration: underline;
  }
  .embed {
    font: 0.85em monospace;
    word-break: break-all;
  }
`;
