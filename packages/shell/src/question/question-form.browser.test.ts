import { questionType } from '@playleaf/questions/question-type';
import { readQuestions } from '@playleaf/questions/read';
import { sendKeys } from '@web/test-runner-commands';
import axe from 'axe-core';
import { expect } from 'chai';
import { rootStyles } from '../styles/tokens.ts';
import './question-form.ts';

const TYPES = {
  single: 'Sky? {=blue ~red#Only at sunset.}',
  multiple: 'Even? {~%50%2 ~%50%4 ~%-50%5}',
  truefalse: 'Hot? {F}',
  short: 'Sky? {=blue}',
  numeric: 'Half? {#0.5}',
  matching: 'Match. {=a -> 1 =b -> \\(x^2\\)}',
  cloze: '[html]<p>A {=cat ~dog} has <b>{#4}</b> legs.</p><pre>meow()</pre>',
};

let host;
afterEach(() => host.remove());

/** A form that is marked as a referee would mark it. */
async function ask(gift, { scheme = 'light', locale = 'en', reveals = true } = {}) {
  const [question] = (await readQuestions(gift)).questions;
  host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = `inline-size: 320px; --play-color-scheme: ${scheme}`;
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [rootStyles.styleSheet];
  root.innerHTML = '<div class="root"><play-question-form></play-question-form></div>';
  const form = Object.assign(root.querySelector('play-question-form'), {
    locale,
    task: { shown: questionType.show(question, 's') },
  });
  const sent = [];
  form.addEventListener('answer', ({ detail }) => {
    sent.push(detail);
    const { credit, feedback } = questionType.mark(
      question,
      questionType.readResponse(question, detail, 's'),
    );
    const key = reveals && { feedback, solution: questionType.solution(question) };
    form.verdict = { credit, correct: credit === 1, counted: true, ...key };
  });
  await form.updateComplete;
  form.focus();
  await form.updateComplete;
  const find = (selector) => form.shadowRoot.querySelector(selector);
  const press = async (...keys) => {
    for (const key of keys) await sendKeys({ press: key });
    await form.updateComplete;
  };
  const tick = async (text) => {
    find(
      `[value=${form.task.shown.options.find((option) => option.text.text === text).id}]`,
    ).focus();
    await press('Space');
  };
  return { form, sent, find, press, tick };
}

describe('<play-question-form>', () => {
  it('shows the right answer and the feedback after a wrong choice, and locks', async () => {
    const { form, find, press, tick } = await ask(TYPES.single);
    await tick('red');
    await press('Enter');
    expect(form.spokenVerdict).to.equal('Not quite. Right answer: blue. Only at sunset.');
    expect(find('[role=status]').textContent).to.contain('Not quite');
    expect([find('input:enabled'), find('button.primary')]).to.eql([null, null]);
  });

  it('shows only right or wrong where the key is held back', async () => {
    const { form, find, press, tick } = await ask(TYPES.single, { reveals: false });
    await tick('red');
    await press('Enter');
    expect([form.spokenVerdict, find('.solution')]).to.eql(['Not quite.', null]);
  });

  it('says plainly when several may be ticked, and shows partial credit', async () => {
    const { form, find, press, tick } = await ask(TYPES.multiple);
    expect([find('#hint').textContent.trim(), find('input').type]).to.eql([
      'Choose all that apply.',
      'checkbox',
    ]);
    await tick('4');
    await press('Enter');
    expect(find('.heading').textContent).to.contain('Partly right: 50%');
    expect(form.spoken).to.match(/^Even\? Choose all that apply\. The options are: \d; \d; \d\.$/);
  });

  it('holds back an empty answer and one that is no number', async () => {
    const { form, sent, find, press } = await ask(TYPES.numeric);
    await press('Enter');
    expect(find('[role=alert]').textContent).to.contain('Type an answer');
    await press('x', 'Enter');
    expect(find('[role=alert]').textContent).to.contain('in digits');
    await press('Backspace', '0', ',', '5', 'Enter');
    expect([sent, form.verdict.correct]).to.eql([['0,5'], true]);
  });

  it('puts gaps in their places, in the order of Tab', async () => {
    const { sent, find, press } = await ask(TYPES.cloze);
    expect(find('[slot=gap-2]').assignedSlot.parentElement.localName).to.equal('b');
    await press('ArrowDown', 'Tab', '4', 'Enter');
    expect(sent).to.eql([['o1', '4']]);
  });

  it('sends nothing while busy, and starts afresh when the verdict is cleared', async () => {
    const { form, sent, find, press } = await ask(TYPES.truefalse);
    form.busy = true;
    await press('Space', 'Enter');
    form.busy = false;
    await press('Enter');
    expect(sent).to.eql([true]);
    form.verdict = undefined;
    await form.updateComplete;
    expect([find(':checked'), find('input').matches(':enabled')]).to.eql([null, true]);
  });

  it('ignores a key that is still held from walking', async () => {
    const { form, find, press } = await ask(TYPES.short);
    form.shadowRoot.activeElement.blur();
    await sendKeys({ down: 'w' });
    form.focus();
    await sendKeys({ down: 'w' });
    await sendKeys({ up: 'w' });
    await press('b');
    expect(find('input').value).to.equal('b');
  });

  it('follows the locale, and the direction of the question', async () => {
    const { form, find, press } = await ask('השמש היא כוכב. {F}', { locale: 'de_DE' });
    expect([find('button').textContent.trim(), find('fieldset').dir]).to.eql(['Antworten', 'rtl']);
    await press('Space', 'Enter');
    expect(form.spokenVerdict).to.equal('Leider nicht. Richtige Antwort: Falsch.');
  });

  Object.entries(TYPES).forEach(([type, gift], at) => {
    it(`fits 320 px with no axe violation, before and after a verdict: ${type}`, async () => {
      const { form, find } = await ask(gift, { scheme: at % 2 ? 'dark' : 'light' });
      for (const verdict of [
        undefined,
        {
          credit: (at % 3) / 2,
          correct: at % 3 === 2,
          solution: [{ format: 'text', text: 'blue' }],
        },
      ]) {
        form.verdict = verdict;
        await form.updateComplete;
        for (const animation of form.shadowRoot.getAnimations()) animation.finish();
        expect((await axe.run(host)).violations.map(({ id }) => id)).to.eql([]);
        expect(find('form').scrollWidth).to.be.at.most(320);
      }
    });
  });
});
