// Ways in words, and the "go to" list. Distances are steps and directions are the arrow keys.
import type { Direction } from '@playleaf/core/grid';
import type { Choosing } from '../frame/choices.ts';
import type { ShellText } from '../messages/catalogue.ts';

export interface Place<T> {
  value: T;
  name: string;
  /** The walk there. */
  path: readonly Direction[];
  picture?: unknown;
}

export function directionWord(text: ShellText, direction: Direction): string {
  return text(
    ({ up: 'up', down: 'down', left: 'leftward', right: 'rightward' } as const)[direction],
  );
}

/** Such as "3 steps up, 1 step left". Only the first `legs` straight stretches are told. */
export function routeInWords(text: ShellText, path: readonly Direction[], legs = 3): string {
  const runs: { direction: Direction; count: number }[] = [];
  for (const direction of path) {
    const last = runs.at(-1);
    if (last?.direction === direction) last.count++;
    else runs.push({ direction, count: 1 });
  }
  const told = runs
    .slice(0, legs)
    .map(({ direction, count }) =>
      text('leg', { count, direction: directionWord(text, direction) }),
    );
  return [...told, ...(runs.length > legs ? [text('andOn')] : [])].join(', ');
}

/** For `GameView.choose`: the places in the order given, each with its distance. */
export function goToList<T>(text: ShellText, places: readonly Place<T>[]): Choosing<Place<T>> {
  return {
    title: text('goTo'),
    text: places.length === 0 ? text('nowhere') : undefined,
    choices: places.map((place) => ({
      value: place,
      label: place.name,
      note: text('steps', { count: place.path.length }),
      picture: place.picture,
    })),
  };
}
