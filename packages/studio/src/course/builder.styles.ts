import { css } from 'lit';

export const builderStyles = css`
  :host {
    container-type: inline-size;
  }
  play-course-map {
    block-size: 17.5em;
    border-radius: var(--play-radius);
  }
  .desk {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: start;
    gap: 0.85em;
  }
  .skills {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(11em, 100%), 1fr));
    gap: 0.3em;
  }
  @container (width > 42em) {
    .desk {
      grid-template-columns: 13.5em minmax(0, 1fr);
    }
  }
  .skills button {
    inline-size: 100%;
    block-size: 100%;
    padding-inline: 0.55em;
    border-color: var(--line);
    line-height: 1.25;
    text-align: start;
  }
  .skills [aria-current] {
    border: 2px solid var(--play-accent);
    background: var(--tint);
  }
  .skills small {
    font-weight: 400;
  }
  .number {
    flex: none;
    inline-size: 1.6em;
    color: var(--play-text-muted);
    text-align: center;
  }
  .flag {
    color: var(--play-bad);
  }
  #skill-name {
    font-size: 1.15em;
  }
  .columns.wide {
    grid-template-columns: repeat(auto-fit, minmax(min(14em, 100%), 1fr));
  }
  .needs {
    display: flex;
    flex-wrap: wrap;
    gap: 0 1.1em;
  }
  .needs :disabled + bdi {
    color: var(--play-text-muted);
  }
  details {
    padding-block-start: 0.5em;
    border-block-start: 1px solid var(--line);
  }
  .badge {
    margin-inline-start: 0.4em;
  }
`;
