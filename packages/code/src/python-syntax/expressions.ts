import { childrenOf, type Source, type SyntaxNode } from './source.ts';
import type { ArithmeticOperator, ComparisonOperator, Expression } from './tree.ts';

const NOT = 3;
const COMPARISON = 4;
const SIGN = 7;
const PRECEDENCE = new Map<string, number>([
  ['or', 1],
  ['and', 2],
  ...['==', '!=', '<', '<=', '>', '>=', 'in', 'not in', 'is', 'is not'].map(
    (operator) => [operator, COMPARISON] as const,
  ),
  ...['+', '-'].map((operator) => [operator, 5] as const),
  ...['*', '/', '//', '%'].map((operator) => [operator, 6] as const),
  ['**', 8],
]);
const OPERATOR_NODES = new Set(['ArithOp', 'BitOp', 'CompareOp', 'and', 'or', 'not', 'in', 'is']);
/** These bind more loosely than any operator, so Lezer's grouping around them cannot be trusted. */
const LOOSE_NODES = new Set(['ConditionalExpression', 'LambdaExpression', 'NamedExpression']);
const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  t: '\t',
  '\\': '\\',
  "'": "'",
  '"': '"',
};

type Token = { from: number; to: number } & (
  { operator: string; node?: undefined } | { operator?: undefined; node: SyntaxNode }
);

function flatten(source: Source, node: SyntaxNode, tokens: Token[]): Token[] {
  const { from, to } = node;
  if (node.name === 'BinaryExpression' || node.name === 'UnaryExpression') {
    for (const child of childrenOf(node)) flatten(source, child, tokens);
  } else if (OPERATOR_NODES.has(node.name)) {
    const operator = source.slice(node);
    const last = tokens.at(-1);
    const pair = `${last?.operator} ${operator}`;
    if (last && PRECEDENCE.has(pair)) last.operator = pair;
    else tokens.push({ from, to, operator });
  } else tokens.push({ from, to, node });
  return tokens;
}

/** Lezer reads `a and not b or c` as `a and not (b or c)`, so operators are grouped again here. */
function readOperators(source: Source, node: SyntaxNode): Expression | undefined {
  const tokens = flatten(source, node, []);
  if (tokens.some((token) => token.node && LOOSE_NODES.has(token.node.name))) return undefined;
  let next = 0;
  const placeSince = (first: number): ReturnType<Source['place']> =>
    source.place({ from: tokens[first]!.from, to: tokens[next - 1]!.to });

  const readOperand = (): Expression | undefined => {
    const first = next++;
    const token = tokens[first];
    if (token?.node) return readExpression(source, token.node);
    const operator = token?.operator;
    if (operator !== 'not' && operator !== '-' && operator !== '+') return undefined;
    const operand = readFrom(operator === 'not' ? NOT : SIGN);
    return operand && { ...placeSince(first), kind: 'unary', operator, operand };
  };

  const readFrom = (lowest: number): Expression | undefined => {
    const first = next;
    let left = readOperand();
    let compared = false;
    while (left && next < tokens.length) {
      const operator = tokens[next]!.operator ?? '';
      const precedence = PRECEDENCE.get(operator);
      if (precedence === undefined || (compared && precedence === COMPARISON)) return undefined;
      if (precedence < lowest) break;
      next++;
      compared = precedence === COMPARISON;
      const right = readFrom(operator === '**' ? SIGN : precedence + 1);
      if (!right) return undefined;
      const both = { ...placeSince(first), left, right };
      if (operator === 'and' || operator === 'or') left = { ...both, kind: 'logic', operator };
      else if (compared) {
        left = { ...both, kind: 'comparison', operator: operator as ComparisonOperator };
      } else left = { ...both, kind: 'arithmetic', operator: operator as ArithmeticOperator };
    }
    return left;
  };
  return readFrom(0);
}

/** The value of a plain one-line string whose escapes are all simple. */
function stringValue(text: string): string | undefined {
  const inside = /^(["'])((?:(?!\1)[^\\\n]|\\[nt\\'"])*)\1$/.exec(text)?.[2];
  return inside?.replace(/\\(.)/g, (_, letter: string) => ESCAPES[letter]!);
}

/** The expressions between a pair of brackets, if only commas part them. */
function readItems(source: Source, brackets: SyntaxNode): Expression[] | undefined {
  const inside = childrenOf(brackets).slice(1, -1);
  if (inside.some((node, index) => (node.name === ',') !== (index % 2 === 1))) return undefined;
  return inside.filter((node) => node.name !== ',').map((node) => readExpression(source, node));
}

function readKnown(source: Source, node: SyntaxNode): Expression | undefined {
  const place = source.place(node);
  const text = source.slice(node);
  const [first, second, third, fourth] = childrenOf(node);
  switch (node.name) {
    case 'Number': {
      const value = Number(text.replaceAll('_', ''));
      return Math.abs(value) <= Number.MAX_SAFE_INTEGER
        ? { ...place, kind: 'number', value, text }
        : undefined;
    }
    case 'String': {
      const value = stringValue(text);
      return value === undefined ? undefined : { ...place, kind: 'string', value, text };
    }
    case 'Boolean':
      return { ...place, kind: 'boolean', value: text === 'True' };
    case 'None':
      return { ...place, kind: 'none' };
    case 'VariableName':
      return { ...place, kind: 'name', name: text };
    case 'ParenthesizedExpression': {
      const inner = third && !fourth ? readExpression(source, second!) : undefined;
      return inner?.kind === 'opaque' ? undefined : inner;
    }
    case 'MemberExpression': {
      const object = readExpression(source, first!);
      if (third) return { ...place, kind: 'attribute', object, name: source.slice(third) };
      const [, index, , more] = childrenOf(second!);
      if (!index || more || index.name === 'Slice') return undefined;
      return { ...place, kind: 'index', object, index: readExpression(source, index) };
    }
    case 'CallExpression': {
      const args = readItems(source, second!);
      return args && { ...place, kind: 'call', callee: readExpression(source, first!), args };
    }
    case 'ArrayExpression':
    case 'TupleExpression': {
      const items = readItems(source, node);
      return items && { ...place, kind: node.name === 'ArrayExpression' ? 'list' : 'tuple', items };
    }
    case 'BinaryExpression':
    case 'UnaryExpression':
      return readOperators(source, node);
    default:
      return undefined;
  }
}

export function readExpression(source: Source, node: SyntaxNode): Expression {
  return (
    readKnown(source, node) ?? { ...source.place(node), kind: 'opaque', text: source.slice(node) }
  );
}
