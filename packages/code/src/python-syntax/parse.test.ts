import { describe, expect, it } from 'vitest';
import { constructsUsed } from './constructs.ts';
import { parsePython } from './parse.ts';
import { bodiesOf, type Expression, type Statement } from './tree.ts';

function grouped(node: Expression): string {
  if ('left' in node) return `(${grouped(node.left)} ${node.operator} ${grouped(node.right)})`;
  if (node.kind === 'unary') return `(${node.operator} ${grouped(node.operand)})`;
  if (node.kind === 'call') return `${grouped(node.callee)}(${node.args.map(grouped).join()})`;
  if (node.kind === 'attribute') return `${grouped(node.object)}.${node.name}`;
  if (node.kind === 'index') return `${grouped(node.object)}[${grouped(node.index)}]`;
  if ('items' in node) return `${node.kind}:${node.items.map(grouped).join()}`;
  if (node.kind === 'opaque') return `<${node.text}>`;
  return node.kind === 'name' ? node.name : 'value' in node ? String(node.value) : 'None';
}

function outline(body: Statement[]): string {
  const word = (node: Statement) => (node.kind === 'comment' ? `#${node.text}` : node.kind);
  return body
    .map(
      (node) =>
        word(node) +
        bodiesOf(node)
          .map((list) => `[${outline(list)}]`)
          .join(''),
    )
    .join(' ');
}

describe('parsePython', () => {
  it.each([
    ['a and not b or c', '((a and (not b)) or c)'],
    ['not a == b and c', '((not (a == b)) and c)'],
    ['1 - 2 - 3 * 4', '((1 - 2) - (3 * 4))'],
    ['-2 ** -3 ** 4 * 5', '((- (2 ** (- (3 ** 4)))) * 5)'],
    ['(1 + 2) * 3', '((1 + 2) * 3)'],
    ['a is not None or b not in c', '((a is not None) or (b not in c))'],
    ['a.b(1, [2], (3, 4))[0]', 'a.b(1,list:2,tuple:3,4)[0]'],
    ['"a\\"\\n"', 'a"\n'],
    ['a < b < c', '<a < b < c>'],
    ['a | b + 1', '<a | b + 1>'],
    ['not a if b else c', '<not a if b else c>'],
    ['(a if b else c) + 1', '(<(a if b else c)> + 1)'],
    ['print(a, end="")', '<print(a, end="")>'],
    ['f(*a)', '<f(*a)>'],
    ['a[1:2]', '<a[1:2]>'],
    ['123456789012345678901', '<123456789012345678901>'],
  ])('reads %s as Python does', (source, expected) => {
    const [statement] = parsePython(source).body;
    expect(statement?.kind === 'expression' && grouped(statement.value)).toBe(expected);
  });

  it.each([
    ['x = 1; x += 2\na, b = 1, 2\nimport os', 'assign assign opaque opaque'],
    ['def f(a, b):\n  return a\ndef g(a=1):\n  pass', 'def[return] opaque'],
    [
      'if a: #1\n  pass\n  #2\nelif b:\n  #3\n  break\nelse:\n  f() #4\n#5',
      'if[#1 pass #2][#3 break][expression #4] #5',
    ],
    [
      'for i in x:\n  while a:\n    f()\n    #1\n  #2\n#3\nf()',
      'for[while[expression #1] #2] #3 expression',
    ],
    ['x = [1, #1\n  2]\n#2', 'opaque #2'],
    ['if a:\r\n  f()\r\n\r\n  g()\r\n', 'if[expression expression]'],
    ['', ''],
  ])('outlines %j', (source, expected) => {
    expect(outline(parsePython(source).body)).toBe(expected);
  });

  it('keeps unknown statements as text at the margin, with their lines', () => {
    const [loop] = parsePython(
      'while a:\n  try:\n    s = """\n  x"""\n  except E:\n    pass\n',
    ).body;
    expect(bodiesOf(loop!)[0]).toMatchObject([
      { text: 'try:\n  s = """\n  x"""\nexcept E:\n  pass', line: 2, endLine: 6 },
    ]);
  });

  it.each([
    ['x = 1\nif x\n  f()', 2],
    ['x = 1\n  y = 2', 2],
    ['print "a"', 1],
  ])('gives the line of the error in %j and keeps the text', (source, line) => {
    const { body, errors } = parsePython(source);
    expect(errors[0]?.line).toBe(line);
    expect(body).toMatchObject([{ kind: 'opaque', text: source }]);
  });
});

describe('constructsUsed', () => {
  it('finds constructs at any depth', () => {
    const source = 'def f():\n  try:\n    for i in [1]:\n      if i: x = 1\n  finally: pass';
    expect(constructsUsed(source)).toEqual(['variable', 'for', 'if', 'function', 'list']);
  });

  it('ignores comments, strings and empty loops', () => {
    expect(constructsUsed('# for\nprint("while x:")\nfor i in range(3):\n  pass')).toEqual([]);
  });
});
