import type { Translate } from '@playleaf/core/messages';
import { tonesOf, type Chord } from '../generate/chords.ts';
import type { MusicMessages } from '../messages/catalogue.ts';
import type { Goal } from '../rules/goals.ts';
import { spell, type Tonality } from '../rules/spelling.ts';

export type Words = Translate<MusicMessages>;

function nameFrom(
  lists: readonly ('naturals' | 'sharps' | 'flats' | 'spokenSharps' | 'spokenFlats')[],
  t: Words,
  tonality: Tonality,
  pitch: number,
): string {
  const { letter, accidental } = spell(tonality, pitch);
  // The right-to-left pseudo-locale wraps a message in marks that must not be parted.
  const names = t(lists[accidental + 1]!).replace(/[\u202c\u202e]/g, '');
  return names.split(',')[letter]!;
}

export function writtenNote(t: Words, tonality: Tonality, pitch: number): string {
  return nameFrom(['flats', 'naturals', 'sharps'], t, tonality, pitch);
}

/** Screen readers skip the signs for sharp and flat, and a row's height cannot be heard in a name. */
export function spokenNote(t: Words, tonality: Tonality, pitch: number): string {
  const note = nameFrom(['spokenFlats', 'naturals', 'spokenSharps'], t, tonality, pitch);
  return pitch >= 12 ? t('highNote', { note }) : note;
}

export function chordName(t: Words, tonality: Tonality, chord: Chord): string {
  const [root, third] = tonesOf(tonality.scale, chord) as [number, number];
  const note = writtenNote(t, tonality, root);
  return (third - root + 12) % 12 === 3 ? t('minorChord', { note }) : note;
}

export function tonalityName(t: Words, tonality: Tonality): string {
  return t('tonality', { note: spokenNote(t, tonality, 0), scale: t(tonality.scale) });
}

export function goalText(t: Words, tonality: Tonality, { name, count }: Goal): string {
  const values = { count, note: spokenNote(t, tonality, 0), tonality: tonalityName(t, tonality) };
  return t(`goal-${name}`, values);
}
