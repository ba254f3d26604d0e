import { ProblemError } from '@playleaf/core/problem';
import { choiceValue } from '../bank.ts';
import { readTypedNumber } from '../marking/typed-number.ts';
import type { NumericAnswer } from '../model.ts';
import { say } from '../problems/say.ts';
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
    const message = say('notNumber', { text: quote(text) });
    throw new ProblemError('question/bad-number', message);
  }
  const [asDecimal, asThousands] = number.values as [number, number?];
  if (asThousands === undefined) return asDecimal;
  const { decimal } = findings.options;
  if (decimal === undefined) {
    const message = say('whichDecimal', {
      text: quote(text),
      decimal: String(asDecimal),
      thousands: String(asThousands),
    });
    const values = [
      choiceValue('comma', say('decimal.comma', { number: String(asDecimal) })),
      choiceValue('point', say('decimal.point', { number: String(asThousands) })),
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
