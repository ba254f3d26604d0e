import { commonSettings } from '@playleaf/core/common-settings';
import { addGame } from '@playleaf/shell/games';
import { controlsIn } from '@playleaf/shell/input/focus';
import { place, press, shows, textOf, until } from '@playleaf/shell/testing/counter';
import { expect } from 'chai';
import './builder.ts';

for (const [kind, title] of [
  ['maze', 'Maze'],
  ['doors', 'Doors'],
]) {
  const game = { kind, schema: commonSettings, usesBank: () => true };
  const catalogue = { english: { title }, translations: {} };
  addGame(kind, async () => ({ default: { ...game, catalogue, loadGame: async () => game } }));
}

const skill = (id, needs = []) => ({
  id,
  name: id.toUpperCase(),
  needs,
  theory: { game: 'maze', questions: '2 + 2? {#4}' },
});
const tree = ({ value }) => value.skills.map(({ name, needs }) => `${name}<${needs}`).join(' ');

function builderOf(...skills) {
  const builder = place('<play-course-builder></play-course-builder>');
  if (skills.length > 0) builder.value = JSON.stringify({ version: 1, skills });
  return builder;
}

const field = (root, label) =>
  until(() =>
    controlsIn(root).find(
      (control) => control.labels?.[0] && textOf(control.labels[0]).trim().startsWith(label),
    ),
  );

async function fill(root, label, value) {
  const control = await field(root, label);
  if (control.options)
    await until(() => [...control.options].some((option) => option.value === value));
  control.value = value;
  for (const type of ['input', 'change']) control.dispatchEvent(new Event(type));
}

afterEach(() => document.querySelector('main').remove());

describe('the course builder', () => {
  it("builds a skill around another author's game, and says what it still lacks", async () => {
    const builder = builderOf();
    const heard = [];
    builder.addEventListener('change', ({ detail }) => heard.push(detail));
    await press(builder, 'Add a skill');
    await shows(builder, '"Skill 1", theory: This game needs questions.');
    await fill(builder.shadowRoot, 'Skill name', 'Sums');
    await fill(builder.shadowRoot, 'Game', 'doors');
    await shows(builder, 'Theory game Doors');
    const form = builder.shadowRoot.querySelector('play-course-stage').shadowRoot;
    await fill(form, 'Questions', '3');
    await (await until(() => form.querySelector('play-bank-editor'))).add('2 + 2? {#4}');
    await until(() => !textOf(builder).includes('needs questions'));
    await press(builder, 'Rewards');
    await fill(builder.shadowRoot, 'Coins', '99999');
    const [{ name, reward, theory }] = heard.at(-1).skills;
    expect([name, reward, theory.game, theory.settings, theory.questions.length]).to.eql([
      'Sums',
      { coins: 10000 },
      'doors',
      { count: 3 },
      1,
    ]);
  });

  it('offers no prerequisite that would make a circle', async () => {
    const builder = builderOf(skill('a'), skill('b', ['a']), skill('c', ['b']), skill('d'));
    await builder.updateComplete;
    const boxes = [...builder.shadowRoot.querySelectorAll('.needs input')];
    expect(boxes.map(({ disabled }) => disabled)).to.eql([true, true, false]);
    boxes[2].click();
    expect(tree(builder)).to.equal('A<d B<a C<b D<');
  });

  it('moves a skill, deletes it without opening what follows, and undoes that', async () => {
    const builder = builderOf(skill('a'), skill('b', ['a']), skill('c', ['b']));
    await press(builder, 'B');
    await until(() => builder.shadowRoot.querySelector('#name').value === 'B');
    await press(builder, 'Move later');
    await shows(builder, 'B is now number 3.');
    await press(builder, 'Delete this skill');
    expect(tree(builder)).to.equal('A< C<a');
    await press(builder, 'Undo');
    expect(tree(builder)).to.equal('A< C<b B<a');
  });

  it('keeps its course when a bad file is opened, and drafts one from a question file', async () => {
    const builder = builderOf(skill('a'));
    await builder.updateComplete;
    const open = (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'file'));
      Object.assign(builder.shadowRoot.querySelector('[type=file]'), {
        files: transfer.files,
      }).dispatchEvent(new Event('change'));
    };
    open('{"version": 1, "skills": [{"id": "x"}]}');
    await shows(builder, 'In skill 1, "name" is missing.');
    expect(builder.shadowRoot.querySelector('#name').value).to.equal('A');
    open('$CATEGORY: Add\n\n1 + 1? {#2}\n\n$CATEGORY: Take\n\n3 - 1? {#2}');
    await shows(builder, '2 skills opened.');
    expect(tree(builder)).to.equal('Add< Take<skill-1');
  });
});
