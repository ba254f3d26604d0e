import { provideSoundtrack } from '@playleaf/shell/sound';

/** Gives every game its music. Nothing is fetched until a game's sound is on. */
export function registerSoundtrack(): void {
  provideSoundtrack(async (seed) => {
    const { createSoundtrack } = await import('@playleaf/music/soundtrack');
    return createSoundtrack(seed);
  });
}
