import { generateMusic } from '@playleaf/music/generate/music';
import MidiFile from 'midifile';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { musicGenerator } from './generate-music.ts';
import { generateCommand } from './generate.ts';

const NOTE_ON = 0x9;

it('writes the MIDI file that the manual asks for', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'playleaf-music-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const file = join(folder, 'rain.mid');
  const [, line] = /^playleaf generate (.+) rain\.mid$/m.exec(
    await readFile('docs/music.md', 'utf8'),
  );
  await generateCommand([musicGenerator]).parseAsync([...line.split(' '), file], { from: 'user' });

  const events = new MidiFile(new Uint8Array(await readFile(file)).buffer).getMidiEvents();
  const played = events.filter((event) => event.subtype === NOTE_ON);
  const { notes } = generateMusic({ seed: 'rain', mood: 'explore', bars: 32 });
  expect(played.map((event) => `${Math.round(event.playTime)} ${event.param1}`).sort()).toEqual(
    notes.map((note) => `${note.step * 500} ${note.midi}`).sort(),
  );
});
