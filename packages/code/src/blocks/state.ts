// Programs as Blockly's JSON. The conversions to and from Python work on this, with no DOM.
import type { CodeObject, Member } from '../modes/mode-view.ts';

export interface BlockState {
  type: string;
  id?: string;
  x?: number;
  y?: number;
  /** A `Layout` as JSON. */
  data?: string;
  fields?: Record<string, string>;
  inputs?: Record<string, Socket>;
  extraState?: Shape;
  next?: Socket;
}

/** A shadow is the default that shows, and can be typed in, while no block is plugged in. */
export type Socket = { block?: BlockState; shadow?: BlockState };

/** What a block's type leaves open. */
export interface Shape {
  /** Arguments, items, lines of text or `if` and `elif` branches. */
  count?: number;
  otherwise?: boolean;
  object?: string;
  /** The members that a level's block can be switched between. They share a kind and choices. */
  members?: Member[];
}

/** How the text was written, kept so that editing blocks does not reformat it. */
export interface Layout {
  blankLines?: number;
  /** A comment on the line of the code before it. */
  trailing?: boolean;
  quote?: string;
}

/** A program with the id of the block that stands for each line, from line 1 at index 0. */
export interface LinedProgram {
  source: string;
  stacks: BlockState[];
  blockOfLine: (string | undefined)[];
}

export const numberBlock = (value: number | string): BlockState => ({
  type: 'py_number',
  fields: { NUMBER: String(value) },
});
export const textBlock = (text: string): BlockState => ({
  type: 'py_text',
  fields: { TEXT: text },
});
export const nameBlock = (name: string): BlockState => ({
  type: 'py_name',
  fields: { NAME: name },
});
export const constantBlock = (word: string): BlockState => ({
  type: 'py_constant',
  fields: { WORD: word },
});

/** Functions of one value that have a block of their own. */
export const BUILT_INS = 'int float str len round abs sum min max sorted input'.split(' ');

const TYPED_IN_PLACE = new Set(['py_number', 'py_text', 'py_constant']);

export function socketFor(value: BlockState, empty = numberBlock(0)): Socket {
  return TYPED_IN_PLACE.has(value.type) ? { shadow: value } : { block: value, shadow: empty };
}

/** A block whose inputs end in any number of values. */
export function withItems(block: BlockState, items: BlockState[]): BlockState {
  const empty = block.type === 'py_print' ? textBlock('') : undefined;
  const sockets = items.map((item, index) => [`ITEM${index}`, socketFor(item, empty)]);
  const inputs = { ...block.inputs, ...Object.fromEntries(sockets) };
  return { ...block, extraState: { count: items.length }, inputs };
}

export function memberBlock(object: CodeObject, member: Member, choice?: string): BlockState {
  const members = object.members.filter(
    ({ kind, choices }) =>
      kind === member.kind && kind !== 'attribute' && String(choices) === String(member.choices),
  );
  return {
    type: member.kind === 'command' ? 'py_command' : 'py_sense',
    extraState: { object: object.name, members: members.length > 0 ? members : [member] },
    fields: {
      ...(members.length > 1 && { MEMBER: member.name }),
      ...(member.choices && { CHOICE: choice ?? member.choices[0]! }),
    },
  };
}
