import type { RichText } from '@playleaf/core/task';
import { splitMaths } from '@playleaf/questions/rich/maths';
import { plainText } from '@playleaf/questions/rich/plain-text';
import type { Words } from './messages/catalogue.ts';

const SIGNS: Readonly<Record<string, string>> = {
  times: '×',
  cdot: '×',
  div: '÷',
  pm: '±',
  le: '≤',
  leq: '≤',
  ge: '≥',
  geq: '≥',
  ne: '≠',
  neq: '≠',
  approx: '≈',
  sqrt: '√',
  infty: '∞',
  circ: '°',
  left: '',
  right: '',
  text: '',
  mathrm: '',
  mathbf: '',
  displaystyle: '',
  quad: '',
};

/** Signs, which a voice reads in its own language, in place of LaTeX commands. */
function formulaAloud(tex: string): string {
  return tex
    .replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, ' ($1) / ($2) ')
    .replace(/\((\w+)\)(?= \/)|(?<=\/ )\((\w+)\)/g, '$1$2')
    .replace(
      /\\([a-z]+)/gi,
      (_, name: string) => ` ${Object.hasOwn(SIGNS, name) ? SIGNS[name] : name} `,
    )
    .replace(/\^\{?([23])\}?(?!\d)/g, (_, power: string) => (power === '2' ? '²' : '³'))
    .replace(/\\.|[{}_&]/g, ' ');
}

/** Rich text as words for a voice, or for the name of a control, which cannot hold MathML. */
export function aloud(text: RichText, t: Words): string {
  const words = splitMaths(plainText(text)).map(({ source, tex }) =>
    tex === undefined ? source : formulaAloud(tex),
  );
  return words.join('').replace(/_{3,}/g, t('blank')).replace(/\s+/g, ' ').trim() || t('picture');
}
