import type { FrameLocator, Locator, Page } from '@playwright/test';
import { pitchOf, transcribe } from '../../packages/music/src/testing/listening.ts';

type Scope = Page | FrameLocator | Locator;

/** The rows of C major. */
export const LETTERS = ['C', 'D', 'E', 'F', 'G', 'A', 'B'];
const MIDIS = [72, 74, 76, 77, 79, 81, 83];

export const button = (scope: Scope, name: string) =>
  scope.getByRole('button', { name, exact: true });

export const cell = (scope: Scope, note: string, beat: number) =>
  scope.getByRole('gridcell', { name: new RegExp(`^${note}, beat ${beat},`) });

/** The notes of the part in front as a screen reader finds them, such as `C1 E2`. */
export async function notesOnGrid(scope: Scope) {
  const labels = await scope
    .getByRole('gridcell', { selected: true })
    .evaluateAll((cells) => cells.map((one) => one.ariaLabel!));
  return labels
    .map((label) => /^(.+?), beat (\d+)/.exec(label)!)
    .sort((a, b) => Number(a[2]) - Number(b[2]))
    .map(([, note, beat]) => note! + beat!)
    .join(' ');
}

/** Writes a tune in C major by keys alone, from the grid's first column. A dash skips a column. */
export async function typeTune(page: Page, scope: Scope, tune: string[]) {
  await scope.getByRole('grid').locator('[tabindex="0"]').focus();
  await page.keyboard.press('Home');
  for (const note of tune) {
    if (note !== '-') {
      await page.keyboard.press('PageDown');
      for (let row = 0; row < LETTERS.indexOf(note); row++) await page.keyboard.press('ArrowUp');
      await page.keyboard.press('Space');
    }
    await page.keyboard.press('ArrowRight');
  }
}

/** Stands in for a pair of ears: notes every audio context, and every sound that one starts. */
export async function listenIn(page: Page) {
  const heard = { contexts: 0, sounds: 0, phrases: [] as string[][] };
  await page.exposeFunction('hear', (kind: 'contexts' | 'sounds', phrase?: number[]) => {
    heard[kind]++;
    if (!phrase) return;
    const midis = transcribe(Float32Array.from(phrase), 12_000, Math.floor(phrase.length / 6000));
    heard.phrases.push(midis.map((midi) => LETTERS[MIDIS.indexOf(midi!)] ?? '-'));
  });
  await page.addInitScript(`{
    const { start } = AudioBufferSourceNode.prototype;
    AudioBufferSourceNode.prototype.start = function (...times) {
      if (!(this.context instanceof OfflineAudioContext)) {
        const isPhrase = this.buffer?.sampleRate === 12000;
        hear('sounds', isPhrase ? [...this.buffer.getChannelData(0)] : undefined);
      }
      return start.apply(this, times);
    };
    window.AudioContext = class extends AudioContext {
      constructor(options) {
        super(options);
        window.device = this;
        hear('contexts');
      }
    };
  }`);
  return heard;
}

export function letterAt(samples: Float32Array, rate: number, from: number) {
  return LETTERS[MIDIS.indexOf(pitchOf(samples, rate, from + 0.05, from + 0.3))];
}
