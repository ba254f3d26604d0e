import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { all, press, until, wordsOf } from '../testing/browser.ts';
import { smallStory } from '../testing/stories.ts';
import './element.ts';

describe('<play-adventure-editor>', () => {
  let editor;
  const field = (path) => editor.shadowRoot.querySelector(`[data-field="${path}"]`);
  const status = () => wordsOf(all(editor, '[role=status]')[0]);

  async function mount(properties = {}) {
    editor?.remove();
    editor = Object.assign(document.createElement('play-adventure-editor'), {
      value: smallStory(),
      ...properties,
    });
    document.body.append(editor);
    await editor.updateComplete;
  }

  async function retype(path, text) {
    field(path).focus();
    field(path).select();
    await sendKeys({ type: text });
  }

  beforeEach(() => localStorage.clear());

  it('fires change, and undoes and redoes a run of typing', async () => {
    await mount();
    const titles = [];
    editor.addEventListener('change', ({ detail }) => titles.push(detail.title));
    await retype('title', 'Hi');
    for (const key of [{ down: 'Control' }, { press: 'z' }, { up: 'Control' }]) await sendKeys(key);
    expect(field('title').value).to.equal('The bell');
    await press(editor, 'Redo');
    expect(titles).to.deep.equal(['H', 'Hi', 'The bell', 'Hi']);
  });

  it('offers the autosaved draft of the adventure that it is given', async () => {
    await mount();
    await retype('title', 'Hi');
    await mount();
    expect(editor.value.title).to.equal('The bell');
    await press(editor, 'Restore my draft');
    expect(editor.value.title).to.equal('Hi');
  });

  it('keeps its edits when it is given the same value again', async () => {
    const value = smallStory();
    await mount({ value });
    await retype('title', 'Hi');
    editor.value = value;
    expect(editor.value.title).to.equal('Hi');
  });

  it('keeps its adventure, and says why, when given a bad one', async () => {
    await mount();
    editor.value = '{"places": 3}';
    await editor.updateComplete;
    expect(status()).to.equal('In the adventure, "places" must be a list.');
    expect(editor.value).to.deep.equal(smallStory());
  });

  it('tells the story in words', async () => {
    await mount();
    all(editor, '[type=radio]')[1].click();
    await editor.updateComplete;
    expect(wordsOf(all(editor, '.overview')[0])).to.include('5 events, 2 branches, 1 way to win.');
    expect(wordsOf(all(editor, '.outline li')[1])).to.equal(
      'Event 2: Librarian, Library Quiz. Gives: key. Next: Event 3: Porter, Hall; Event 5: Ringer, Attic.',
    );
  });

  it('moves the focus to the field of every finding', async () => {
    const value = smallStory();
    value.title = value.places[1].name = value.items[0].name = value.events[0].person = '';
    value.places[2].connections = ['moon'];
    value.places[2].code = value.places[0].code;
    Object.assign(value.events[1], { place: 'moon', text: '', options: [{ text: '' }] });
    value.events[2].options[1].gives = ['hat'];
    value.events[4].needs.push([]);
    delete value.events[4].ending;
    await mount({ value });
    const visited = new Set();
    for (let index = 0; ; index++) {
      await press(editor, 'Check');
      const finding = all(editor, '.findings button')[index];
      if (!finding) break;
      const words = wordsOf(finding);
      await press(editor, words);
      const control = editor.shadowRoot.activeElement;
      expect(
        wordsOf(editor.shadowRoot.getElementById(control.getAttribute('aria-describedby'))),
      ).to.include(words);
      visited.add(control.dataset.field);
    }
    expect(visited.size).to.be.above(12);
  });

  it('calls publish with a sound adventure, and shows what goes wrong', async () => {
    const calls = [];
    const publish = (...given) => {
      if (calls.push(given) === 1) throw new Error('The server is away.');
    };
    await mount({ publish });
    for (const name of ['Check', 'Publish']) await press(editor, name);
    await until(() => status() === 'The server is away.');
    await press(editor, 'Publish');
    await until(() => status() === 'Published.');
    expect(calls[1]).to.deep.equal([smallStory(), { arrival: 'walk' }]);
  });

  it("edits the assistant's table, within its range", async () => {
    await mount();
    await press(editor, 'Items');
    await retype('items[0].likelihood[1]', '40');
    await sendKeys({ press: 'Tab' });
    expect(editor.value.items[0].likelihood).to.deep.equal({ library: 9 });
  });
});
