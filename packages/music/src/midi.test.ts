import MidiFile from 'midifile';
import { expect, it } from 'vitest';
import { generateMusic } from './generate/music.ts';
import { musicToMidi } from './midi.ts';

const [META, CHANNEL, NOTE_OFF, NOTE_ON, PROGRAM] = [0xff, 0x8, 0x8, 0x9, 0xc];
const [TRACK_NAME, TEMPO, METER] = [0x03, 0x51, 0x58];

/** Reads with another library than the one that wrote. */
function readBack(bytes) {
  const file = new MidiFile(bytes.buffer);
  const music = { notes: [], length: 0 };
  for (let track = 0; track < file.header.getTracksCount(); track++) {
    const held = new Map();
    let [step, instrument] = [0, ''];
    for (const event of file.getTrackEvents(track)) {
      step += event.delta / file.header.getTicksPerBeat();
      const is = (type, subtype) => event.type === type && event.subtype === subtype;
      if (is(META, TRACK_NAME)) instrument = String.fromCharCode(...event.data);
      if (is(META, TEMPO)) music.tempo = Math.round(60_000_000 / event.tempo);
      if (is(META, METER)) music.beatsPerBar = event.data[0];
      if (is(CHANNEL, NOTE_ON)) held.set(event.param1, { step, velocity: event.param2 });
      if (is(CHANNEL, NOTE_OFF)) {
        const start = held.get(event.param1);
        music.notes.push({ instrument, midi: event.param1, length: step - start.step, ...start });
      }
    }
    music.length = Math.max(music.length, step);
  }
  return music;
}

const sorted = (music) => ({
  ...music,
  notes: music.notes.toSorted(
    (a, b) => a.step - b.step || a.midi - b.midi || a.instrument.localeCompare(b.instrument),
  ),
});

it.each([
  { mood: 'menu' },
  { mood: 'explore', style: 'random' },
  { mood: 'combat', density: 100, scale: 'minor-pentatonic', key: 'F#' },
  { mood: 'focus', steps: 9, tempo: 77, bars: 7 },
])('reads back equal for %j', (options) => {
  const music = generateMusic({ seed: 'midi', ...options });
  expect(music.notes.length).toBeGreaterThan(30);
  expect(sorted(readBack(musicToMidi(music)))).toEqual(sorted(music));
});

it('gives each instrument its General MIDI sound on its own channel', () => {
  const bytes = musicToMidi(generateMusic({ seed: 'a', instruments: 'violin piano' }));
  const changes = new MidiFile(bytes.buffer).getMidiEvents().filter((e) => e.subtype === PROGRAM);
  expect(changes.map((event) => [event.channel, event.param1])).toEqual([
    [4, 0],
    [7, 40],
  ]);
});
