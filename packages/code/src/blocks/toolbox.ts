import type * as Blockly from 'blockly/core';
import type { EditorSetup } from '../editors/editor.ts';
import type { MessageKey } from '../messages/catalogue.ts';
import type { ToolboxGroup } from '../settings.ts';
import { parametersOf, variableNames } from './fields.ts';
import { fromPython } from './from-python.ts';
import { memberBlock, nameBlock, type BlockState } from './state.ts';
import { BLOCK_COLOURS, type BlockStyle } from './theme.ts';

type Item = Blockly.utils.toolbox.FlyoutItemInfo;

const CATEGORIES: [style: BlockStyle, name: MessageKey, groups: ToolboxGroup[]][] = [
  ['commands', 'groupCommands', ['commands']],
  ['control', 'groupControl', ['for', 'while', 'if']],
  ['logic', 'groupLogic', ['logic']],
  ['print', 'groupPrint', ['print']],
  ['variables', 'groupVariables', ['variables']],
  ['arithmetic', 'groupArithmetic', ['arithmetic']],
  ['functions', 'groupFunctions', ['functions']],
  ['lists', 'groupLists', ['lists']],
  ['python', 'groupPython', ['python']],
];

/** Each block on offer, as Python. `= …` is a value. */
const SAMPLES: Record<ToolboxGroup, string[]> = {
  commands: [],
  for: ['for i in range(3): pass'],
  while: ['while False: pass', 'break'],
  if: ['if False: pass', 'if False: pass\nelse: pass'],
  logic: ['= 0 == 0', '= True and True', '= not True', '= True'],
  print: ['print("Hello")', '= "text"', '= input("Name? ")', '= str(0)'],
  variables: ['x = 0', 'x += 1'],
  arithmetic: ['= 1', '= 1 + 1', '= 2 * 3', '= int("7")', '= round(2.7)'],
  functions: ['def hop(): pass', 'return 0'],
  lists: [
    'items = [1, 2]',
    '= [1, 2]',
    '= items[0]',
    '= len(items)',
    'items.append(3)',
    'items[0] = 1',
    'for item in items: pass',
  ],
  python: ['import random', '= random.random', '# note'],
};

function sampleBlock(sample: string): BlockState {
  const isValue = sample.startsWith('=');
  const block = fromPython(isValue ? `_ ${sample}` : sample, [], () => '').stacks[0]!;
  const socket = block.inputs?.VALUE;
  return { ...(isValue ? (socket!.block ?? socket!.shadow!) : block), id: undefined };
}

/** The blocks that depend on the level, or on what the program has defined so far. */
function ownBlocks(
  group: ToolboxGroup,
  setup: EditorSetup,
  workspace?: Blockly.Workspace,
): BlockState[] {
  if (group === 'commands') {
    return setup.objects.flatMap((object) =>
      object.members.map((member) => memberBlock(object, member)),
    );
  }
  if (!workspace) return [];
  if (group === 'variables') return variableNames(workspace).map(nameBlock);
  if (group !== 'functions') return [];
  return workspace.getBlocksByType('py_def', true).flatMap((block) => {
    const call = `${block.getFieldValue('NAME')}(${parametersOf(block).map(() => 0)})`;
    const returns = block.getDescendants(false).some(({ type }) => type === 'py_return');
    return (returns ? [call, `= ${call}`] : [call]).map(sampleBlock);
  });
}

function itemsOf(
  groups: ToolboxGroup[],
  setup: EditorSetup,
  workspace?: Blockly.Workspace,
): Item[] {
  return groups
    .filter((group) => setup.groups.includes(group))
    .flatMap((group) => [...SAMPLES[group].map(sampleBlock), ...ownBlocks(group, setup, workspace)])
    .map((block) => ({ kind: 'block', gap: 10, ...block }) as Item);
}

export function toolboxOf(setup: EditorSetup): Blockly.utils.toolbox.ToolboxInfo {
  const contents = CATEGORIES.filter(([, , groups]) => itemsOf(groups, setup).length > 0).map(
    ([style, name]) => ({
      kind: 'category',
      name: setup.t(name),
      colour: BLOCK_COLOURS[style],
      custom: style,
    }),
  );
  return { kind: 'categoryToolbox', contents };
}

/** A category is filled each time it opens. */
export function fillToolbox(workspace: Blockly.WorkspaceSvg, setup: EditorSetup): void {
  for (const [style, , groups] of CATEGORIES) {
    workspace.registerToolboxCategoryCallback(style, () => itemsOf(groups, setup, workspace));
  }
}
