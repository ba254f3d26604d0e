/** The style sheet of the server's own pages. Its colours are the games' defaults. */
export const PAGE_STYLE = `
:root {
  color-scheme: light dark;
  --surface: light-dark(#fbf9f4, #171a26);
  --raised: light-dark(#ffffff, #242939);
  --text: light-dark(#1e2233, #f1f2f8);
  --muted: light-dark(#555b70, #b4b9cc);
  --line: light-dark(#dedbd2, #3a4057);
  --border: light-dark(#868b9c, #737a94);
  --accent: light-dark(#17714b, #6fe0a8);
  --on-accent: light-dark(#ffffff, #0c2118);
  --bad: light-dark(#b8243c, #ff97a4);
}
* { box-sizing: border-box; }
body {
  margin: 0; color: var(--text); background: var(--surface); overflow-wrap: break-word;
  font: 1rem/1.5 ui-rounded, 'Segoe UI', system-ui, sans-serif;
}
main.bare { display: grid; grid-template: minmax(0, 1fr) / minmax(0, 1fr); block-size: 100dvh; }
main.bare > p { place-self: center; padding: 1rem; color: var(--muted); }
main.wide { max-inline-size: 64rem; margin-inline: auto; padding: 1.25rem 1rem 3rem; }
main.notice { max-inline-size: 36rem; margin: min(10vh, 4rem) auto 1rem; padding: 1rem 1.25rem; }
header { display: flex; flex-wrap: wrap; gap: 0.75rem; align-items: center; }
header h1 { flex: 1; margin: 0; }
h1 { font-size: 1.5rem; line-height: 1.25; }
h2 { margin-block: 0 0.5rem; font-size: 1.15rem; }
section {
  margin-block: 1rem; padding: 1rem 1.25rem; border: 1px solid var(--line); border-radius: 12px;
  background: var(--raised);
}
a { color: var(--accent); }
code { font: 0.875em ui-monospace, monospace; overflow-wrap: anywhere; }
small, .muted { color: var(--muted); }
.bad { color: var(--bad); }
.callout {
  padding: 0.75rem 1rem; border: 1px solid var(--line); border-radius: 8px; background: var(--raised);
  border-inline-start: 4px solid var(--accent);
}
.callout.problem { border-inline-start-color: var(--bad); }
.actions { display: flex; flex-wrap: wrap; gap: 0.5rem; align-items: center; }
.scrolls { overflow-x: auto; margin-block-end: 0.75rem; }
table { inline-size: 100%; border-collapse: collapse; }
th, td { padding: 0.5rem; border-block-end: 1px solid var(--line); text-align: start; vertical-align: top; }
td code { display: inline-block; min-inline-size: min(22ch, 45vw); }
th { color: var(--muted); font-size: 0.875rem; }
dt { margin-block-start: 0.5rem; color: var(--muted); font-size: 0.875rem; }
dd { margin: 0; }
details { margin-block: 0.75rem 0; }
summary { padding-block: 0.25rem; font-weight: 600; cursor: pointer; }
label { display: block; margin-block: 0.75rem; font-weight: 600; }
label small { font-weight: 400; }
input:not([type='checkbox']), select, textarea {
  display: block; inline-size: 100%; margin-block-start: 0.25rem; padding: 0.5rem 0.625rem;
  border: 1px solid var(--border); border-radius: 8px; color: inherit; background: var(--raised);
  font: inherit; font-weight: 400;
}
input[type='checkbox'] { inline-size: 1.25rem; block-size: 1.25rem; vertical-align: -0.25rem; }
button, .button {
  display: inline-block; min-block-size: 2.75rem; padding: 0.55rem 1.1rem; border: 1px solid var(--border);
  border-radius: 10px; color: inherit; background: var(--raised); font: inherit; font-weight: 600;
  text-decoration: none; cursor: pointer;
}
.primary { border-color: transparent; color: var(--on-accent); background: var(--accent); }
:focus-visible { outline: 3px solid light-dark(#1f5fe0, #9cc0ff); outline-offset: 2px; }
`;

export const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-2 -2 36 36" width="32" height="32">
<path fill="#1f9463" d="M3 29C1 13 9 3 29 3c1 19-9 28-26 26z"/>
<path fill="#fff" stroke="#fff" stroke-width="2" stroke-linejoin="round" d="M13 11.5l8 4.5-8 4.5z"/>
</svg>`;
