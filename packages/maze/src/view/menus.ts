import type { Theme } from '@playleaf/core/common-settings';
import type { Choosing } from '@playleaf/shell/frame/choices';
import type { Place } from '@playleaf/shell/hud/wayfinding';
import { html } from 'lit';
import type { Maze } from '../generate/maze.ts';
import type { MazeText } from '../messages/catalogue.ts';
import { knownPlaces, pathTo, type Destination } from '../rules/places.ts';
import { affordable, priceOf, skillsOnOffer } from '../rules/skills.ts';
import type { MazeState, Skill } from '../rules/state.ts';
import { picture } from './art/pictures.ts';
import type { Narration } from './narration.ts';

export function skillsMenu(state: MazeState, t: MazeText, theme: Theme): Choosing<Skill> {
  return {
    title: t('skills'),
    text: t('purse', { count: state.coins }),
    choices: skillsOnOffer(state).map((skill) => {
      const price = priceOf(state, skill);
      const cost = html`<span class="visually-hidden">${t('coins', { count: price ?? 0 })}</span
        ><span aria-hidden="true">${price}</span>${picture('coin', theme)}`;
      return {
        value: skill,
        label: t(skill),
        note: t(`${skill}Does`),
        picture: picture(skill, theme),
        aside: price === undefined ? t('owned') : cost,
        disabled: !affordable(state).includes(skill),
      };
    }),
  };
}

/** Questions that are in view or remembered come first, the nearest on top. */
export function placesToGo(
  maze: Maze,
  state: MazeState,
  narration: Narration,
  theme: Theme,
): Place<Destination>[] {
  const places = knownPlaces(maze, state).flatMap((to) => {
    const path = pathTo(maze, state, to);
    if (!path?.length || to.type === 'tile') return [];
    const subject =
      to.type === 'trigger' ? maze.items[to.slot]!.kind : to.type === 'room' ? to.kind : to.type;
    return [
      {
        value: to,
        path,
        name: narration.nameOf(state, to),
        picture: picture(subject, theme, 'slot' in to ? to.slot : 0),
      },
    ];
  });
  const questions = places
    .filter(({ value }) => value.type === 'trigger')
    .sort((a, b) => a.path.length - b.path.length);
  return [...questions, ...places.filter(({ value }) => value.type !== 'trigger')];
}
