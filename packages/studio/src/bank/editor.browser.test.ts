import { expect } from 'chai';
import './editor.ts';

let editor;
const find = (selector) => editor.shadowRoot.querySelector(selector);
const prompts = () => editor.questions.map(({ prompt }) => prompt.text);
const changed = () =>
  new Promise((resolve) => editor.addEventListener('change', resolve, { once: true }));

async function press(selector) {
  const done = changed();
  find(selector).click();
  await done;
  await editor.updateComplete;
}

async function enter(selector, value, type = 'input') {
  const done = changed();
  Object.assign(find(selector), { value }).dispatchEvent(new Event(type));
  await done;
  await editor.updateComplete;
}

describe('<play-bank-editor>', () => {
  beforeEach(() => {
    editor = document.body.appendChild(document.createElement('play-bank-editor'));
    return editor.updateComplete;
  });
  afterEach(() => editor.remove());

  it('reads a dropped file, and reads it again when a choice is made', async () => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['gato\tcat\nperro\tdog\npez\tfish\nave\tbird'], 'words.tsv'));
    const done = changed();
    find('.bank').dispatchEvent(new DragEvent('drop', { dataTransfer }));
    await done;
    await editor.updateComplete;
    const before = prompts();
    const side = find('.columns option[value=term]').parentElement;
    side.id = 'side';
    await enter('#side', side.value === 'term' ? 'definition' : 'term', 'change');
    expect([before[0], prompts()[0]].sort()).to.eql(['cat', 'gato']);
    expect(prompts()).to.have.length(4);
  });

  it('refuses a question without a key, and takes it in its place once it has one', async () => {
    await editor.add('One? {T}\n\nTwo? {~a ~b}\n\nThree? {F}');
    await press('.broken .edit');
    expect(await editor.settle()).to.equal(false);
    expect(find('.fault').textContent).to.contain('has no right answer');
    await press('[aria-label="Answer 2 is right"]');
    expect(await editor.settle()).to.equal(true);
    expect(prompts()).to.eql(['One?', 'Two?', 'Three?']);
    expect(editor.questions[1].options.map(({ credit }) => credit)).to.eql([-1, 1]);
  });

  it('takes a typed question of another type', async () => {
    await press('#write');
    await enter('#prompt', 'Ice melts at [[1]] degrees.');
    await enter('.writing select', 'cloze', 'change');
    await enter('[aria-label="Answer 1"]', 'zero');
    await press('.writing .primary');
    expect(editor.questions[0].gaps).to.eql([
      { type: 'short', answers: [{ text: 'zero', credit: 1 }], weight: 1 },
    ]);
  });

  it('sets difficulty, deletes with undo, and leaves out a category', async () => {
    await editor.add('One? {T}\n\n$CATEGORY: Cells\n\nTwo? {T}');
    await enter('#item-2 select', '5', 'change');
    await press('#item-1 .delete');
    expect([prompts(), editor.questions[0].difficulty]).to.eql([['Two?'], 5]);
    await press('#undo');
    await press('.chip:last-child input');
    expect(prompts()).to.eql(['One?']);
  });

  it('says why a file gave nothing, and keeps what it had', async () => {
    await editor.add('One? {T}');
    expect(await editor.add(new File([], 'empty.txt'))).to.equal(false);
    await editor.updateComplete;
    expect(find('[role=alert]').textContent).to.contain('The file is empty.');
    expect(prompts()).to.eql(['One?']);
  });
});
