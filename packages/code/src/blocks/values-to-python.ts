import { parser } from '@lezer/python';
import type { BlockState, Layout } from './state.ts';

/** Python text, and how tightly its outermost operator binds. */
type Code = [text: string, precedence: number];

const [NOT, COMPARISON, SIGN, POWER, NUMBER, ATOM] = [3, 4, 7, 8, 9, 10];
const PRECEDENCE: Readonly<Record<string, number>> = {
  or: 1, and: 2, '+': 5, '-': 5, '*': 6, '/': 6, '//': 6, '%': 6, '**': POWER,
}; // prettier-ignore
const LOOSE_NODE = /^(Binary|Unary|Conditional|Lambda|Named|Await|Yield)Expression$/;

export const field = (block: BlockState, name: string): string => block.fields?.[name] ?? '';
export const layoutOf = (block: BlockState): Layout => JSON.parse(block.data ?? '{}');

/** The value in a socket, bracketed if it binds more loosely than `needed`. */
export function input(block: BlockState, name: string, needed = 0): string {
  const socket = block.inputs?.[name];
  const plugged = socket?.block ?? socket?.shadow;
  const [text, precedence] = (plugged && valueOf(plugged)) ?? ['None', ATOM];
  return precedence < needed ? `(${text})` : text;
}

export function items(block: BlockState): string {
  const length = block.extraState?.count ?? 0;
  return Array.from({ length }, (_, index) => input(block, `ITEM${index}`)).join(', ');
}

/** The field holds what stands between the quotes, so `\n` works as it does in text. */
function quoted(block: BlockState): string {
  const quote = layoutOf(block).quote ?? '"';
  const inside = field(block, 'TEXT').replace(/\\.|["'\\]/g, (found) =>
    found === quote || found === '\\' ? `\\${found}` : found,
  );
  return quote + inside + quote;
}

function member(block: BlockState): string {
  const { object, members } = block.extraState!;
  const { kind, choices, name: only } = members![0]!;
  const name = `${object}.${field(block, 'MEMBER') || only}`;
  if (kind === 'attribute') return name;
  return `${name}(${choices ? JSON.stringify(field(block, 'CHOICE')) : ''})`;
}

function operation(block: BlockState): Code {
  const operator = field(block, 'OPERATOR');
  const own = PRECEDENCE[operator] ?? COMPARISON;
  // Powers group from the right, comparisons would chain, and the rest group from the left.
  const [left, right] =
    own === POWER ? [NUMBER, SIGN] : [own === COMPARISON ? own + 1 : own, own + 1];
  return [`${input(block, 'LEFT', left)} ${operator} ${input(block, 'RIGHT', right)}`, own];
}

/** The Python of a value or a call. Undefined for any other statement. */
export function valueOf(block: BlockState): Code | undefined {
  switch (block.type) {
    case 'py_number':
      return [field(block, 'NUMBER'), field(block, 'NUMBER').startsWith('-') ? SIGN : NUMBER];
    case 'py_text':
      return [quoted(block), ATOM];
    case 'py_constant':
      return [field(block, 'WORD'), ATOM];
    case 'py_name':
      return [field(block, 'NAME'), ATOM];
    case 'py_command':
    case 'py_sense':
      return [member(block), ATOM];
    case 'py_print':
      return [`print(${items(block)})`, ATOM];
    case 'py_call':
    case 'py_call_value':
      return [`${field(block, 'NAME')}(${items(block)})`, ATOM];
    case 'py_built_in':
      return [`${field(block, 'NAME')}(${input(block, 'VALUE')})`, ATOM];
    case 'py_method':
    case 'py_method_value':
      return [`${input(block, 'OBJECT', ATOM)}.${field(block, 'NAME')}(${items(block)})`, ATOM];
    case 'py_list':
      return [`[${items(block)}]`, ATOM];
    case 'py_index':
      return [`${input(block, 'ITEMS', ATOM)}[${input(block, 'INDEX')}]`, ATOM];
    case 'py_not':
      return [`not ${input(block, 'VALUE', NOT)}`, NOT];
    case 'py_negative':
      return [`-${input(block, 'VALUE', SIGN)}`, SIGN];
    case 'py_arithmetic':
    case 'py_comparison':
    case 'py_logic':
      return operation(block);
    case 'py_raw_value': {
      const text = field(block, 'CODE').trim() || 'None';
      const outermost = parser.parse(text).topNode.firstChild?.firstChild?.name ?? '';
      return [text, LOOSE_NODE.test(outermost) ? 0 : ATOM];
    }
    default:
      return undefined;
  }
}
