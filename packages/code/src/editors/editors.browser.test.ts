import { translator } from '@playleaf/core/messages';
import { sendKeys } from '@web/test-runner-commands';
import * as Blockly from 'blockly/core';
import { expect } from 'chai';
import { english } from '../messages/en.ts';
import { TOOLBOX_GROUPS } from '../settings.ts';
import { BlockEditor } from './block-editor.ts';
import { TextEditor } from './text-editor.ts';

const door = { name: 'door1', members: [{ name: 'open', kind: 'command', help: 'Opens.' }] };
const stage = document.body
  .appendChild(document.createElement('div'))
  .attachShadow({ mode: 'open' });
afterEach(() => stage.replaceChildren());

async function until(condition) {
  while (!condition()) await new Promise(requestAnimationFrame);
}

async function press(keys) {
  for (const key of keys.split(' ')) await sendKeys({ press: key });
}

async function open(Kind, source, more = {}) {
  const setup = {
    t: translator(english),
    locale: 'en',
    objects: [door],
    groups: TOOLBOX_GROUPS,
    locked: false,
    ...more,
  };
  const editor = stage.appendChild(Object.assign(new Kind(), { setup, source }));
  editor.style.height = '260px';
  await editor.updateComplete;
  return editor;
}

const workspaceOf = (editor) =>
  Blockly.common
    .getAllWorkspaces()
    .find((one) => !one.isFlyout && editor.shadowRoot.contains(one.getParentSvg()));
const firstBlock = (editor) => workspaceOf(editor).getTopBlocks(true)[0];

/** Waits until Blockly has told its listeners of every change so far. */
const settled = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

async function sourceOf(editor) {
  await settled();
  return editor.source;
}

describe('the block editor', () => {
  const everything = `import random

def f(a, b):
    return a[0] ** -b  # why
if door1.open and not x or 1 < 2.0e1_0:
    door1.open()
elif f([1, 'two'], None):
    x.y += len("a\\n")
else:
    pass
for i in range(3):
    for c in i.split():
        while True:
            break
try:
    print({1: 2}, random.choice(c))
except E:
    f(1, 2)
`;

  it('leaves the text alone until a block is edited, and then loses nothing', async () => {
    const editor = await open(BlockEditor, everything.replace('a, b', 'a,b'));
    expect(await sourceOf(editor)).to.contain('a,b');
    firstBlock(editor).setFieldValue('import math', 'LINE0');
    expect(await sourceOf(editor)).to.equal(everything.replace('import random', 'import math'));
  });

  it('grows and shrinks an if by its buttons, and undoes each press', async () => {
    const editor = await open(BlockEditor, 'if a:\n    b()\n');
    const push = (name) => {
      firstBlock(editor).getField(name).showEditor();
      return sourceOf(editor);
    };
    await push('ADD');
    const whole = 'if a:\n    b()\nelif False:\n    pass\nelse:\n    pass\n';
    expect(await push('ADD')).to.equal(whole);
    await push('REMOVE');
    expect(await push('REMOVE')).to.equal('if a:\n    b()\n');
    editor.undo();
    editor.undo();
    expect(await sourceOf(editor)).to.equal(whole);
  });

  it('undoes the removal of an argument, and a program given from outside', async () => {
    const editor = await open(BlockEditor, 'print("a", "b")\n');
    firstBlock(editor).getField('REMOVE').showEditor();
    expect(await sourceOf(editor)).to.equal('print("a")\n');
    editor.undo();
    expect(await sourceOf(editor)).to.equal('print("a", "b")\n');
    editor.source = 'x = 1';
    await settled();
    await settled();
    editor.undo();
    expect(await sourceOf(editor)).to.equal('print("a", "b")\n');
  });

  it('takes only names and numbers that Python takes', async () => {
    const editor = await open(BlockEditor, 'x = 1\n');
    const block = firstBlock(editor);
    for (const name of ['my größe', 'for', '2x']) block.setFieldValue(name, 'NAME');
    for (const number of ['007,50', 'seven'])
      block.getInputTargetBlock('VALUE').setFieldValue(number, 'NUMBER');
    expect(await sourceOf(editor)).to.equal('my_größe = 7.50\n');
  });

  it("offers only the teacher's groups, with the program's own names and functions", async () => {
    const editor = await open(BlockEditor, 'Size = 1\ndef grow(size):\n    return 2\n', {
      groups: ['commands', 'variables', 'functions'],
    });
    const toolbox = workspaceOf(editor).getToolbox();
    const offered = toolbox.getToolboxItems().map((item) => {
      toolbox.setSelectedItem(item);
      return toolbox
        .getFlyout()
        .getWorkspace()
        .getTopBlocks(true)
        .map((block) => block.getFieldValue('NAME') ?? block.type);
    });
    expect(offered).to.deep.equal([
      ['py_command'],
      ['x', 'x', 'Size', 'size'],
      ['hop', 'py_return', 'grow', 'grow'],
    ]);
  });

  it('lights the block of a line', async () => {
    const editor = await open(BlockEditor, 'while a:\n\n    door1.open()\n');
    editor.currentLine = 3;
    await editor.updateComplete;
    expect(
      [...editor.shadowRoot.querySelectorAll('.current')].map((one) =>
        one.classList.contains('py_command'),
      ),
    ).to.deep.equal([true]);
  });

  it('is worked by keyboard, with another on the page', async () => {
    const editors = [await open(BlockEditor, 'a()\n'), await open(BlockEditor, 'b()\n')];
    for (const editor of [...editors, editors[0]]) {
      await settled();
      editor.enter(1);
      await press('t ArrowRight Enter Enter');
    }
    expect(await sourceOf(editors[0])).to.equal('a()\ndoor1.open()\ndoor1.open()\n');
    expect(await sourceOf(editors[1])).to.equal('b()\ndoor1.open()\n');
  });

  it('keeps its program when it is moved, and leaves no workspace when it is removed', async () => {
    const editor = await open(BlockEditor, 'a()\n');
    stage.append(editor);
    await editor.updateComplete;
    expect(firstBlock(editor).getFieldValue('NAME')).to.equal('a');
    editor.remove();
    expect(Blockly.common.getAllWorkspaces()).to.deep.equal([]);
  });
});

describe('the text editor', () => {
  it('lets Tab pass through, indents with it while typing, and lets go after Escape', async () => {
    const before = stage.appendChild(document.createElement('button'));
    const editor = await open(TextEditor, '');
    const after = stage.appendChild(document.createElement('button'));
    before.focus();
    await press('Tab Tab');
    expect(stage.activeElement).to.equal(after);
    editor.enter();
    await press('1 Tab Escape Tab');
    expect([editor.source, stage.activeElement]).to.deep.equal(['    1', after]);
  });

  it("completes the level's commands", async () => {
    const editor = await open(TextEditor, '');
    editor.enter();
    await sendKeys({ type: 'door1.op' });
    await until(
      () =>
        editor.shadowRoot.querySelector('.cm-tooltip-autocomplete:not([class*=disabled])')
          ?.textContent === 'open()',
    );
    await press('Tab');
    expect(editor.source).to.equal('door1.open()');
  });

  it('types with the symbol keys, and undoes a program given from outside in one step', async () => {
    const editor = await open(TextEditor, '');
    [...editor.shadowRoot.querySelectorAll('button')]
      .find((key) => key.textContent.trim() === '#')
      .click();
    editor.source = 'x = 1';
    await editor.updateComplete;
    editor.undo();
    expect(editor.source).to.equal('#');
  });

  it('does not change locked code', async () => {
    const editor = await open(TextEditor, 'x', { locked: true });
    editor.enter();
    await press('a Enter Delete');
    expect(editor.source).to.equal('x');
  });
});
