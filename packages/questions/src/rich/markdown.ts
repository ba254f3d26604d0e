import type { RichText } from '@playleaf/core/task';
import { marked } from 'marked';
import { asHtml, asText } from '../model.ts';
import { splitMaths } from './maths.ts';
import { escapeHtml } from './plain-text.ts';

/** Markdown parsers slow down sharply on long runs of unmatched marks. */
const MAX_MARKS = 400;

/** The result is not yet sanitised. */
export function fromMarkdown(text: string, mostMarks = MAX_MARKS): RichText {
  const formulas: string[] = [];
  // Markdown would take the backslashes and underscores out of a formula.
  const guarded = splitMaths(text)
    .map((part) =>
      part.tex === undefined ? part.source : `\ufde0${formulas.push(part.source) - 1}\ufde1`,
    )
    .join('');
  if ((guarded.match(/[*_[>`~<]|^ *(?:[-+]|\d+\.) /gm)?.length ?? 0) > mostMarks)
    return asText(text);
  const html = marked.parse(guarded, { async: false });
  return asHtml(
    html.replace(/\ufde0(\d+)\ufde1/g, (_, index: string) => escapeHtml(formulas[+index] ?? '')),
  );
}
