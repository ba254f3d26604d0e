import { ProblemError } from '@playleaf/core/problem';
import { readTypedNumber } from '../marking/typed-number.ts';
import type { NumericAnswer } from '../model.ts';
import { quote, type Findings } from '../reading/findings.ts';

type Interval = Pick<NumericAnswer, 'value' | 'tolerance'>;

function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

export function between(low: number, high: number): Interval {
  return { value: tidy((low + high) / 2), tolerance: tidy(Math.abs(high - low) / 2) };
}

/** A number in a key. Reports one such as 1,250, which two countries would read differently. */
export function readKeyNumber(text: string, findings: Findings, line?: number): number {
  const number = readTypedNumber(text.trim());
  if (!number || number.unit !== '') {
    const message = `The answer ${quote(text)} is not a number. Write it in digits, such as 3.5.`;
    throw new ProblemError('question/bad-number', message);
  }
  const [asDecimal, asThousands] = number.values as [number, number?];
  if (asThousands === undefined) return asDecimal;
  const { decimal } = findings.options;
  if (decimal === undefined) {
    const message = `${quote(text)} could be ${asDecimal} or ${asThousands}. It was read as ${asDecimal}. Choose what a comma means in this file.`;
    const values = [
      { value: 'comma', label: `A comma marks decimals: ${asDecimal}` },
      { value: 'point', label: `A comma marks thousands: ${asThousands}` },
    ];
    findings.warn('ambiguous/decimal', message, line, {
      option: 'decimal',
      chosen: 'comma',
      values,
    });
  }
  return decimal === 'point' ? asThousands : asDecimal;
}

/** Reads `5`, `5:0.1`, `5 ± 0.1`, `1..5`, and `*` for any number. */
export function readInterval(text: string, findings: Findings, line?: number): Interval {
  if (text.trim() === '*') return { tolerance: 0 };
  const number = (part: string): number => readKeyNumber(part, findings, line);
  const range = text.split(/\.\.\.?|…/);
  if (range.length === 2) return between(number(range[0]!), number(range[1]!));
  const parts = text.split(/:|±|\+\/?-/);
  if (parts.length !== 2) return { value: number(text), tolerance: 0 };
  return {
    value: number(parts[0]!),
    tolerance: parts[1]!.trim() ? Math.abs(number(parts[1]!)) : 0,
  };
}
