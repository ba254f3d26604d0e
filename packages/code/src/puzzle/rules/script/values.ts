import { say } from '../../../problems/say.ts';
import type { ArithmeticOperator, ComparisonOperator } from '../../../python-syntax/tree.ts';
import { refusal } from './refusal.ts';

/** The Python values that a solution can hold. Numbers are whole. */
export type Value = null | boolean | number | string | Value[] | { object: string };

const MAX_LENGTH = 1000;
const MAX_NUMBER = 1_000_000;

export function isTruthy(value: Value): boolean {
  return Array.isArray(value) ? value.length > 0 : Boolean(value);
}

export function wholeNumber(value: Value | undefined, line: number): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  throw refusal('error', line, say('needsNumber'));
}

export function itemsOf(value: Value | undefined, line: number): Value[] {
  if (Array.isArray(value)) return value;
  if (typeof value === 'string') return [...value];
  throw refusal('error', line, say('needsList'));
}

function equals(a: Value, b: Value): boolean {
  if (Array.isArray(a) || Array.isArray(b)) {
    const alike = Array.isArray(a) && Array.isArray(b) && a.length === b.length;
    return alike && a.every((item, index) => item === b[index] || equals(item, b[index]!));
  }
  if (a && b && typeof a === 'object' && typeof b === 'object') return a.object === b.object;
  return (typeof a === 'boolean' ? Number(a) : a) === (typeof b === 'boolean' ? Number(b) : b);
}

export function compare(operator: ComparisonOperator, a: Value, b: Value, line: number): boolean {
  if (operator === '==' || operator === '!=') return equals(a, b) === (operator === '==');
  if (operator === 'is' || operator === 'is not') {
    const same = typeof a === typeof b && (Array.isArray(a) ? a === b : equals(a, b));
    return same === (operator === 'is');
  }
  if (operator === 'in' || operator === 'not in') {
    const holds =
      typeof a === 'string' && typeof b === 'string'
        ? b.includes(a)
        : itemsOf(b, line).some((item) => equals(item, a));
    return holds === (operator === 'in');
  }
  const [x, y] = [wholeNumber(a, line), wholeNumber(b, line)];
  return { '<': x < y, '<=': x <= y, '>': x > y, '>=': x >= y }[operator];
}

export function calculate(operator: ArithmeticOperator, a: Value, b: Value, line: number): Value {
  if (operator === '+' && typeof a === 'string' && typeof b === 'string') {
    if (a.length + b.length <= MAX_LENGTH) return a + b;
    throw refusal('too-large', line, say('textTooLong'));
  }
  if (operator === '/' || operator === '**') {
    throw refusal('unsupported', line, say('operator', { operator }));
  }
  const [x, y] = [wholeNumber(a, line), wholeNumber(b, line)];
  if (y === 0 && (operator === '//' || operator === '%')) {
    throw refusal('error', line, say('byZero'));
  }
  const floored = Math.floor(x / y);
  const result = { '+': x + y, '-': x - y, '*': x * y, '//': floored, '%': x - floored * y }[
    operator
  ];
  if (Math.abs(result) <= MAX_NUMBER) return result;
  throw refusal('too-large', line, say('numberTooLarge'));
}

function range(args: Value[], line: number): Value {
  const numbers = args.map((value) => wholeNumber(value, line));
  const [from = 0, to, by = 1] = numbers.length === 1 ? [0, ...numbers] : numbers;
  if (to === undefined || by === 0 || numbers.length > 3) {
    throw refusal('error', line, say('badRange'));
  }
  const length = Math.max(0, Math.ceil((to - from) / by));
  if (length > MAX_LENGTH)
    throw refusal('too-large', line, say('rangeTooLong', { most: String(MAX_LENGTH) }));
  return Array.from({ length }, (_, index) => from + index * by);
}

export const BUILT_INS = new Map<string, (args: Value[], line: number) => Value>([
  ['range', range],
  ['len', ([value], line) => itemsOf(value, line).length],
  ['abs', ([value], line) => Math.abs(wholeNumber(value, line))],
  ['print', () => null],
]);
