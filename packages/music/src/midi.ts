import { writeMidi, type MidiEvent } from 'midi-file';
import { INSTRUMENTS, type Instrument } from './generate/instruments.ts';
import type { Music } from './generate/music.ts';

const TICKS_PER_STEP = 480;

/** The nearest General MIDI sounds. The percussion is tuned, so none is on the drum channel. */
const PROGRAMS: Readonly<Record<Instrument, number>> = {
  bells: 11,
  cymbals: 9,
  drums: 117,
  shakers: 108,
  piano: 0,
  guitar: 24,
  mandolin: 25,
  violin: 40,
};

function trackOf(music: Music, instrument: Instrument): MidiEvent[] {
  const channel = INSTRUMENTS.indexOf(instrument);
  const notes = music.notes.filter((note) => note.instrument === instrument);
  // Ends come first, so that a note which is struck again is not cut off by its own past.
  const changes = [
    ...notes.map((note) => ({ type: 'noteOff' as const, at: note.step + note.length, note })),
    ...notes.map((note) => ({ type: 'noteOn' as const, at: note.step, note })),
  ].sort((a, b) => a.at - b.at);
  const ticksSince = (index: number, at: number): number =>
    (at - (changes[index - 1]?.at ?? 0)) * TICKS_PER_STEP;
  return [
    { deltaTime: 0, type: 'trackName', text: instrument },
    { deltaTime: 0, type: 'programChange', channel, programNumber: PROGRAMS[instrument] },
    ...changes.map(({ type, at, note }, index) => ({
      deltaTime: ticksSince(index, at),
      type,
      channel,
      noteNumber: note.midi,
      velocity: type === 'noteOn' ? note.velocity : 0,
    })),
    { deltaTime: ticksSince(changes.length, music.length), type: 'endOfTrack' },
  ];
}

/** A Standard MIDI File with a track for each instrument. A column is a quarter note. */
export function musicToMidi(music: Music): Uint8Array<ArrayBuffer> {
  const meter = { numerator: music.beatsPerBar, denominator: 4, metronome: 24, thirtyseconds: 8 };
  const conductor: MidiEvent[] = [
    { deltaTime: 0, type: 'setTempo', microsecondsPerBeat: Math.round(60_000_000 / music.tempo) },
    { deltaTime: 0, type: 'timeSignature', ...meter },
    { deltaTime: 0, type: 'endOfTrack' },
  ];
  const playing = INSTRUMENTS.filter((one) => music.notes.some((note) => note.instrument === one));
  const tracks = [conductor, ...playing.map((instrument) => trackOf(music, instrument))];
  const header = { format: 1, numTracks: tracks.length, ticksPerBeat: TICKS_PER_STEP } as const;
  return Uint8Array.from(writeMidi({ header, tracks }));
}
