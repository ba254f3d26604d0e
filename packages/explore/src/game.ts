import type { Game } from '@playleaf/core/game';
import { diskCount, mapSize } from './generate/capacity.ts';
import { withBase } from './lesson/base.ts';
import { exploreSettings, type ExploreSettings } from './settings.ts';

export const exploreGame: Game<ExploreSettings> = {
  kind: 'explore',
  schema: exploreSettings,
  usesBank: () => true,

  withSample: async (settings) => ({
    ...settings,
    lesson: settings.lesson ?? (await import('./lesson/sample.ts')).SAMPLE_LESSON,
  }),

  async prepare(given, _, addresses) {
    const lesson = given.lesson && addresses?.lesson && withBase(given.lesson, addresses.lesson);
    const settings = lesson ? { ...given, lesson } : given;
    diskCount(settings.disks, mapSize(settings));
    if (settings.kit === undefined) return settings;
    const { readKit } = await import('./generate/rooms/read-kit.ts');
    return { ...settings, kit: readKit(settings.kit) };
  },

  /** A win is every question answered rightly in the end, which the referee knows for itself. */
  judge: (_, { outcome }, progress) =>
    outcome === 'won' && !progress.every(({ solved }) => solved) ? 'left' : outcome,
};
