import { readExpression } from './expressions.ts';
import { childrenOf, Source, type SyntaxNode } from './source.ts';
import {
  bodiesOf,
  type ArithmeticOperator,
  type Branch,
  type Place,
  type Program,
  type Statement,
  type StatementOf,
} from './tree.ts';

const UPDATES = new Set(['+', '-', '*', '/', '//', '%', '**']);
const TARGETS = new Set(['name', 'attribute', 'index']);
const JUMPS = {
  BreakStatement: 'break',
  ContinueStatement: 'continue',
  PassStatement: 'pass',
} as const;

function readIf(source: Source, parts: SyntaxNode[], place: Place): Statement | undefined {
  const branches: Branch[] = [];
  for (let at = 0; at < parts.length; at += 3) {
    const [keyword, test, body] = parts.slice(at, at + 3);
    if (keyword!.name === 'else') {
      return { ...place, kind: 'if', branches, otherwise: readBody(source, test!) };
    }
    if (body?.name !== 'Body') return undefined;
    branches.push({
      ...source.place({ from: keyword!.from, to: body.to }),
      test: readExpression(source, test!),
      body: readBody(source, body),
    });
  }
  return { ...place, kind: 'if', branches };
}

function readKnown(source: Source, node: SyntaxNode, place: Place): Statement | undefined {
  const parts = childrenOf(node);
  const [first, second, third, fourth, fifth] = parts as [SyntaxNode, ...SyntaxNode[]];
  // A comment inside brackets has nowhere to go in the tree, so its statement stays as text.
  const holdsComment = (part: SyntaxNode): boolean =>
    part.name !== 'Body' && source.comments.some(({ from }) => part.from < from && from < part.to);
  if (parts.some(holdsComment)) return undefined;
  switch (node.name) {
    case 'AssignStatement':
    case 'UpdateStatement': {
      if (!third || fourth || !second!.name.endsWith('Op')) return undefined;
      const target = readExpression(source, first);
      const sign = source.slice(second!).slice(0, -1);
      if (!TARGETS.has(target.kind) || (sign && !UPDATES.has(sign))) return undefined;
      const value = readExpression(source, third);
      const operator = sign as ArithmeticOperator;
      return { ...place, kind: 'assign', target, value, ...(sign ? { operator } : {}) };
    }
    case 'ExpressionStatement':
      return second
        ? undefined
        : { ...place, kind: 'expression', value: readExpression(source, first) };
    case 'IfStatement':
      return readIf(source, parts, place);
    case 'ForStatement':
      if (parts.length !== 5 || second!.name !== 'VariableName') return undefined;
      return {
        ...place,
        kind: 'for',
        variable: source.slice(second!),
        iterable: readExpression(source, fourth!),
        body: readBody(source, fifth!),
      };
    case 'WhileStatement':
      if (parts.length !== 3) return undefined;
      return {
        ...place,
        kind: 'while',
        test: readExpression(source, second!),
        body: readBody(source, third!),
      };
    case 'FunctionDefinition': {
      if (parts.length !== 4) return undefined;
      const inside = childrenOf(third!)
        .slice(1, -1)
        .filter(({ name }) => name !== ',');
      if (inside.some(({ name }) => name !== 'VariableName')) return undefined;
      const parameters = inside.map((parameter) => source.slice(parameter));
      return {
        ...place,
        kind: 'def',
        name: source.slice(second!),
        parameters,
        body: readBody(source, fourth!),
      };
    }
    case 'ReturnStatement':
      if (third) return undefined;
      return {
        ...place,
        kind: 'return',
        ...(second ? { value: readExpression(source, second) } : {}),
      };
    case 'BreakStatement':
    case 'ContinueStatement':
    case 'PassStatement':
      return { ...place, kind: JUMPS[node.name] };
    default:
      return undefined;
  }
}

function readBody(source: Source, body: SyntaxNode): Statement[] {
  return childrenOf(body).flatMap((node): Statement[] => {
    if (node.name === ':' || node.name === ';') return [];
    if (node.name === 'StatementGroup') return readBody(source, node);
    const place = source.place(node);
    return [
      readKnown(source, node, place) ?? { ...place, kind: 'opaque', text: source.dedented(place) },
    ];
  });
}

/** Lezer accepts a statement that is indented further than its neighbours. Python does not. */
function findBadIndents(source: Source): Place[] {
  const errors: Place[] = [];
  source.top.cursor().iterate(({ name, node }) => {
    if (name !== 'Script' && name !== 'Body') return;
    const starts = childrenOf(node).filter((child) => source.startsLine(child.from));
    const indent = name === 'Script' ? '' : starts[0] && source.before(starts[0].from);
    const stray = starts.find((child) => source.before(child.from) !== indent);
    if (stray) errors.push(source.place(stray));
  });
  return errors;
}

/** Lezer hangs a comment on whichever node is open. Its indentation says where it belongs. */
function placeComment(source: Source, body: Statement[], comment: StatementOf<'comment'>): void {
  const index = body.findLastIndex(({ from }) => from < comment.from);
  const previous = body.findLast(({ from, kind }) => from < comment.from && kind !== 'comment');
  if (previous?.kind === 'opaque' && comment.from < previous.to) return;
  const bodies = previous ? bodiesOf(previous) : [];
  const codeOf = (list: Statement[]): Statement[] => list.filter(({ kind }) => kind !== 'comment');
  const earlier = bodies.findLast((list) => codeOf(list)[0]!.from < comment.from);
  const later = bodies.find((list) => codeOf(list)[0]!.from > comment.from);
  const last = earlier && codeOf(earlier).at(-1)!;
  if (later) {
    const between = source.text.slice(last?.to ?? 0, comment.from);
    const pastHeader = !earlier || /^\s*(elif|else)\b/m.test(between);
    return placeComment(source, pastHeader ? later : earlier, comment);
  }
  if (earlier && previous === body[index]) {
    const deeper = source.before(comment.from).length > source.before(previous!.from).length;
    if (deeper || comment.from < last!.to) return placeComment(source, earlier, comment);
  }
  body.splice(index + 1, 0, comment);
}

/** Reads Python without running it. What the tree has no node for is kept as text. */
export function parsePython(text: string): Program {
  const whole = (source: Source, errors: Place[]): Program => ({
    body: [{ ...source.place({ from: 0, to: text.length }), kind: 'opaque', text }],
    errors,
  });
  const source = new Source(text);
  try {
    const errors = [...source.errors, ...findBadIndents(source)].sort((a, b) => a.from - b.from);
    if (errors.length > 0) return whole(source, errors);
    const body = readBody(source, source.top);
    for (const range of source.comments) {
      const place = source.place(range);
      const trailing = !source.startsLine(range.from);
      placeComment(source, body, {
        ...place,
        kind: 'comment',
        text: source.slice(place).slice(1),
        trailing,
      });
    }
    return { body, errors };
  } catch (error) {
    // Thousands of nested brackets overflow the stack. Python refuses them too.
    if (!(error instanceof RangeError)) throw error;
    return whole(source, [source.place({ from: 0, to: text.length })]);
  }
}
