import { html, type TemplateResult } from 'lit';

/** Text with `code` between backticks. It stays text: nothing in it is read as HTML. */
export function withCode(text: string): unknown[] {
  return text
    .split(/`([^`\n]+)`/)
    .map((part, at) => (at % 2 ? html`<code dir="ltr">${part}</code>` : part));
}

/** Paragraphs parted by blank lines, and code between lines of three backticks. */
export function prose(text: string): TemplateResult[] {
  return text.split(/^```\w*\n([^]*?)^```$/m).flatMap((part, at) => {
    if (at % 2) return html`<pre dir="ltr">${part}</pre>`;
    const paragraphs = part.split(/\n\s*\n/).map((paragraph) => paragraph.trim());
    return paragraphs
      .filter(Boolean)
      .map((paragraph) => html`<p dir="auto">${withCode(paragraph)}</p>`);
  });
}
