export interface TypedNumber {
  /** One value, or two where a comma may mark decimals or thousands, as in 1,250. */
  values: number[];
  /** Whatever follows the number. */
  unit: string;
}

const NUMBER =
  /^[$€£¥]?([+-]?)[$€£¥]?([\d.,]*\d)[.,]?(?:(?:e|[x×*·]10(?:\^|\*\*))([+-]?\d{1,3}))?/i;
/** Arabic-Indic, Persian, Devanagari and full-width digits. Each zero ends in hex 0, but for one. */
const OTHER_DIGITS = /[\u0660-\u0669\u06f0-\u06f9\u0966-\u096f\uff10-\uff19]/g;

function westernDigit(digit: string): string {
  const code = digit.charCodeAt(0);
  return String(code >= 0x966 && code <= 0x96f ? code - 0x966 : code & 0xf);
}

function readings(digits: string): string[] {
  const found: string[] = [];
  if (/^\d*[.,]?\d+$/.test(digits)) found.push(digits.replace(',', '.'));
  if (/^[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/.test(digits)) found.push(digits.replaceAll(',', ''));
  if (found.length === 0 && /^[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/.test(digits)) {
    found.push(digits.replaceAll('.', '').replace(',', '.'));
  }
  return found;
}

/** Reads `3,5`, `1 200`, `−4`, `6.02e23`, `3x10^8` and `12 kg`. Undefined if there is no number. */
export function readTypedNumber(typed: string): TypedNumber | undefined {
  if (typed.length > 200) return undefined;
  const text = typed
    .replace(OTHER_DIGITS, westernDigit)
    .replace(/\u066b/g, '.')
    .replace(/[‐‑‒–—−]/g, '-')
    .replace(/(?<=\d)['’](?=\d{3})|\s+(?!\d)|(?<!\d)\s+|\s(?=\d{3}(?!\d))/g, '');
  const match = NUMBER.exec(text);
  if (!match) return undefined;
  const [whole, sign, digits, exponent = '0'] = match;
  const unit = text.slice(whole.length);
  // "1/2", "3+4" and "2 or 3" are not a number with a unit, though "m/s2" and "cm^3" are units.
  if (!/^(?:[\p{L}%°$€£¥][\p{L}%°²³/·*.]*(?:\^-?\d|(?<=[ms])[23])?)?$/u.test(unit))
    return undefined;
  const values = readings(digits!).map((reading) => Number(`${sign}${reading}e${exponent}`));
  return values.length > 0 && values.every(Number.isFinite) ? { values, unit } : undefined;
}
