import type { Place } from '../format/adventure.ts';
import { normalCode } from '../rules/door-codes.ts';
import type { Position } from '../rules/plan.ts';
import { entranceOf, move, routeTo, type Move, type Side } from '../rules/walk.ts';
import { buzz, soundSurroundings, soundWall } from './cues.ts';
import {
  doorsInWords,
  entryInWords,
  leadsInWords,
  legsInWords,
  peopleInWords,
  placeInWords,
  sentences,
  waysInWords,
} from './narration.ts';
import type { Play } from './play.ts';

const STROLL_STEP_MS = 150;

/** Gets the player from place to place: step by step, by a whole route, or by a door's code. */
export class Walker {
  /** Where directions lead, once they were asked for. */
  #guide?: Place;
  /** What the picture still has to show of a route that the player has already walked. */
  #stroll: Position[] = [];
  #timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly play: Play) {}

  get shownPosition(): Position {
    return this.#stroll[0] ?? this.play.hunt.state.position;
  }

  /** The rest of the way that directions lead along. */
  get guidedRoute(): Move[] {
    return (this.#guide && this.#routeTo(this.#guide)) ?? [];
  }

  /** The other places where somebody waits, if the activity tells. */
  get leads(): { place: Place; person: string }[] {
    const { hunt, view, hasArrived } = this.play;
    if (!view.settings.hints) return [];
    const firstAtPlace = hunt.open.filter(
      (event, index, all) => all.findIndex(({ place }) => place === event.place) === index,
    );
    return firstAtPlace.flatMap((event) => {
      const place = hunt.placeOf(event);
      return !place || (hasArrived && place === hunt.place) ? [] : { place, person: event.person };
    });
  }

  step(side: Side): void {
    const { play } = this;
    const { t, sound } = play.view;
    if (!play.isRoaming || play.isOnSite) return;
    const next = move(play.hunt.plan, play.hunt.state.position, side);
    if (!next) {
      soundWall(sound, side);
      return play.remark(t('wall', { side: t(side) }));
    }
    play.isOnFoot = true;
    const entered = this.#moveTo(next.position);
    const { hunt } = play;
    const around = entered
      ? sentences(entered, peopleInWords(hunt, t), this.#guide ? '' : entryInWords(hunt, t))
      : doorsInWords(hunt, t) || t('stepped');
    const [route] = legsInWords(this.guidedRoute, t);
    play.roam(around, { quiet: true, detail: route && t('nextMove', { route }) });
  }

  /** Walks the whole way, and tells it, so that it can be learned. */
  goTo(place: Place): void {
    const { play } = this;
    const { t, reducedMotion } = play.view;
    const from = play.hunt.state.position;
    const route = this.#routeTo(place);
    if (!route) return play.remark(t('noWay', { place: place.name }));
    if (route.length === 0) return this.sayWhere();
    const entered = this.#moveTo(route.at(-1)!.position);
    if (!reducedMotion) this.#startStroll([from, ...route.map(({ position }) => position)]);
    play.roam(entered, { detail: t('walked', { route: legsInWords(route, t).join(' ') }) });
  }

  /** Gives false if no door has the code. */
  async arrive(given: string): Promise<boolean> {
    const { play } = this;
    const { t, referee, sound } = play.view;
    const code = normalCode(given);
    const place = await play.view.insist(() => referee.consult({ code }));
    buzz(place === null ? 'wrong' : 'right');
    sound.effect(place === null ? 'bump' : 'unlock');
    if (typeof place !== 'string') {
      play.remark(t('badCode'));
      return false;
    }
    const entered = this.#moveTo(entranceOf(play.hunt.plan, place), code);
    const isEmpty = play.waitingHere.length === 0;
    play.roam(sentences(entered || placeInWords(play.hunt.place, t), isEmpty && t('nobody')));
    return true;
  }

  /** With every way out, or only with what lies straight on. */
  whereInWords(ways = waysInWords): string {
    const { hunt, view, hasArrived } = this.play;
    const { t } = view;
    if (!hasArrived) return t('onSite');
    const leads = view.settings.hints ? leadsInWords(hunt, t) : '';
    return sentences(
      placeInWords(hunt.place, t),
      hunt.place.description,
      peopleInWords(hunt, t) || leads,
      ways(hunt, t),
    );
  }

  sayWhere(): void {
    this.play.remark(this.whereInWords());
  }

  /** Tells the way to the nearest lead, or to the next one if asked again, and then each move of it. */
  giveDirections(): void {
    const { play } = this;
    const { t } = play.view;
    const length = (place: Place): number => this.#routeTo(place)?.length ?? 0;
    const places = this.leads.map(({ place }) => place).filter(length);
    places.sort((a, b) => length(a) - length(b));
    this.#guide = places[(places.indexOf(this.#guide!) + 1) % places.length];
    if (!this.#guide) {
      return play.remark((play.hasArrived && peopleInWords(play.hunt, t)) || t('noDirections'));
    }
    const route = legsInWords(this.guidedRoute, t).join(' ');
    play.remark(t('wayTo', { place: this.#guide.name, route }));
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#stroll = [];
  }

  #routeTo(place: Place): Move[] | undefined {
    const { plan, state } = this.play.hunt;
    return routeTo(plan, state.position, place.id);
  }

  /** Gives the words for a place that was entered, or nothing within one. */
  #moveTo(position: Position, code?: string): string {
    const { play } = this;
    const before = play.hunt;
    this.stop();
    play.advance(before.standingAt(position, code));
    const { place, content } = play.hunt;
    if (!play.isOnSite) soundSurroundings(play.view.sound, play.hunt);
    if (place === this.#guide) this.#guide = undefined;
    const isNew = !before.state.visited.includes(place.id);
    if (isNew) {
      const id = `place-${content.adventure.places.indexOf(place) + 1}`;
      play.view.report({ verb: 'accessed', type: 'area', id });
    }
    if (!isNew && place === before.place) return '';
    return sentences(placeInWords(place, play.view.t), isNew && place.description);
  }

  #startStroll(positions: Position[]): void {
    this.#stroll = positions;
    this.play.view.requestUpdate();
    if (positions.length === 0) return;
    this.#timer = setTimeout(() => this.#startStroll(positions.slice(1)), STROLL_STEP_MS);
  }
}
