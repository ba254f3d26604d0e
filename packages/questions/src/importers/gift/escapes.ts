import { splitMaths } from '../../rich/maths.ts';
import { mask } from '../masks.ts';

/** Commands that a teacher's LaTeX may hold, in which `\n` is no line break. */
const LATEX_N = /\\(?=n(?:eq?|u|ot|otin|abla|eg|mid|leq|geq|earrow|ewline)(?![a-z]))/g;
const TAG_WITH_ATTRIBUTES =
  /<[a-z]+\d?(?: +[\w-]+=(?:"[^"<>\n]*"|'[^'<>\n]*'))+ ?\/?>|&#(?:\d+|x[\da-f]+);/gi;

function maskEscapes(text: string): string {
  return text.replace(/\\([\\:#={}~n])/g, (_, letter: string) =>
    mask(letter === 'n' ? '\n' : letter),
  );
}

/** Two dollar signs in different answers, or on either side of a gap, are not a formula. */
function isFormula(tex: string): boolean {
  const bare = maskEscapes(tex);
  return (
    !/\{\s?[=~]|\{[\d.]*:[A-Z_]{2,}:|#|::|(?:^|\s)~|~(?:[=%]|$)|\s=\S|^[^{]*\}/.test(bare) &&
    bare.split('{').length === bare.split('}').length
  );
}

function maskLine(line: string): string {
  const doubled = line.replaceAll('\\\\', mask('\\'));
  if (!/\\[([]|\$/.test(doubled)) return maskEscapes(doubled);
  return splitMaths(doubled)
    .map(({ source, tex }) =>
      tex !== undefined && isFormula(tex)
        ? maskEscapes(source.replace(LATEX_N, mask('\\'))).replace(/[{}=~]/g, mask)
        : maskEscapes(source),
    )
    .join('');
}

/**
 * Hides what a line escapes, and also what teachers seldom think to escape: the braces and equals
 * signs of formulas and of HTML tags.
 */
export function maskGiftLine(line: string): string {
  if (!/[\\$<&]/.test(line)) return line;
  return maskLine(line).replace(TAG_WITH_ATTRIBUTES, (tag) => tag.replace(/[=#~{}]/g, mask));
}
