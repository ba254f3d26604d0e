import { generateMusic } from '@playleaf/music/generate/music';
import { musicToMidi } from '@playleaf/music/midi';
import { musicOptions } from '@playleaf/music/settings';
import { generator } from './generator.ts';

export const musicGenerator = generator({
  kind: 'music',
  help: 'Notes for a mood, as JSON or MIDI.',
  schema: musicOptions,
  generate: generateMusic,
  outputs: { midi: { help: 'Write a Standard MIDI File.', render: musicToMidi } },
});
