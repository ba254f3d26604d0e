export const STYLE = `
:root {
  color-scheme: light dark;
  --page: light-dark(#f2f4f9, #14161f);
  --card: light-dark(#ffffff, #20232f);
  --text: light-dark(#1c2130, #eef0f7);
  --muted: light-dark(#555d72, #b0b6c8);
  --line: light-dark(#dde1ec, #363b4e);
  --link: light-dark(#3545b5, #aab6ff);
}
* { box-sizing: border-box; }
body { margin: 0; color: var(--text); background: var(--page); font: 1rem/1.5 system-ui, sans-serif; }
a { color: var(--link); }
:focus-visible { outline: 3px solid #e58a00; outline-offset: 2px; }
.bar {
  display: flex; flex-wrap: wrap; gap: 0.5rem 1.5rem; align-items: center; justify-content: space-between;
  padding: 0.6rem max(1rem, 50% - 33rem); color: #fff; background: #262f6e;
}
.bar a { color: inherit; text-decoration: none; }
.brand { display: flex; gap: 0.6rem; align-items: center; font-size: 1.1rem; font-weight: 700; }
.people { display: flex; flex-wrap: wrap; gap: 0.3rem; align-items: center; font-size: 0.9rem; }
.people a { padding: 0.3rem 0.7rem; border: 1px solid #ffffff55; border-radius: 2rem; }
.people a[aria-current='true'] { color: #262f6e; background: #fff; font-weight: 600; }
main { max-inline-size: 68rem; margin-inline: auto; padding: 0.5rem 1rem 2rem; }
h1 { margin-block: 0.75rem; font-size: 1.6rem; line-height: 1.2; overflow-wrap: anywhere; }
.tabs { display: flex; flex-wrap: wrap; gap: 0 1.25rem; border-block-end: 1px solid var(--line); }
.tabs a { padding-block: 0.6rem; color: var(--muted); font-weight: 600; text-decoration: none; }
.tabs a[aria-current='true'] { color: var(--link); box-shadow: 0 3px 0 var(--link); }
.row { display: flex; flex-wrap: wrap; gap: 0 0.75rem; align-items: center; justify-content: space-between; }
.actions { display: flex; flex-wrap: wrap; gap: 0.5rem; }
.note { color: var(--muted); }
.cards { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(19rem, 100%), 1fr)); gap: 0.9rem; padding: 0; }
.card {
  position: relative; display: grid; grid-template: auto 1fr auto / auto 1fr; gap: 0.15rem 0.9rem; padding: 1rem;
  border: 1px solid var(--line); border-radius: 12px; background: var(--card); overflow-wrap: anywhere;
}
.card:hover { border-color: var(--link); box-shadow: 0 4px 14px #262f6e22; }
.card a { font-size: 1.05rem; font-weight: 650; text-decoration: none; }
.card a::after { position: absolute; inset: 0; content: ''; }
.card p { margin: 0 0 0.4rem; color: var(--muted); font-size: 0.92rem; }
.badge {
  display: grid; grid-row: span 3; place-items: center; inline-size: 3rem; block-size: 3rem; border-radius: 12px;
  color: #fff; background: linear-gradient(140deg, oklch(62% 0.15 var(--hue)), oklch(45% 0.14 calc(var(--hue) + 25)));
}
.grade {
  justify-self: start; padding: 0.1rem 0.65rem; border-radius: 1rem; color: var(--muted); background: var(--page);
  font-size: 0.85rem; font-variant-numeric: tabular-nums; white-space: nowrap;
}
.grade.given { color: light-dark(#0d5c38, #b5f5d3); background: light-dark(#d5f4e2, #17482f); font-weight: 650; }
button, .button {
  padding: 0.55rem 1rem; border: 1px solid var(--link); border-radius: 8px; color: var(--link); background: var(--card);
  font: inherit; font-weight: 600; text-decoration: none; cursor: pointer;
}
.button { color: var(--card); background: var(--link); }
.sheet { overflow-x: auto; border: 1px solid var(--line); border-radius: 12px; background: var(--card); }
table { inline-size: 100%; border-collapse: collapse; }
th, td { padding: 0.65rem 1rem; text-align: start; }
tbody tr { border-block-start: 1px solid var(--line); }
iframe.tool {
  display: block; inline-size: 100%; block-size: max(34rem, 100dvh - 11rem); border: 1px solid var(--line);
  border-radius: 12px; background: var(--card);
}
@media (width < 30rem) {
  iframe.tool { inline-size: calc(100% + 2rem); margin-inline: -1rem; border-inline: 0; border-radius: 0; }
}
`;
