// The pieces that the admin's pages are made of.
import { hiddenFields, html, type Content, type Html } from '../pages/html.ts';

export function time(at: number): Html {
  const iso = new Date(at).toISOString();
  return html`<time datetime="${iso}">${iso.slice(0, 16).replace('T', ' ')} UTC</time>`;
}

export function table(name: string, headings: string[], rows: Content[][], empty: string): Html {
  if (rows.length === 0) return html`<p class="muted">${empty}</p>`;
  return html`<div class="scrolls" role="region" aria-label="${name}" tabindex="0">
    <table>
      <thead>
        <tr>
          ${headings.map((heading) => html`<th scope="col">${heading}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (cells) =>
            html`<tr>
              ${cells.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

export function action(
  path: string,
  label: string,
  fields: Record<string, string> = {},
  isPrimary = false,
): Html {
  return html`<form method="post" action="/admin/${path}">
    ${hiddenFields(fields)}<button class="${isPrimary && 'primary'}">${label}</button>
  </form>`;
}
