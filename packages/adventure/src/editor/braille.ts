const LETTERS = '⠁⠃⠉⠙⠑⠋⠛⠓⠊⠚⠅⠇⠍⠝⠕⠏⠟⠗⠎⠞⠥⠧⠺⠭⠽⠵';
const NUMBER_SIGN = '⠼';
const LETTER_SIGN = '⠰';

/** A door code in uncontracted English braille. Empty if it has anything but A to Z and digits. */
export function inBraille(code: string): string {
  if (!/^[A-Z\d]+$/.test(code)) return '';
  const cells = [...code].map((sign, at) => {
    const afterDigit = /\d/.test(code[at - 1] ?? '');
    // Digits are the cells of A to J, so those letters must say when a number has ended.
    if (/\d/.test(sign)) return (afterDigit ? '' : NUMBER_SIGN) + LETTERS[(Number(sign) + 9) % 10]!;
    return (afterDigit && sign <= 'J' ? LETTER_SIGN : '') + LETTERS[sign.charCodeAt(0) - 65]!;
  });
  return cells.join('');
}
