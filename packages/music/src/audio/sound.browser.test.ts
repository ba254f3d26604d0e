import { expect } from 'chai';
import { WaveFile } from 'wavefile';
import { INSTRUMENTS } from '../generate/instruments.ts';
import { MOODS } from '../generate/moods.ts';
import { musicOf } from '../generate/music.ts';
import { generatePassage } from '../generate/passage.ts';
import { EFFECTS } from '../synth/effects.ts';
import { decibels, peak, pitchOf, rms, strength } from '../testing/listening.ts';
import { offlineVenue } from '../testing/offline-venue.ts';
import { recipe, tune } from '../testing/recipes.ts';
import { render } from './render.ts';
import { Score } from './score.ts';
import { wavOf } from './wav.ts';

const RATE = 16_000;
const sides = (sound) => [sound.getChannelData(0), sound.getChannelData(1)];
const mono = (sound) => {
  const [left, right] = sides(sound);
  return left.map((sample, i) => (sample + right[i]) / 2);
};

describe('an offline render', () => {
  for (const instrument of INSTRUMENTS) {
    it(`has the right pitches of the ${instrument} at the right times`, async () => {
      const piece = tune([0, null, 7, null, 5, null, 11, null], { key: 'D', steps: 8 });
      piece.parts[0].instrument = instrument;
      const samples = mono(await render([piece], RATE));
      const tonic = ['drums', 'guitar'].includes(instrument) ? 62 : 74;
      [0, 7, 5, 11].forEach((pitch, second) => {
        expect(pitchOf(samples, RATE, second + 0.05, second + 0.3)).to.equal(tonic + pitch);
        if (second === 0) return;
        const before = strength(samples, RATE, tonic + pitch, second - 0.1, second);
        const after = strength(samples, RATE, tonic + pitch, second + 0.01, second + 0.11);
        expect(after).to.be.above(before * 10);
      });
    });
  }

  it('has every note of an ensemble', async () => {
    const passages = [1, 2, 3].map((n) => generatePassage(recipe(), `ensemble#${n}`));
    const samples = mono(await render(passages, RATE));
    for (const { midi, step } of musicOf(passages).notes) {
      expect(strength(samples, RATE, midi, step / 2, step / 2 + 0.25)).to.be.above(0.008);
    }
  });

  it('is as loud in every mood, never clips and has no silent bar', async () => {
    const levels = [];
    for (const mood of MOODS) {
      const passages = [1, 2, 3].map((n) => generatePassage(recipe({ mood }), `loud#${n}`));
      const sound = await render(passages, RATE);
      const bar = 240 / passages[0].tempo;
      expect(Math.max(...sides(sound).map(peak)), mood).to.be.below(0.95);
      const samples = mono(sound);
      for (let n = 0; n < 12; n++) {
        expect(decibels(rms(samples, RATE, n * bar, (n + 1) * bar)), mood).to.be.above(-30);
      }
      levels.push(decibels(rms(samples, RATE, 0, 12 * bar)));
    }
    expect(Math.max(...levels) - Math.min(...levels)).to.be.below(2);
  });

  it('does not clip with every cell filled at top speed', async () => {
    const full = recipe({ mood: 'combat', density: 100, tempo: 300, steps: 8 });
    const sound = await render([generatePassage(full, 'full')], RATE);
    expect(Math.max(...sides(sound).map(peak))).to.be.within(0.2, 0.95);
  });

  it('becomes a WAV file that holds the same sound', async () => {
    const sound = await render([tune([0, 4, 7], { steps: 8 })], RATE);
    const bytes = wavOf(sound);
    expect(new WaveFile(bytes).fmt).to.include({ sampleRate: RATE, bitsPerSample: 16 });
    const decoded = await new OfflineAudioContext(2, 1, RATE).decodeAudioData(bytes.buffer);
    expect(decoded.length).to.equal(sound.length);
    const right = sound.getChannelData(1);
    expect(peak(decoded.getChannelData(1).map((s, i) => s - right[i]))).to.be.below(1e-4);
  });
});

describe('a soundtrack', () => {
  async function perform(seconds, script) {
    const { venue, render } = offlineVenue(seconds, RATE);
    const score = new Score(venue, 'game');
    script[0]?.(score);
    return render((tenths) => script[tenths]?.(score));
  }
  const ask = (mood) => (score) => score.mood(mood);
  const differ = (a, b) => a.map((sample, i) => sample - b[i]);
  // The first beat is at 0.06 s, and a bar of this mood lasts two seconds.
  const BAR_LINE = 2.06;

  it('changes mood on the bar line, and nothing of the old mood sounds after it', async () => {
    const steady = mono(await perform(4, { 0: ask('explore') }));
    const changed = mono(await perform(4, { 0: ask('explore'), 7: ask('combat') }));
    const fromMenu = mono(await perform(4, { 0: ask('menu'), 7: ask('combat') }));
    expect(rms(differ(steady, changed), RATE, 0, BAR_LINE - 0.06)).to.be.below(1e-4);
    expect(rms(differ(steady, changed), RATE, BAR_LINE, BAR_LINE + 0.1)).to.be.above(0.02);
    expect(rms(differ(fromMenu, changed), RATE, BAR_LINE + 0.02, 3.5)).to.be.below(1e-3);
  });

  it('falls silent at the bar line, and starts again when asked', async () => {
    const samples = mono(await perform(4, { 0: ask('focus'), 5: ask(undefined), 30: ask('menu') }));
    expect(rms(samples, RATE, 1.5, 2)).to.be.above(0.01);
    expect(rms(samples, RATE, BAR_LINE + 0.02, 3)).to.be.below(1e-5);
    expect(rms(samples, RATE, 3.1, 3.8)).to.be.above(0.01);
  });

  it('lowers itself under narration and comes back', async () => {
    const plain = mono(await perform(4, { 0: ask('focus') }));
    const ducked = mono(
      await perform(4, { 0: ask('focus'), 5: (s) => s.duck(true), 20: (s) => s.duck(false) }),
    );
    const drop = (from, to) => decibels(rms(plain, RATE, from, to) / rms(ducked, RATE, from, to));
    expect(drop(0.8, 2)).to.be.within(10, 16);
    expect(drop(2.8, 3.8)).to.be.closeTo(0, 0.2);
  });

  it('stops when closed, and stays stopped', async () => {
    const late = (score) => [score.mood('menu'), score.effect('win'), score.duck(true)];
    const samples = mono(await perform(2, { 0: ask('focus'), 6: (s) => s.close(), 10: late }));
    expect(rms(samples, RATE, 0.1, 0.6)).to.be.above(0.01);
    expect(rms(samples, RATE, 0.7, 2)).to.be.below(1e-5);
  });

  it('has every effect, on the side that is asked for', async () => {
    for (const effect of Object.keys(EFFECTS)) {
      const sound = await perform(1.5, { 0: (score) => score.effect(effect, { pan: 1 }) });
      const [left, right] = sides(sound).map(peak);
      expect(right, effect).to.be.within(0.04, 0.95);
      expect(left, effect).to.be.below(0.001);
    }
  });

  it('holds a steady number of audio nodes over ten minutes', async () => {
    const { venue, device, render } = offlineVenue(600, 3000);
    const live = new Set();
    for (const kind of ['BufferSource', 'Gain', 'StereoPanner', 'Convolver']) {
      const create = device[`create${kind}`].bind(device);
      device[`create${kind}`] = () => {
        const node = create();
        const disconnect = node.disconnect.bind(node);
        node.disconnect = (...from) => [disconnect(...from), live.delete(node)];
        live.add(node);
        return node;
      };
    }
    const score = new Score(venue, 'long');
    const most = Array(10).fill(0);
    await render((tenths) => {
      if (tenths % 150 === 1) score.mood(MOODS[Math.floor(tenths / 150) % 4]);
      if (tenths % 20 === 0) score.effect('coin', { pan: Math.sin(tenths) });
      if (tenths === 5990) score.close();
      const minute = Math.floor(tenths / 600);
      most[minute] = Math.max(most[minute], live.size);
    });
    expect(most[1]).to.be.within(20, 120);
    expect(Math.max(...most)).to.be.at.most(most[1] * 1.25);
    expect(live.size).to.equal(0);
  });
});
