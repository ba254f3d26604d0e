import { parser } from '@lezer/python';
import type { BlockState, LinedProgram } from './state.ts';
import { field, input, items, layoutOf, valueOf } from './values-to-python.ts';

const INDENT = '    ';

/** Whether each line begins inside a string, where indenting it would change the string. */
function insideString(lines: readonly string[]): boolean[] {
  const tree = parser.parse(lines.join('\n'));
  let start = 0;
  return lines.map((line) => {
    const { name } = tree.resolveInner(start);
    start += line.length + 1;
    return name === 'String' || name === 'FormatString';
  });
}

class Writer {
  readonly lines: string[] = [];
  readonly blockOfLine: (string | undefined)[] = [];
  #codeLines = 0;
  /** Whether the last line has code and no comment yet. */
  #takesComment = false;

  stack(first: BlockState | undefined, indent: string): void {
    for (let block = first; block; block = block.next?.block) {
      const { blankLines = 0 } = layoutOf(block);
      for (let line = 0; line < blankLines && this.lines.length > 0; line++) this.#add('');
      this.#statement(block, indent);
    }
  }

  #add(text: string, block?: BlockState): void {
    this.lines.push(text);
    this.blockOfLine.push(block?.id);
    this.#takesComment = !/^\s*(#|$)/.test(text);
    if (this.#takesComment) this.#codeLines++;
  }

  #suite(block: BlockState, header: string, body: string, indent: string): void {
    this.#add(`${indent}${header}:`, block);
    const before = this.#codeLines;
    this.stack(block.inputs?.[body]?.block, indent + INDENT);
    if (this.#codeLines === before) this.#add(`${indent}${INDENT}pass`, block);
  }

  #statement(block: BlockState, indent: string): void {
    const line = (text: string): void => this.#add(indent + text, block);
    const suite = (header: string, body = 'DO'): void => this.#suite(block, header, body, indent);
    const name = field(block, 'NAME');
    const { count = 0, otherwise } = block.extraState ?? {};
    switch (block.type) {
      case 'py_assign':
      case 'py_store':
        return line(
          `${name || input(block, 'TARGET')} ${field(block, 'OPERATOR')} ${input(block, 'VALUE')}`,
        );
      case 'py_if':
        for (let at = 0; at < count; at++) {
          suite(`${at ? 'elif' : 'if'} ${input(block, `TEST${at}`)}`, `DO${at}`);
        }
        return otherwise ? suite('else', 'ELSE') : undefined;
      case 'py_repeat':
        return suite(`for ${name} in range(${input(block, 'TIMES')})`);
      case 'py_for':
        return suite(`for ${name} in ${input(block, 'ITEMS')}`);
      case 'py_while':
        return suite(`while ${input(block, 'TEST')}`);
      case 'py_def':
        return suite(`def ${name}(${field(block, 'PARAMETERS')})`);
      case 'py_return':
        return line(`return ${items(block)}`.trimEnd());
      case 'py_jump':
        return line(field(block, 'WORD'));
      case 'py_comment': {
        const comment = `# ${field(block, 'TEXT')}`.trimEnd();
        if (!layoutOf(block).trailing || !this.#takesComment) return line(comment);
        this.lines.push(`${this.lines.pop()}  ${comment}`);
        this.#takesComment = false;
        return;
      }
      case 'py_raw': {
        const lines = Array.from({ length: count }, (_, at) => field(block, `LINE${at}`));
        const kept = insideString(lines);
        return lines.forEach((text, at) =>
          this.#add(kept[at] || !text ? text : indent + text, block),
        );
      }
      default:
        return line(valueOf(block)![0]);
    }
  }
}

/** Every stack is part of the program, from the top of the workspace down. A loose value is a line too. */
export function toPython(stacks: BlockState[]): LinedProgram {
  const writer = new Writer();
  const ordered = stacks.toSorted((a, b) => (a.y ?? 0) - (b.y ?? 0) || (a.x ?? 0) - (b.x ?? 0));
  for (const stack of ordered) writer.stack(stack, '');
  const source = writer.lines.map((line) => `${line}\n`).join('');
  return { source, stacks, blockOfLine: writer.blockOfLine };
}
