import { registerGame } from '@playleaf/shell/register-game';
import { provideSoundtrack } from '@playleaf/shell/sound';
import { expect } from 'chai';
import { generateAdventure } from '../generate/adventure.ts';
import { all, press, until, wordsOf } from '../testing/browser.ts';
import { smallStory } from '../testing/stories.ts';

registerGame('adventure', () => import('../entry.ts'));

const heard = [];
const nothing = () => undefined;
provideSoundtrack(async () => ({
  effect: (name, { pan } = {}) => heard.push([name, pan]),
  mood: nothing,
  duck: nothing,
  close: nothing,
}));

describe('<play-adventure>', () => {
  let game;
  const told = () => wordsOf(all(game, '[role=log]')[0]);
  const hears = (words) => until(() => told().includes(words));
  const focused = () => all(game, 'button:focus')[0];

  async function start(properties) {
    game = Object.assign(document.createElement('play-adventure'), properties);
    game.setAttribute('resume', 'off');
    document.body.append(game);
    await press(game, 'Start');
    await until(() => all(game, '.sheet')[0]);
  }

  function touch(across = 0) {
    const finger = { pointerType: 'touch', isPrimary: true, bubbles: true, pointerId: 7 };
    const [picture] = all(game, '.place');
    picture.dispatchEvent(new PointerEvent('pointerdown', { ...finger, clientX: 100 }));
    picture.dispatchEvent(new PointerEvent('pointerup', { ...finger, clientX: 100 + across }));
  }

  afterEach(() => game.remove());

  it('is played by swipes and taps, with vibration', async () => {
    const buzzes = [];
    navigator.vibrate = (pattern) => buzzes.push(pattern) > 0;
    await start({ adventure: smallStory(), startAt: 'fork' });
    touch(80);
    expect(wordsOf(focused())).to.equal('Talk to Porter');
    touch();
    touch();
    await until(() => focused() && wordsOf(focused()) === 'Climb');
    touch(80);
    touch(80);
    touch(-80);
    expect(wordsOf(focused())).to.equal('Rest');
    const [line] = all(game, '[role=log] p');
    touch();
    await until(() => !line.isConnected);
    expect(told()).to.equal('Porter: Climb or rest?');
    touch();
    touch();
    await hears('Cat is waiting: Library');
    expect(buzzes).to.have.length(6);
    delete navigator.vibrate;
  });

  it('reads the words aloud with the first option, and does not cut them off', async () => {
    const spoken = [];
    speechSynthesis.speak = ({ text }) => spoken.push(text);
    await start({ adventure: smallStory(), startAt: 'fork' });
    const toggleSpeech = async () => {
      await press(game, 'Pause');
      const isSpeech = (label) => wordsOf(label) === 'Read aloud';
      (await until(() => all(game, 'label').find(isSpeech))).click();
      await press(game, 'Continue');
    };
    await toggleSpeech();
    await press(game, 'Talk to');
    await until(() => focused() && wordsOf(focused()) === 'Climb');
    expect(spoken.at(-1)).to.equal('Porter: Climb or rest? Climb, 1 of 3');
    await toggleSpeech();
    delete speechSynthesis.speak;
  });

  it('keeps a quiz open until it gets the right answer', async () => {
    await start({ adventure: smallStory(), startAt: 'riddle' });
    for (const name of ['Talk to', 'A gate']) await press(game, name);
    await hears('Not right.');
    for (const name of ['Not now', 'Bag']) await press(game, name);
    await hears('Your bag is empty.');
    for (const name of ['Talk to', 'A piano']) await press(game, name);
    await hears('You receive: key.');
    expect(told()).to.include('Just so.').and.to.include('first answer stands');
  });

  it('asks a typed question from the bank in the question dialog', async () => {
    const adventure = smallStory();
    adventure.events[1].options = [];
    await start({ adventure, startAt: 'riddle', questions: 'Two and two? {#4}' });
    for (const name of ['Talk to', 'Hear the question']) await press(game, name);
    const field = await until(
      () => all(game, 'play-question-form').flatMap((form) => all(form, 'input'))[0],
    );
    field.value = '4';
    field.form.requestSubmit();
    await press(game, 'Continue');
    await hears('Porter is waiting');
    expect(told()).to.include('You receive: key.');
    await until(() => all(game, '.options button:focus, [role=application]:focus')[0]);
  });

  it('asks several questions in one quiz, to make up the count', async () => {
    const adventure = smallStory();
    adventure.events[1].options = [];
    await start({
      adventure,
      startAt: 'riddle',
      count: 2,
      questions: 'Ice is cold. {T}\n\nFire is hot. {T}',
    });
    for (const name of ['Talk to', 'True']) await press(game, name);
    await hears('Right! There is another question.');
    for (const name of ['Hear the question', 'True']) await press(game, name);
    await hears('You receive: key.');
  });

  it('sounds doors and people from their side, and names the rooms ahead', async () => {
    const { places } = generateAdventure({ seed: 1 });
    const events = [{ id: 'a', place: 'office', person: 'Secretary', ending: 'win' }];
    await start({ adventure: { places, events }, sound: true });
    for (const name of ['Step ahead', 'Step right', 'Where am I?']) await press(game, name);
    await hears(
      'On your left: door to School office. After 1 step, on your right: door to Canteen.',
    );
    expect(told()).to.include('Ground floor');
    await until(() => heard.some(([name]) => name === 'person'));
    expect(heard.slice(-2)).to.deep.equal([
      ['door', -1],
      ['person', -1],
    ]);
  });

  it('tells no leads when they are off', async () => {
    await start({ adventure: smallStory(), hints: false });
    for (const name of ['Talk to', 'Continue']) await press(game, name);
    expect(wordsOf(all(game, '.sheet')[0])).not.to.match(/Librarian|Go to/);
  });

  it('takes the door code from an NFC tag', async () => {
    const readers = [];
    window.NDEFReader = class {
      scan = async () => readers.push(this);
    };
    await start({ adventure: smallStory(), arrival: 'codes' });
    await press(game, 'Read NFC tags');
    await hears('Hold your phone');
    const data = new DataView(new TextEncoder().encode('PLAYLEAF:HHH33').buffer);
    readers[0].onreading({
      message: { records: [{ recordType: 'text', encoding: 'utf-8', data }] },
    });
    await hears('Porter is here.');
    delete window.NDEFReader;
  });

  it('reads a QR code from the camera, and then lets the camera go', async () => {
    const { encode } = await import('uqr');
    const { data, size } = encode('PLAYLEAF:HHH33', { border: 4 });
    const canvas = Object.assign(document.createElement('canvas'), {
      width: size * 8,
      height: size * 8,
    });
    const stream = canvas.captureStream();
    const context = canvas.getContext('2d');
    const paint = () =>
      data.forEach((row, y) =>
        row.forEach((isDark, x) => {
          context.fillStyle = isDark ? '#000' : '#fff';
          context.fillRect(x * 8, y * 8, 8, 8);
        }),
      );
    navigator.mediaDevices.getUserMedia = async () => stream;
    await start({ adventure: smallStory(), arrival: 'codes' });
    await press(game, 'Scan QR code');
    await until(() => paint() ?? told().includes('Porter is here.'));
    expect(stream.getTracks()[0].readyState).to.equal('ended');
    delete navigator.mediaDevices.getUserMedia;
  });
});
