import { parser } from '@lezer/python';

export const CONSTRUCTS = ['variable', 'for', 'while', 'if', 'function', 'list'] as const;
export type Construct = (typeof CONSTRUCTS)[number];

const CONSTRUCT_OF_NODE = new Map<string, Construct>([
  ['AssignStatement', 'variable'],
  ['UpdateStatement', 'variable'],
  ['ForStatement', 'for'],
  ['WhileStatement', 'while'],
  ['IfStatement', 'if'],
  ['FunctionDefinition', 'function'],
  ['ArrayExpression', 'list'],
  ['ArrayComprehensionExpression', 'list'],
]);
const IDLE_NODES = new Set([':', 'Comment', 'PassStatement']);

/**
 * The constructs in a program, at any depth, in the order of `CONSTRUCTS`. Words in comments and
 * strings do not count, nor does a loop, branch or function that holds nothing but `pass`.
 */
export function constructsUsed(source: string): Construct[] {
  const found = new Set<Construct>();
  parser.parse(source).iterate({
    enter: ({ name, node }) => {
      const construct = CONSTRUCT_OF_NODE.get(name);
      if (!construct) return;
      const bodies = node.getChildren('Body');
      const acts = bodies.some((body) => {
        let child = body.firstChild;
        while (child && IDLE_NODES.has(child.name)) child = child.nextSibling;
        return child !== null;
      });
      if (acts || bodies.length === 0) found.add(construct);
    },
  });
  return CONSTRUCTS.filter((construct) => found.has(construct));
}
