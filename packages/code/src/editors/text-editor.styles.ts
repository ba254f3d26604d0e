import { css, unsafeCSS } from 'lit';
import { CODE_FONT } from '../view/code-font.ts';

export const textEditorStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    background: var(--play-surface-raised);
  }
  :host([hidden]) {
    display: none;
  }
  .text {
    flex: 1;
    min-block-size: 0;
  }
  /* Anything under 16px makes iOS zoom in on focus. */
  .text .cm-editor {
    block-size: 100%;
    font-size: max(1em, 16px);
  }
  .text .cm-editor.cm-focused {
    outline: 2px solid var(--play-focus);
    outline-offset: -2px;
  }
  .text .cm-scroller {
    font-family: ${unsafeCSS(CODE_FONT)};
    line-height: 1.6;
  }
  .text .cm-editor .cm-content {
    padding-block: 0.5em;
    outline: none;
    caret-color: var(--play-text);
  }
  .text .cm-editor .cm-line {
    padding-inline: 0.6em;
  }
  .text .cm-editor .cm-gutters {
    border: 0;
    background: var(--play-surface);
    color: var(--play-text-muted);
  }
  .text .cm-editor .cm-gutterElement {
    min-inline-size: 2.4em;
    padding-inline-end: 0.6em;
  }
  .text .cm-editor .cm-placeholder {
    color: var(--play-text-muted);
  }
  .text .cm-editor .cm-tooltip {
    border: 1px solid var(--play-border);
    border-radius: 6px;
    background: var(--play-surface-raised);
    color: var(--play-text);
    box-shadow: 0 4px 14px #0004;
  }
  .text .cm-editor .cm-tooltip li {
    padding: 0.25em 0.6em;
  }
  .text .cm-editor .cm-tooltip li[aria-selected] {
    background: var(--play-accent);
    color: var(--play-on-accent);
  }
  .current {
    background: light-dark(#fff3c2, #453c14);
    box-shadow: inset 4px 0 #e0a400;
  }
  .error {
    background: light-dark(#ffe8eb, #4a1f28);
    box-shadow: inset 4px 0 var(--play-bad);
  }
  .tok-keyword {
    color: light-dark(#8a2bb8, #e0a6ff);
    font-weight: 600;
  }
  .tok-string,
  .tok-string2 {
    color: light-dark(#136c3a, #94e6a6);
  }
  .tok-number,
  .tok-bool {
    color: light-dark(#a04300, #ffbd80);
  }
  .tok-propertyName,
  .tok-definition,
  .tok-className {
    color: light-dark(#1257b8, #93c8ff);
  }
  .tok-comment {
    color: var(--play-text-muted);
    font-style: italic;
  }
  #help {
    margin: 0;
    padding: 0.3em 0.8em;
    background: var(--play-surface);
    color: var(--play-text-muted);
    font-size: 0.75em;
  }
  .keys {
    display: none;
    grid-template-columns: repeat(10, 1fr);
    gap: 2px;
    padding: 3px;
    background: var(--play-surface);
  }
  .keys button {
    min-block-size: 34px;
    padding: 0;
    border-radius: 6px;
    font-family: ${unsafeCSS(CODE_FONT)};
  }
  @media (pointer: coarse), (max-width: 480px) {
    .keys {
      display: grid;
    }
    #help {
      display: none;
    }
  }
  @media (min-width: 700px) {
    .keys {
      grid-template-columns: repeat(20, 1fr);
    }
  }
  @media (forced-colors: active) {
    .current {
      outline: 2px solid Highlight;
    }
    .error {
      outline: 2px dashed CanvasText;
    }
  }
`;
