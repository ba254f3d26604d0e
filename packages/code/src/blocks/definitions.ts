// The blocks. Each reads as the Python that it stands for, so that switching to text holds no surprise.
import * as Blockly from 'blockly/core';
import { insertBelow } from './access.ts';
import {
  menuField,
  nameField,
  numberField,
  parametersField,
  textField,
  VariableField,
} from './fields.ts';
import { branches, itemList, makeReshapable, textLines, type Reshaping } from './reshaping.ts';
import { BUILT_INS, type Shape } from './state.ts';
import type { BlockStyle } from './theme.ts';

interface Definition {
  style: BlockStyle;
  /** A value has no place in a stack. A test is a value with pointed ends. */
  kind?: 'value' | 'test';
  /** `{FIELD}`, `<VALUE>`, `[BODY]`, `|INPUT|` to end a row of fields, and plain words. */
  form: string;
  fields?: Record<string, () => Blockly.Field>;
  /** The input that holds the + and − buttons, and what they do. */
  reshapes?: [input: string, how: Reshaping];
}

const menu = (words: string) => () => menuField(words.split('|'));
const named = (name: string): Definition['fields'] => ({ NAME: () => nameField(name) });
const ASSIGN = menu('=|+=|-=|*=|/=|//=|%=|**=');
const BINARY = '<LEFT> {OPERATOR} <RIGHT>';
const listed: Pick<Definition, 'reshapes'> = { reshapes: ['END', itemList()] };
const call: Definition = {
  style: 'functions',
  form: '{NAME} ( |START| ) |END|',
  fields: named('f'),
  ...listed,
};
const method: Definition = { ...call, style: 'lists', form: `<OBJECT> . ${call.form}` };

// prettier-ignore
const DEFINITIONS: Record<string, Definition> = {
  py_print: { style: 'print', form: 'print( |START| ) |END|', ...listed },
  py_assign: { style: 'variables', form: '{NAME} {OPERATOR} <VALUE>', fields: { ...named('x'), OPERATOR: ASSIGN } },
  py_store: { style: 'lists', form: '<TARGET> {OPERATOR} <VALUE>', fields: { OPERATOR: ASSIGN } },
  py_if: { style: 'control', form: 'if <TEST0> : |COLON0| [DO0]', reshapes: ['COLON0', branches] },
  py_repeat: { style: 'control', form: 'for {NAME} in range( <TIMES> ): |END| [DO]', fields: named('i') },
  py_for: { style: 'control', form: 'for {NAME} in <ITEMS> : |END| [DO]', fields: named('item') },
  py_while: { style: 'control', form: 'while <TEST> : |END| [DO]' },
  py_jump: { style: 'control', form: '{WORD} |END|', fields: { WORD: menu('break|continue|pass') } },
  py_def: { style: 'functions', form: 'def {NAME} ( {PARAMETERS} ): |END| [DO]', fields: { ...named('f'), PARAMETERS: parametersField } },
  py_return: { style: 'functions', form: 'return |START| |END|', reshapes: ['END', itemList(1)] },
  py_call: call,
  py_call_value: { ...call, kind: 'value' },
  py_built_in: { style: 'arithmetic', kind: 'value', form: '{NAME} ( <VALUE> ) |END|', fields: { NAME: () => menuField(BUILT_INS) } },
  py_method: method,
  py_method_value: { ...method, kind: 'value' },
  py_comment: { style: 'python', form: '# {TEXT} |END|', fields: { TEXT: textField } },
  py_raw: { style: 'python', form: '{LINE0} |FIRST|', fields: { LINE0: textField }, reshapes: ['FIRST', textLines] },
  py_raw_value: { style: 'python', kind: 'value', form: '{CODE} \u200b |END|', fields: { CODE: textField } },
  py_number: { style: 'arithmetic', kind: 'value', form: '{NUMBER} |END|', fields: { NUMBER: numberField } },
  py_text: { style: 'print', kind: 'value', form: '" {TEXT} " |END|', fields: { TEXT: textField } },
  py_constant: { style: 'logic', kind: 'test', form: '{WORD} |END|', fields: { WORD: menu('True|False|None') } },
  py_name: { style: 'variables', kind: 'value', form: '{NAME} |END|', fields: { NAME: () => new VariableField() as Blockly.Field } },
  py_list: { style: 'lists', kind: 'value', form: '[ |START| ] |END|', ...listed },
  py_index: { style: 'lists', kind: 'value', form: '<ITEMS> [ <INDEX> ] |END|' },
  py_negative: { style: 'arithmetic', kind: 'value', form: '- <VALUE>' },
  py_not: { style: 'logic', kind: 'test', form: 'not <VALUE>' },
  py_arithmetic: { style: 'arithmetic', kind: 'value', form: BINARY, fields: { OPERATOR: menu('+|-|*|/|//|%|**') } },
  py_comparison: { style: 'logic', kind: 'test', form: BINARY, fields: { OPERATOR: menu('==|!=|<|<=|>|>=|in|not in|is|is not') } },
  py_logic: { style: 'logic', kind: 'test', form: BINARY, fields: { OPERATOR: menu('and|or') } },
};

function connect(block: Blockly.Block, kind: Definition['kind']): void {
  block.setInputsInline(true);
  if (kind) return block.setOutput(true, kind === 'test' ? 'Boolean' : null);
  block.setPreviousStatement(true);
  block.setNextStatement(true);
  insertBelow(block);
}

function build(block: Blockly.Block, { style, kind, form, fields, reshapes }: Definition): void {
  let row: [field: string | Blockly.Field, name?: string][] = [];
  for (const part of form.split(/ ?([{<[|][A-Z]+0?[}>\]|]) ?/).filter(Boolean)) {
    const [, sign, name = ''] = /^([{<[|])([A-Z]+0?).$/.exec(part) ?? [];
    if (!sign || sign === '{') {
      row.push(sign ? [fields![name]!(), name] : [part]);
      continue;
    }
    const input =
      sign === '<' ? block.appendValueInput(name)
      : sign === '[' ? block.appendStatementInput(name)
      : reshapes?.[1] === textLines ? block.appendEndRowInput(name)
      : block.appendDummyInput(name); // prettier-ignore
    for (const [field, fieldName] of row) input.appendField(field, fieldName);
    row = [];
  }
  block.setStyle(style);
  connect(block, kind);
  if (reshapes) makeReshapable(block, block.getInput(reshapes[0])!, reshapes[1]);
}

/** A command, sense or attribute of the level. All that it needs is in its state, not in the page's registry. */
function buildMember(block: Blockly.Block): void {
  let shape: Shape = {};
  block.setStyle('commands');
  connect(block, block.type === 'py_sense' ? 'value' : undefined);
  block.saveExtraState = () => shape;
  block.loadExtraState = (given: Shape) => {
    shape = given;
    const members = given.members!;
    const { kind, choices, name: only } = members[0]!;
    const brackets = kind === 'attribute' ? '' : choices ? '(' : '()';
    block.removeInput('CALL', true);
    const row = block.appendDummyInput('CALL');
    if (members.length > 1) {
      const names = members.map(({ name }) => name);
      row.appendField(`${given.object}.`).appendField(
        menuField(names, (name) => name + brackets),
        'MEMBER',
      );
    } else row.appendField(`${given.object}.${only}${brackets}`);
    if (choices)
      row
        .appendField(
          menuField(choices, (word) => `"${word}"`),
          'CHOICE',
        )
        .appendField(')');
    if (kind === 'sense') block.setOutput(true, 'Boolean');
    block.setTooltip(
      () => members.find(({ name }) => name === (block.getFieldValue('MEMBER') ?? only))!.help,
    );
  };
}

export function defineBlocks(): void {
  for (const [type, definition] of Object.entries(DEFINITIONS)) {
    Blockly.Blocks[type] = {
      init(this: Blockly.Block): void {
        build(this, definition);
      },
    };
  }
  Blockly.Blocks.py_command = Blockly.Blocks.py_sense = {
    init(this: Blockly.Block): void {
      buildMember(this);
    },
  };
}
