import type { Effect, Sound } from '@playleaf/shell/sound';
import { SOUNDS } from '../format/adventure.ts';
import type { Hunt } from '../rules/hunt.ts';
import { lookAhead, type Side, type Sighting } from '../rules/walk.ts';

const PAN: Readonly<Record<Side, number>> = { left: -1, right: 1, ahead: 0, behind: 0 };

/** Vibration patterns, in milliseconds on and off. */
const BUZZES = { move: [12], confirm: [35], wall: [70], right: [30, 50, 30], wrong: [160] };

export function buzz(kind: keyof typeof BUZZES): void {
  navigator.vibrate?.(BUZZES[kind]);
}

export function soundWall(sound: Sound, side: Side): void {
  sound.effect('bump', { pan: PAN[side] });
  buzz('wall');
}

/** After a step: each door at hand sounds from its side, and the nearest person more faintly from afar. */
export function soundSurroundings(sound: Sound, hunt: Hunt): void {
  const isWaiting = (place: string): boolean => hunt.open.some((event) => event.place === place);
  const play = (effect: Effect, { side, steps }: Sighting): void =>
    sound.effect(effect, { pan: PAN[side] / (1 + steps / 2), volume: 0.8 / (1 + steps) });
  const sightings = lookAhead(hunt.plan, hunt.state.position).filter(
    ({ side }) => side !== 'behind',
  );
  sound.effect('step', { volume: 0.5 });
  for (const sighting of sightings.filter(({ steps }) => steps === 0)) play('door', sighting);
  const person = sightings.find(({ doorway }) => isWaiting(doorway.to.id));
  if (isWaiting(hunt.place.id)) sound.effect('person');
  else if (person) play('person', person);
}

/** An event's own sound. Gives the audio file that it started, if it is not a built-in one. */
export function soundEvent(sound: Sound, name: string): HTMLAudioElement | undefined {
  const effect = SOUNDS.find((one) => one === name);
  if (effect) return void sound.effect(effect);
  const audio = new Audio(name);
  // The words carry the event, so a file that will not play is no reason to stop.
  audio.play().catch(() => undefined);
  return audio;
}
