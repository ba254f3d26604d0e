// Code pages beyond the Latin and Cyrillic ones. They are only ever offered, with a warning.
import type { Encoding } from '../problems/en.ts';

interface Script {
  name: Encoding;
  /** Everything beyond ASCII in a file that was saved this way. */
  letters: RegExp;
  /** Its most frequent letters, which tell it from Cyrillic. Scripts of two bytes have none. */
  frequent?: RegExp;
}

const PUNCTUATION = '\\u00a0-\\u00bf\\u00d7\\u00f7\\u2000-\\u206f';
const WIDE = `${PUNCTUATION}\\u2190-\\u26ff\\u3000-\\u303f\\uff01-\\uff5e`;
const only = (ranges: string): RegExp => new RegExp(`^[${ranges}]+$`);

/** Korean bytes also read as Chinese, and simplified Chinese as traditional, so order matters. */
export const OTHER_SCRIPTS: readonly Script[] = [
  { name: 'euc-kr', letters: only(`\\uac00-\\ud7a3${WIDE}`) },
  {
    name: 'shift_jis',
    letters: new RegExp(`^(?=.*[\\u3041-\\u30ff])[\\u3041-\\u30ff\\u4e00-\\u9fff${WIDE}]+$`),
  },
  { name: 'gbk', letters: only(`\\u4e00-\\u9fff${WIDE}`) },
  { name: 'big5', letters: only(`\\u4e00-\\u9fff${WIDE}`) },
  {
    name: 'windows-1253',
    letters: only(`\\u0384-\\u03ce${PUNCTUATION}`),
    frequent: /[αάοόιίεέτσςνηήρ]/gi,
  },
  {
    name: 'windows-1255',
    letters: only(`\\u05b0-\\u05f4${PUNCTUATION}`),
    frequent: /[יוהלארתמבשם]/g,
  },
  {
    name: 'windows-1256',
    letters: only(`\\u060c-\\u06ff${PUNCTUATION}`),
    frequent: /[اليمونرتبةعه]/g,
  },
];

export const FREQUENT_CYRILLIC = /[оеаинтсрвлк]/gi;
