import type { CodeObject } from '../modes/mode-view.ts';
import { parsePython } from '../python-syntax/parse.ts';
import { Source } from '../python-syntax/source.ts';
import {
  allStatements,
  type Expression,
  type ExpressionOf,
  type Statement,
} from '../python-syntax/tree.ts';
import {
  BUILT_INS,
  constantBlock,
  memberBlock,
  nameBlock,
  numberBlock,
  socketFor,
  textBlock,
  withItems,
  type BlockState,
  type Layout,
  type LinedProgram,
  type Socket,
} from './state.ts';

/** Blockly walks a stack by recursion, so a longer program becomes one text block. */
const MAX_STATEMENTS = 300;

function rawBlock(text: string): BlockState {
  const lines = text.trimEnd().split('\n');
  const fields = Object.fromEntries(lines.map((line, index) => [`LINE${index}`, line]));
  return { type: 'py_raw', extraState: { count: lines.length }, fields };
}

/** Blocks have no line breaks, so a statement or a header that spans lines stays as it was written. */
function spansLines(statement: Statement): boolean {
  const spans = ({ line, endLine }: Expression | Statement): boolean => line !== endLine;
  if (statement.kind === 'if') return statement.branches.some(({ test }) => spans(test));
  if (statement.kind === 'for') return spans(statement.iterable);
  if (statement.kind === 'while') return spans(statement.test);
  return statement.kind !== 'def' && spans(statement);
}

class Reader {
  readonly blockOfLine: (string | undefined)[] = [];
  readonly #source: Source;
  readonly #lines: string[];
  readonly #objects: readonly CodeObject[];
  readonly #newId: () => string;

  constructor(text: string, objects: readonly CodeObject[], newId: () => string) {
    this.#source = new Source(text);
    this.#lines = text.split('\n');
    this.#objects = objects;
    this.#newId = newId;
  }

  stack(body: readonly Statement[]): BlockState | undefined {
    const blocks = body.map((statement) => {
      const id = this.#newId();
      const trailing = statement.kind === 'comment' && statement.trailing;
      // Outer statements come first, so each line ends up with its innermost block.
      for (let line = statement.line; line <= statement.endLine && !trailing; line++) {
        this.blockOfLine[line - 1] = id;
      }
      let blankLines = 0;
      if (this.#source.startsLine(statement.from)) {
        while (this.#lines[statement.line - 2 - blankLines]?.trim() === '') blankLines++;
      }
      const layout: Layout = trailing ? { trailing } : { blankLines };
      const data = trailing || blankLines > 0 ? JSON.stringify(layout) : undefined;
      return { ...this.#statement(statement), id, data };
    });
    return blocks.reduceRight<BlockState | undefined>(
      (next, block) => (next ? { ...block, next: { block: next } } : block),
      undefined,
    );
  }

  #body(body: readonly Statement[]): Socket {
    return body.length === 1 && body[0]!.kind === 'pass' ? {} : { block: this.stack(body) };
  }

  #socket(expression: Expression, empty?: BlockState): Socket {
    return socketFor(this.#value(expression), empty);
  }

  #test(expression: Expression): Socket {
    return this.#socket(expression, constantBlock('False'));
  }

  #statement(node: Statement): BlockState {
    if (node.kind === 'opaque') return rawBlock(node.text);
    if (spansLines(node)) return rawBlock(this.#source.dedented(node));
    switch (node.kind) {
      case 'assign': {
        const OPERATOR = `${node.operator ?? ''}=`;
        const VALUE = this.#socket(node.value);
        if (node.target.kind === 'name') {
          return {
            type: 'py_assign',
            fields: { NAME: node.target.name, OPERATOR },
            inputs: { VALUE },
          };
        }
        const TARGET = this.#socket(node.target);
        return { type: 'py_store', fields: { OPERATOR }, inputs: { TARGET, VALUE } };
      }
      case 'expression': {
        const block = node.value.kind === 'call' ? this.#call(node.value, true) : undefined;
        return block ?? rawBlock(this.#source.slice(node));
      }
      case 'if': {
        const inputs: Record<string, Socket> = {};
        node.branches.forEach(({ test, body }, index) => {
          inputs[`TEST${index}`] = this.#test(test);
          inputs[`DO${index}`] = this.#body(body);
        });
        if (node.otherwise) inputs.ELSE = this.#body(node.otherwise);
        const extraState = { count: node.branches.length, otherwise: Boolean(node.otherwise) };
        return { type: 'py_if', extraState, inputs };
      }
      case 'for': {
        const { iterable: items, variable: NAME } = node;
        const DO = this.#body(node.body);
        const isRange = items.kind === 'call' && this.#source.slice(items.callee) === 'range';
        return isRange && items.args.length === 1
          ? {
              type: 'py_repeat',
              fields: { NAME },
              inputs: { TIMES: this.#socket(items.args[0]!), DO },
            }
          : {
              type: 'py_for',
              fields: { NAME },
              inputs: { ITEMS: this.#socket(items, textBlock('')), DO },
            };
      }
      case 'while':
        return {
          type: 'py_while',
          inputs: { TEST: this.#test(node.test), DO: this.#body(node.body) },
        };
      case 'def': {
        const fields = { NAME: node.name, PARAMETERS: node.parameters.join(', ') };
        return { type: 'py_def', fields, inputs: { DO: this.#body(node.body) } };
      }
      case 'return':
        return withItems({ type: 'py_return' }, node.value ? [this.#value(node.value)] : []);
      case 'comment':
        return { type: 'py_comment', fields: { TEXT: node.text.replace(/^ /, '') } };
      default:
        return { type: 'py_jump', fields: { WORD: node.kind } };
    }
  }

  /** The level's own block for `object.member`, which has `args` if it is called. */
  #member(node: Expression, kind: string, args: Expression[] = []): BlockState | undefined {
    if (node.kind !== 'attribute') return undefined;
    const object = this.#objects.find(({ name }) => name === this.#source.slice(node.object));
    const member = object?.members.find((one) => one.name === node.name && one.kind === kind);
    if (!object || !member || args.length !== (member.choices ? 1 : 0)) return undefined;
    const choice = args[0]?.kind === 'string' ? args[0].value : '';
    return member.choices?.includes(choice) === false
      ? undefined
      : memberBlock(object, member, choice);
  }

  #call({ callee, args }: ExpressionOf<'call'>, isStatement: boolean): BlockState | undefined {
    const own = this.#member(callee, isStatement ? 'command' : 'sense', args);
    if (own || (callee.kind !== 'name' && callee.kind !== 'attribute')) return own;
    const items = args.map((argument) => this.#value(argument));
    const suffix = isStatement ? '' : '_value';
    const fields = { NAME: callee.name };
    if (callee.kind === 'attribute') {
      const inputs = { OBJECT: this.#socket(callee.object, textBlock('')) };
      return withItems({ type: `py_method${suffix}`, fields, inputs }, items);
    }
    if (!isStatement && items.length === 1 && BUILT_INS.includes(callee.name)) {
      return {
        type: 'py_built_in',
        fields,
        inputs: { VALUE: socketFor(items[0]!, textBlock('')) },
      };
    }
    const isPrint = isStatement && callee.name === 'print';
    return withItems(isPrint ? { type: 'py_print' } : { type: `py_call${suffix}`, fields }, items);
  }

  #value(node: Expression): BlockState {
    const CODE = node.kind === 'opaque' ? node.text : this.#source.slice(node);
    return this.#knownValue(node) ?? { type: 'py_raw_value', fields: { CODE } };
  }

  #knownValue(node: Expression): BlockState | undefined {
    switch (node.kind) {
      case 'number':
        return numberBlock(node.text);
      case 'string':
        return {
          ...textBlock(node.text.slice(1, -1)),
          data: JSON.stringify({ quote: node.text[0] }),
        };
      case 'boolean':
        return constantBlock(node.value ? 'True' : 'False');
      case 'none':
        return constantBlock('None');
      case 'name':
        return nameBlock(node.name);
      case 'attribute':
        return this.#member(node, 'attribute');
      case 'index': {
        const ITEMS = this.#socket(node.object, textBlock(''));
        return { type: 'py_index', inputs: { ITEMS, INDEX: this.#socket(node.index) } };
      }
      case 'call':
        return this.#call(node, false);
      case 'list':
        return withItems(
          { type: 'py_list' },
          node.items.map((item) => this.#value(item)),
        );
      case 'unary':
        if (node.operator === 'not')
          return { type: 'py_not', inputs: { VALUE: this.#test(node.operand) } };
        if (node.operator === '+') return undefined;
        if (node.operand.kind === 'number') return numberBlock(`-${node.operand.text}`);
        return { type: 'py_negative', inputs: { VALUE: this.#socket(node.operand) } };
      case 'arithmetic':
      case 'comparison':
      case 'logic': {
        const [LEFT, RIGHT] = [node.left, node.right].map((side) =>
          node.kind === 'logic' ? this.#test(side) : this.#socket(side),
        ) as [Socket, Socket];
        return {
          type: `py_${node.kind}`,
          fields: { OPERATOR: node.operator },
          inputs: { LEFT, RIGHT },
        };
      }
      default:
        return undefined;
    }
  }
}

/** One stack of blocks. Python that has no block, broken Python too, is kept in text blocks. */
export function fromPython(
  source: string,
  objects: readonly CodeObject[],
  newId: () => string,
): LinedProgram {
  const reader = new Reader(source, objects, newId);
  const { body } = parsePython(source);
  const whole = { ...body[0]!, from: 0, line: 1, endLine: body.at(-1)?.endLine ?? 1, text: source };
  const fits = allStatements(body).length <= MAX_STATEMENTS;
  const stack = reader.stack(fits ? body : [{ ...whole, kind: 'opaque' }]);
  return { source, stacks: stack ? [stack] : [], blockOfLine: reader.blockOfLine };
}
