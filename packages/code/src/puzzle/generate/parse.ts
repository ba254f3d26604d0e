// Step 1: the solution as a syntax tree.
import { say } from '../../problems/say.ts';
import { parsePython } from '../../python-syntax/parse.ts';
import {
  allStatements,
  type Expression,
  type ExpressionOf,
  type Statement,
} from '../../python-syntax/tree.ts';
import { MAX_SOURCE } from '../../rules/program.ts';
import { refusal } from '../rules/script/refusal.ts';
import { unsupported } from '../rules/script/run.ts';

export interface Solution {
  source: string;
  body: Statement[];
  statements: Statement[];
  expressions: Expression[];
  /** The statements that give a command, such as `block1.move_up()`. */
  calls: ExpressionOf<'call'>[];
}

/** A solution in a web page is often indented as a whole. Lines keep their numbers. */
function dedent(text: string): string {
  const lines = text.split(/\r\n?|\n/);
  const margin = /^[ \t]*/.exec(lines.find((line) => line.trim()) ?? '')![0];
  const shared = lines.every((line) => !line.trim() || line.startsWith(margin));
  const kept = lines.map((line) => (shared ? line.slice(margin.length) : line).trimEnd());
  return `${kept.join('\n').trimEnd()}\n`;
}

function partsOf(node: Expression): Expression[] {
  if ('left' in node) return [node.left, node.right];
  if ('items' in node) return node.items;
  if (node.kind === 'call') return [node.callee, ...node.args];
  if (node.kind === 'index') return [node.object, node.index];
  if (node.kind === 'attribute') return [node.object];
  return node.kind === 'unary' ? [node.operand] : [];
}

function withParts(node: Expression): Expression[] {
  return [node, ...partsOf(node).flatMap(withParts)];
}

function expressionsOf(statement: Statement): Expression[] {
  if (statement.kind === 'if') return statement.branches.map(({ test }) => test);
  if (statement.kind === 'for') return [statement.iterable];
  if (statement.kind === 'while') return [statement.test];
  return 'value' in statement && statement.value ? [statement.value] : [];
}

const MAX_LINE = 400;

export function parseSolution(text: string): Solution {
  const source = dedent(text);
  const long = source.split('\n').findIndex((line) => line.length > MAX_LINE);
  if (source.length > MAX_SOURCE || long >= 0) {
    const limits = { most: String(MAX_SOURCE), line: MAX_LINE };
    throw refusal('too-large', Math.max(1, long + 1), say('solutionTooLong', limits));
  }
  const { body, errors } = parsePython(source);
  if (errors[0]) {
    const line = Math.min(errors[0].line, source.trimEnd().split('\n').length);
    throw refusal('syntax', line, say('notPython'));
  }
  const statements = allStatements(body);
  const expressions = statements.flatMap(expressionsOf).flatMap(withParts);
  const opaque = [...statements, ...expressions].find(({ kind }) => kind === 'opaque');
  if (opaque) throw unsupported(opaque);
  const calls = statements.flatMap((statement) => {
    if (statement.kind !== 'expression' || statement.value.kind !== 'call') return [];
    return statement.value.callee.kind === 'attribute' ? [statement.value] : [];
  });
  return { source, body, statements, expressions, calls };
}
