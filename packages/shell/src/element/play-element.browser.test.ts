import { encodeConfig } from '@playleaf/core/config';
import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { focusedElement } from '../input/focus.ts';
import { next, place, press, shows, textOf, until } from '../testing/counter.ts';

const SUM = '2 + 2? {=4 ~5}';
const fileOf = (text) => URL.createObjectURL(new Blob([text]));

afterEach(() => {
  for (const holder of document.querySelectorAll('main')) holder.remove();
  localStorage.clear();
});

describe('a game tag', () => {
  it('takes a property over a child, that over an attribute, and that over config', async () => {
    const config = await encodeConfig({
      settings: { stepSize: 2, heading: 'Packed', note: 'packed' },
      questions: SUM,
    });
    const game = place(
      `<play-counter config="${config}" data-step-size="3" note="${fileOf('fetched')}"></play-counter>`,
    );
    await press(game, 'Start');
    await shows(game, 'fetched 3');
    expect(textOf(game)).to.contain('Packed');
    game.innerHTML = '<pre data-note>line<br>break</pre>';
    game.stepSize = 4;
    await press(game, 'Start');
    await shows(game, 'line break 4');
  });

  it('takes questions from a property, as text, a file or an address', async () => {
    for (const questions of [SUM, new Blob([SUM]), fileOf(SUM)]) {
      const game = Object.assign(place('<play-counter resume="off"></play-counter>'), {
        questions,
      });
      await press(game, 'Start');
      await press(game, 'Ask');
      await shows(game, '2 + 2?');
      expect(textOf(game)).to.contain('0/1');
    }
  });

  it('marks the sample bank as such, and lists what it could not read', async () => {
    await shows(place('<play-counter></play-counter>'), 'These are sample questions.');
    const game = place(`<play-counter><pre>${SUM}\n\nWrite an essay. {}</pre></play-counter>`);
    await shows(game, '1 note on the question file');
    expect(textOf(game)).to.contain('Line 3').and.not.to.contain('sample');
  });

  it('warns once of a misspelt attribute, and plays all the same', async () => {
    const { warn } = console;
    const warnings = [];
    console.warn = (text) => warnings.push(text);
    try {
      const game = place('<play-counter dificulty="easy" id="a" data-region="b"></play-counter>');
      await press(game, 'Start');
      await until(() => warnings.length > 0);
      game.setAttribute('data-stepsize', '2');
      await until(() => warnings.length > 1);
      expect(warnings).to.eql([
        '<play-counter> has no attribute "dificulty". Did you mean "difficulty"?',
        '<play-counter> has no attribute "data-stepsize". Did you mean "data-step-size"?',
      ]);
      await press(game, 'Ask');
    } finally {
      console.warn = warn;
    }
  });

  it('does not play the sample in place of questions that lack their <pre>', async () => {
    await shows(place(`<play-counter>${SUM}</play-counter>`), 'need <pre> before them');
  });

  for (const [markup, code, words] of [
    [
      'step-size="<b>"',
      'settings/bad-value',
      '"step-size" must be a whole number from 1 to 9, not "<b>".',
    ],
    ['questions="missing.gift"', 'shell/fetch-failed', 'missing.gift, but the server answered 404'],
    [`questions="${fileOf(' ')}"`, 'shell/no-questions', '"questions" holds no playable question.'],
    ['config="H4sIAAA"', 'config/damaged', 'Copy the whole embed code again.'],
    [
      'launch="javascript:alert(1)"',
      'settings/bad-value',
      '"launch" must be the http or https address',
    ],
  ]) {
    it(`explains ${code} in place and in an event: ${words}`, async () => {
      const game = place(`<play-counter ${markup}></play-counter>`);
      expect(await next(game, 'play-error')).to.include({ code });
      await game.updateComplete;
      expect(textOf(game)).to.contain(words);
    });
  }

  it('reads a value whose quotes a word processor has curled', async () => {
    const game = place('<play-counter step-size=“7”></play-counter>');
    await press(game, 'Start');
    await shows(game, '7');
    expect(game.stepSize).to.equal('7');
  });

  it('plays on through changes that are not settings', async () => {
    const game = place('<play-counter></play-counter>');
    await press(game, 'Start');
    await press(game, 'Clicks: 0');
    game.className = 'wide';
    game.style.height = '300px';
    await press(game, 'Clicks: 1');
    await shows(game, 'Clicks: 2');
    expect(game.offsetHeight).to.equal(300);
  });

  it('saves as it leaves, and resumes in a new tag', async () => {
    const first = place('<play-counter seed="a"></play-counter>');
    await press(first, 'Start');
    await press(first, 'Clicks: 0');
    first.remove();
    const second = place('<play-counter seed="a"></play-counter>');
    await press(second, 'Start');
    await shows(second, 'Clicks:');
    expect(textOf(second)).to.contain('Clicks: 1');
  });

  it('follows the language around it, unless it has its own', async () => {
    const section = place(
      '<section lang="es-MX"><play-counter></play-counter><play-counter lang="de"></play-counter></section>',
    );
    await shows(section.children[0], 'Empezar');
    await shows(section.children[1], 'Vorlesen');
    expect(section.children[0].shadowRoot.querySelector('.root').lang).to.equal('es-MX');
  });
});

describe('the frame', () => {
  it('gives the focus back after a question is put off, and records no answer', async () => {
    const game = place(`<play-counter><pre>${SUM}</pre></play-counter>`);
    await press(game, 'Start');
    const opener = await press(game, 'Ask');
    await until(() => focusedElement(game)?.type === 'radio');
    await sendKeys({ press: 'Escape' });
    await until(() => focusedElement(game) === opener);
    expect(textOf(game)).to.contain('0/1');
  });

  it('keeps the first answer in the grade, and completes once', async () => {
    const game = place(`<play-counter><pre>${SUM}</pre></play-counter>`);
    const results = [];
    game.addEventListener('play-complete', ({ detail }) => results.push(detail));
    for (const name of ['Start', 'Ask', '5', 'Answer', 'Continue', 'Ask', '4', 'Answer']) {
      if (name === '4' || name === '5') await shows(game, '2 + 2?');
      await press(game, name);
    }
    await shows(game, 'Your first answer stands in the grade.');
    for (const name of ['Continue', 'Pause and help', 'Finish now']) await press(game, name);
    await shows(game, 'End the game and see your result?');
    await press(game, 'Finish now');
    await shows(game, '0 of 1 points');
    game.setAttribute('activity-iri', 'https://school.example/sums');
    await press(game, 'See your last result');
    await shows(game, '0 of 1 points');
    expect(
      results.map(({ outcome, points, delivery }) => [outcome, points, delivery]),
    ).to.deep.equal([['left', 0, 'practice']]);
  });

  it('shows the result of an attempt that ended elsewhere, and plays again', async () => {
    const game = place(`<play-counter><pre>${SUM}</pre></play-counter>`);
    for (const name of ['Start', 'Ask']) await press(game, name);
    await shows(game, '2 + 2?');
    await game.shadowRoot.querySelector('play-frame').referee.finish({ outcome: 'left' });
    const completed = next(game, 'play-complete');
    for (const name of ['4', 'Answer']) await press(game, name);
    expect(await completed).to.include({ points: 0, total: 1 });
    for (const name of ['Play again', 'Ask']) await press(game, name);
    await shows(game, '2 + 2?');
  });

  it('reads a question aloud once speech is on', async () => {
    const spoken = [];
    speechSynthesis.speak = ({ text }) => spoken.push(text);
    const game = place(`<play-counter><pre>${SUM}</pre></play-counter>`);
    for (const name of ['Read aloud', 'Start', 'Ask']) await press(game, name);
    await until(() => spoken.join().includes('2 + 2?'));
    expect(spoken.at(-1)).to.contain('4').and.to.contain('5');
  });
});
