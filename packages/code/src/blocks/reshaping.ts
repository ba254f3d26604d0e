// Blocks that grow and shrink by their + and − buttons.
import * as Blockly from 'blockly/core';
import { buttonField, textField } from './fields.ts';
import { constantBlock, numberBlock, textBlock, type BlockState, type Shape } from './state.ts';

export interface Reshaping {
  first: Shape;
  /** Adds and removes inputs, leaving the others as they are. */
  apply(block: Blockly.Block, shape: Shape): void;
  /** The shape after a press of + or −. */
  press(shape: Shape, by: 1 | -1): Shape;
}

const counting =
  (min: number, max = Infinity): Reshaping['press'] =>
  ({ count = 0 }, by) => ({ count: Math.max(min, Math.min(max, count + by)) });

/** What was typed in the parts that − took away. Undo, or +, brings it back. */
const removed = new WeakMap<
  Blockly.Block,
  Record<string, { shadow?: Blockly.serialization.blocks.State | null; text?: string }>
>();

function removeInput(block: Blockly.Block, name: string): void {
  const { connection, fieldRow } = block.getInput(name)!;
  const typed = { shadow: connection?.getShadowState(true), text: fieldRow[0]?.getValue() };
  removed.set(block, { ...removed.get(block), [name]: typed });
  block.removeInput(name);
}

function addSocket(block: Blockly.Block, name: string, empty: BlockState): Blockly.Input {
  const input = block.appendValueInput(name);
  input.connection!.setShadowState(removed.get(block)?.[name]?.shadow ?? empty);
  return input;
}

/** Makes inputs `name0`, `name1` and so on number `count`. */
function fit(
  block: Blockly.Block,
  names: string[],
  count: number,
  add: (at: number) => void,
): void {
  for (let at = 0; at < count; at++) if (!block.getInput(`${names[0]}${at}`)) add(at);
  for (let at = count; block.getInput(`${names[0]}${at}`); at++) {
    for (const name of names) removeInput(block, `${name}${at}`);
  }
}

/** Values parted by commas, before the input `END`. */
export function itemList(max?: number): Reshaping {
  return {
    first: { count: 0 },
    press: counting(0, max),
    apply(block, { count = 0 }) {
      fit(block, ['ITEM'], count, (at) => {
        const empty = block.type === 'py_print' ? textBlock('') : numberBlock(0);
        const input = addSocket(block, `ITEM${at}`, empty);
        if (at > 0) input.appendField(',');
        block.moveInputBefore(`ITEM${at}`, 'END');
      });
    },
  };
}

/** The first line and the buttons are the block's own. */
export const textLines: Reshaping = {
  first: { count: 1 },
  press: counting(1),
  apply(block, { count = 1 }) {
    fit(block, ['ROW'], count - 1, (at) => {
      const field = textField(removed.get(block)?.[`ROW${at}`]?.text);
      block.appendEndRowInput(`ROW${at}`).appendField(field, `LINE${at + 1}`);
    });
  },
};

/** + adds an `else`, then `elif`s. − takes the `else` away, then the `elif`s. */
export const branches: Reshaping = {
  first: { count: 1, otherwise: false },
  press({ count = 1, otherwise }, by) {
    if (by > 0) return { count: otherwise ? count + 1 : count, otherwise: true };
    return { count: otherwise ? count : Math.max(1, count - 1), otherwise: false };
  },
  apply(block, { count = 1, otherwise }) {
    fit(block, ['TEST', 'COLON', 'DO'], count, (at) => {
      addSocket(block, `TEST${at}`, constantBlock('False')).appendField('elif');
      block.appendDummyInput(`COLON${at}`).appendField(':');
      block.appendStatementInput(`DO${at}`);
    });
    for (const name of ['OTHERWISE', 'ELSE']) {
      if (!otherwise) block.removeInput(name, true);
      else if (block.getInput(name)) block.moveInputBefore(name, null);
      else if (name === 'ELSE') block.appendStatementInput(name);
      else block.appendDummyInput(name).appendField('else:');
    }
  },
};

export function makeReshapable(block: Blockly.Block, buttons: Blockly.Input, how: Reshaping): void {
  let shape = how.first;
  block.saveExtraState = () => shape;
  block.loadExtraState = (given: Shape) => how.apply(block, (shape = given));
  const press = (by: 1 | -1): void => {
    if (block.isInFlyout) return;
    const before = JSON.stringify(shape);
    Blockly.Events.setGroup(true);
    block.loadExtraState!(how.press(shape, by));
    Blockly.Events.fire(
      new Blockly.Events.BlockChange(block, 'mutation', null, before, JSON.stringify(shape)),
    );
    Blockly.Events.setGroup(false);
  };
  buttons.appendField(
    buttonField('remove', () => press(-1)),
    'REMOVE',
  );
  buttons.appendField(
    buttonField('add', () => press(1)),
    'ADD',
  );
}
