import { generateMusic } from '@playleaf/music/generate/music';
import { synthesise } from '@playleaf/music/synth/timbre';
import { VOICES } from '@playleaf/music/synth/voices';
import { medianMs, ms, type Row } from './measure.ts';

export function measure(): Row[] {
  const passage = (style: 'musical' | 'random'): number =>
    medianMs(500, (run) => generateMusic({ seed: `${run}`, bars: 4, style }));
  const note = medianMs(50, (run) => synthesise(VOICES.piano, 48 + (run % 36), 48_000));
  return [
    {
      measure: 'Music: generate eight seconds for three instruments',
      result: ms(passage('musical')),
      baseline: `${ms(passage('random'))} for random cells`,
    },
    { measure: 'Music: synthesise a piano note, once a page', result: ms(note) },
  ];
}
