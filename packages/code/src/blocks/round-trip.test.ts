import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outputOf } from '../sandbox/recording.ts';
import { startPython } from '../testing/node-python.ts';
import { fromPython } from './from-python.ts';
import { textBlock } from './state.ts';
import { toPython } from './to-python.ts';

const robot = {
  name: 'robot',
  members: [
    { name: 'up', kind: 'command', help: '' },
    { name: 'can_move', kind: 'sense', choices: ['up', 'down'], help: '' },
    { name: 'position', kind: 'attribute', help: '' },
  ],
};

function read(source) {
  let id = 0;
  return fromPython(source, [robot], () => `b${++id}`);
}
const typesOf = (source) =>
  [
    ...JSON.stringify(read(source).stacks, (key, value) =>
      key === 'shadow' ? undefined : value,
    ).matchAll(/"py_(\w+)"/g),
  ].map((match) => match[1]);
const again = (source) => toPython(read(source).stacks).source;

describe('Python to blocks and back', () => {
  test.each([
    ['robot.up()', 'command'],
    ['while robot.can_move("down"):\n    pass', 'while sense'],
    ['x = robot.position', 'assign sense'],
    ['robot.can_move("sideways")', 'method name'],
    ["print('it', \"'s\\n\", -3, 1e3, None)", 'print'],
    ['for i in range(3):\n    total += i', 'repeat assign name'],
    ['for word in ["a", "b"]:\n    words.append(word)', 'for list method name name'],
    [
      'if a:\n    break\nelif not b or c:\n    pass\nelse:\n    continue',
      'if name jump logic not name name jump',
    ],
    [
      'def area(w, h):\n    return w * (h - 1)\n\n\narea(2, 3)',
      'def return arithmetic name arithmetic name call',
    ],
    ['marks[0] = len(marks)', 'store index name built_in name'],
    [
      '# Start\nx = 1  # one\nif x:  # why\n    # nothing yet\n    pass',
      'comment assign comment if name comment comment jump',
    ],
    ['import math', 'raw'],
    ['print(f"{x:>3}", {1: 2}, (1, 2), math.pi)', 'print raw_value raw_value raw_value raw_value'],
    ['if x:\n    try:\n        y = """a\n b"""\n\n    except E:\n        pass', 'if name raw'],
    ['grid = [\n    [1, 2],  # top\n]', 'raw'],
    ['for i in range(3)\n  oops(', 'raw'],
  ])('%j is unchanged', (source, types) => {
    expect(again(`${source}\n`)).toBe(`${source}\n`);
    expect(typesOf(source).join(' ')).toBe(types);
  });

  test('a very long program is one text block', () => {
    const source = 'x += 1\n'.repeat(2800);
    expect([typesOf(source), again(source)]).toEqual([['raw'], source]);
  });

  test('each line leads to its innermost block, in both directions', () => {
    const { stacks, blockOfLine } = read('if a:\n  b()\nelse:\n  c()\nd()');
    expect(blockOfLine).toEqual(['b1', 'b2', 'b1', 'b3', 'b4']);
    expect(toPython(stacks).blockOfLine).toEqual(blockOfLine);
  });

  test('stacks run from the top down, and typed quotes and backslashes stay text', () => {
    const stacks = [{ ...textBlock('say "hi" \\'), y: 50 }, { ...read('a()').stacks[0], y: 10 }]; // prettier-ignore
    expect(toPython(stacks).source).toBe('a()\n"say \\"hi\\" \\\\"\n');
  });

  test('a text block is bracketed when it is moved into a sum', () => {
    const [sum] = read('x = y * 2').stacks;
    sum.inputs.VALUE.block.inputs.LEFT.block = {
      type: 'py_raw_value',
      fields: { CODE: 'a if b else c' },
    };
    expect(toPython([sum]).source).toBe('x = (a if b else c) * 2\n');
  });

  test('CPython reads any expression the same after the trip', async () => {
    const run = await startPython();
    const operators = '+ - * / // % ** == < in and or << |'.split(' ');
    const { expression } = fc.letrec((tie) => ({
      expression: fc.oneof(
        { maxDepth: 4, depthSize: 'xlarge' },
        fc.constantFrom('a', '2', '-1.5', '"s"', 'True', 'f()'),
        ...[([a, op, b]) => `${a} ${op} ${b}`, ([a, op, b]) => `(${a} ${op} ${b})`].map((write) =>
          fc.tuple(tie('expression'), fc.constantFrom(...operators), tie('expression')).map(write),
        ),
        fc
          .tuple(
            fc.constantFrom(
              '-#',
              '(not #)',
              '(#)[0]',
              '(#).m(1)',
              'g(#)',
              '[#]',
              '(1 if # else 2)',
            ),
            tie('expression'),
          )
          .map(([form, inner]) => form.replace('#', inner)),
      ),
    }));
    const pairs = fc
      .sample(expression, { numRuns: 500, seed: 1 })
      .map((text) => [`x = ${text}\n`, again(`x = ${text}\n`)]);
    // Python flattens `a or b or c` but not `(a or b) or c`, which means the same.
    const source = `
import ast
class Flat(ast.NodeTransformer):
    def visit_BoolOp(self, node):
        self.generic_visit(node)
        first = node.values[0]
        if isinstance(first, ast.BoolOp) and type(first.op) is type(node.op):
            node.values[:1] = first.values
        return node
tree = lambda text: ast.dump(Flat().visit(ast.parse(text)))
print([pair for pair in ${JSON.stringify(pairs)} if tree(pair[0]) != tree(pair[1])])`;
    expect(outputOf(run({ source }))).toBe('[]\n');
    expect(pairs.filter(([before, after]) => before !== after).length).toBeGreaterThan(50);
  });
});
