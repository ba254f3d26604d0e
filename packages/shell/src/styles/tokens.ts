import { css, unsafeCSS, type CSSResult } from 'lit';

/** Each `--play-*` property with its default. */
const TOKENS = {
  surface: 'light-dark(#fbf9f4, #171a26)',
  'surface-raised': 'light-dark(#ffffff, #242939)',
  text: 'light-dark(#1e2233, #f1f2f8)',
  'text-muted': 'light-dark(#555b70, #b4b9cc)',
  border: 'light-dark(#868b9c, #737a94)',
  accent: 'light-dark(#17714b, #6fe0a8)',
  'on-accent': 'light-dark(#ffffff, #0c2118)',
  good: 'light-dark(#17714b, #6fe0a8)',
  bad: 'light-dark(#b8243c, #ff97a4)',
  focus: 'light-dark(#1f5fe0, #9cc0ff)',
  radius: '12px',
  font: "ui-rounded, 'Segoe UI', system-ui, sans-serif",
};

const declare = (line: (name: string, value: string) => string): CSSResult =>
  unsafeCSS(
    Object.entries(TOKENS)
      .map(([name, value]) => line(name, value))
      .join(''),
  );

/**
 * For an element that a page places directly, with all its content in one `.root`. The root drops
 * whatever the page's styles would pass down, but for `--play-*` values set on the element or above.
 * Size things in `em`: an LMS may redefine `rem`.
 */
export const rootStyles = css`
  :host {
    display: block;
    ${declare((name) => `--given-${name}: var(--play-${name});`)}
  }
  :host([hidden]) {
    display: none;
  }
  .root {
    all: initial;
    ${declare((name, value) => `--play-${name}: var(--given-${name}, ${value});`)}
    display: block;
    box-sizing: border-box;
    visibility: inherit;
    color-scheme: var(--play-color-scheme, light dark);
    color: var(--play-text);
    background: var(--play-surface);
    font: medium/1.45 var(--play-font);
    overflow-wrap: break-word;
  }
  .root[dir='ltr'] {
    direction: ltr;
  }
  .root[dir='rtl'] {
    direction: rtl;
  }
  .root.large {
    font-size: x-large;
  }
  .root.contrast {
    color-scheme: dark;
    --play-surface: #000;
    --play-surface-raised: #000;
    --play-text: #fff;
    --play-text-muted: #fff;
    --play-border: #fff;
    --play-accent: #ffe600;
    --play-on-accent: #000;
    --play-good: #5dff9d;
    --play-bad: #ffa8b2;
    --play-focus: #00e5ff;
  }
  @media (forced-colors: active) {
    .root,
    .root.contrast {
      --play-surface: Canvas;
      --play-surface-raised: Canvas;
      --play-text: CanvasText;
      --play-text-muted: CanvasText;
      --play-on-accent: ButtonText;
      --play-good: CanvasText;
      --play-bad: CanvasText;
    }
  }
`;
