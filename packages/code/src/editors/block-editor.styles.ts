import { css } from 'lit';

// Blockly's own rules are <style> elements in the same shadow root. These come after them.
export const blockEditorStyles = css`
  :host {
    position: relative;
    display: block;
    isolation: isolate;
  }
  :host([hidden]),
  [hidden] {
    display: none;
  }
  .blocks {
    position: absolute;
    inset: 0;
    direction: ltr;
  }
  p {
    position: absolute;
    inset-block-start: 30%;
    right: 1em;
    inline-size: min(13em, 40%);
    margin: 0;
    color: var(--play-text-muted);
    font-size: 0.9em;
    text-align: center;
    pointer-events: none;
  }
  small {
    display: block;
    margin-block-start: 0.6em;
  }
  @media (pointer: coarse) {
    small {
      display: none;
    }
  }
  .blocklyToast {
    inset-block-end: 1.2em;
    padding: 0.4em 0.7em;
    border-radius: var(--play-radius);
    font: 0.85em var(--play-font);
  }
  .blocklyFlyout .blocklyHighlightedConnectionPath,
  .blocklyZoomReset {
    display: none;
  }
  .blocks .injectionDiv {
    --blockly-active-node-color: #ffc21a;
    --blockly-active-tree-color: var(--play-focus);
  }
  .blocklySvg {
    background-color: var(--play-surface-raised);
  }
  .blocklyMainBackground {
    stroke: none;
  }
  .blocklyToolbox {
    padding: 4px;
    background: var(--play-surface);
    color: var(--play-text);
  }
  .blocklyToolboxCategory {
    display: flex;
    align-items: center;
    block-size: auto;
    min-block-size: 34px;
    margin: 0 0 3px;
    padding-inline: 0 4px;
    border-radius: 6px;
    cursor: pointer;
  }
  .blocklyToolboxCategoryIcon {
    display: none !important;
  }
  .blocklyToolboxCategoryLabel {
    padding-inline: 6px 2px;
    font: 600 0.82em var(--play-font);
    cursor: inherit;
  }
  .blocklyFlyoutBackground {
    fill: color-mix(in srgb, var(--play-text) 7%, var(--play-surface));
    fill-opacity: 1;
  }
  .blocklyScrollbarHandle {
    fill: color-mix(in srgb, var(--play-text) 22%, transparent);
  }
  .blocklyZoom > image {
    opacity: 0.7;
  }
  .current > .blocklyPath {
    stroke: #ffd23c;
    stroke-width: 5px;
    filter: brightness(1.2) drop-shadow(0 0 5px #ffd23c);
  }
  .error > .blocklyPath {
    stroke: #ff3355;
    stroke-width: 5px;
    stroke-dasharray: 10 4;
  }
  .blocklyWidgetDiv,
  .blocklyDropDownDiv,
  .blocklyTooltipDiv {
    color: #1e2233;
    color-scheme: light;
  }
`;
