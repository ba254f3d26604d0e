import { sendKeys } from '@web/test-runner-commands';
import { expect } from 'chai';
import { createSoundtrack } from '../soundtrack.ts';
import { pageAudio } from './page-audio.ts';

async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve, 10));
}

function setHidden(hidden) {
  Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
  document.dispatchEvent(new Event('visibilitychange'));
}

describe("the page's audio", () => {
  const { context } = pageAudio();
  const becomes = (state) => until(() => context.state === state);
  let soundtrack;

  beforeEach(async () => {
    soundtrack = createSoundtrack('page');
    soundtrack.mood('menu');
    await sendKeys({ press: 'a' });
    await becomes('running');
  });

  afterEach(async () => {
    soundtrack.close();
    await becomes('suspended');
  });

  it('sleeps while the page is hidden, whatever the game asks for', async () => {
    setHidden(true);
    await becomes('suspended');
    soundtrack.effect('coin');
    expect(pageAudio().awake).to.equal(false);
    setHidden(false);
    await becomes('running');
    expect(pageAudio().awake).to.equal(true);
  });

  it('comes back at the next gesture after the system has stopped it', async () => {
    await context.rawContext.suspend();
    expect(pageAudio().awake).to.equal(false);
    await sendKeys({ press: 'a' });
    await becomes('running');
    const resumedAt = context.currentTime;
    await until(() => context.currentTime > resumedAt);
  });

  it('goes to the game that was used last', () => {
    let silenced = 0;
    const other = { silence: () => silenced++ };
    pageAudio().claim(other);
    soundtrack.duck(true);
    soundtrack.mood(undefined);
    expect(silenced).to.equal(0);
    soundtrack.effect('step');
    soundtrack.effect('coin');
    expect(silenced).to.equal(1);
  });
});
