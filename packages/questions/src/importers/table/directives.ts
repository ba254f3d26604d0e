import type { ReadOptions } from '../../bank.ts';
import { checkOptions } from '../../reading/options.ts';

const SEPARATOR_NAMES = new Map(
  Object.entries({
    tab: '\t',
    '\\t': '\t',
    comma: ',',
    semicolon: ';',
    pipe: '|',
    colon: ':',
    space: ' ',
  }),
);
const DIRECTIVE =
  /^(?:"?sep=(.)"?|#(separator|key|header|prompt|answers|decimal|html|tags|columns|deck|notetype|(?:tags|guid|deck|notetype) column): ?([^\n]*?)[\t,;]*?) *(?:\n|$)/i;

export function separatorNamed(name: string): string {
  return SEPARATOR_NAMES.get(name.toLowerCase()) ?? name;
}

/**
 * Reads Excel's `sep=;`, and opening lines such as Anki's `#separator:tab`. With those, a file
 * that a tag names can settle its own options. The lines are left empty, to keep the numbering.
 */
export function readDirectives(source: string): {
  text: string;
  options: ReadOptions;
  isHtml: boolean;
} {
  const found: Record<string, string> = {};
  let text = source.replace(/^\n+/, '');
  let lines = source.length - text.length;
  for (
    let match, most = lines + 20;
    lines < most && (match = DIRECTIVE.exec(text.slice(0, 500)));
    lines++
  ) {
    const name = match[2]?.toLowerCase() ?? 'separator';
    found[name] = match[1] ?? (match[3] || match[0].trim().slice(-1));
    text = text.slice(match[0].length);
  }
  const { separator, key, header, prompt, answers, decimal, html } = found;
  const options = { separator, key, header, prompt, answers, decimal } as ReadOptions;
  checkOptions(options);
  return { text: '\n'.repeat(lines) + text, options, isHtml: html === 'true' };
}
